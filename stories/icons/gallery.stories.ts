import { fab } from "@fortawesome/free-brands-svg-icons";
import { far } from "@fortawesome/free-regular-svg-icons";
import { fas } from "@fortawesome/free-solid-svg-icons";
import { Block, Cell, each, fa, Grid, has, Icon, type IconDefinition, Input, is, render, Title } from "bulmakit";
import { div, p } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

const PACKS = { solid: fas, regular: far, brands: fab };
const STYLES = ["solid", "regular", "brands"] as const;

interface Args {
  /** Words of an icon's name, or of an older name. */
  search: string;
  /** The style to list. Default: all. */
  style: "all" | (typeof STYLES)[number];
  /** The most icons to show. */
  limit: number;
}

/** The icons whose name, or an older name, holds every word. A pack lists an icon once for each of its names. */
function find(search: string, style: Args["style"]) {
  const words = search.toLowerCase().split(/\s+/);
  return STYLES.filter((one) => style === "all" || one === style).flatMap((one) =>
    [...new Map(Object.values(PACKS[one]).map((icon) => [icon.iconName, icon])).values()]
      .filter(({ iconName, icon }) => words.every((word) => [iconName, ...icon[2]].join(" ").includes(word)))
      .sort((a, b) => a.iconName.localeCompare(b.iconName))
      .map((icon) => ({ icon, style: one })),
  );
}

function tiles(icons: { icon: IconDefinition; style: string }[]) {
  return Grid(
    is("auto-fill", "col-min-4"),
    each(icons, ({ icon, style }) =>
      Cell(
        has("text-centered"),
        is("size-7"),
        Icon(fa(icon, { size: "2x" }), is("large")),
        p(has("text-weight-semibold"), icon.iconName),
        p(style),
      ),
    ),
  );
}

function results({ search, style, limit }: Args) {
  const found = find(search, style);
  const shown = found.slice(0, limit);
  return [Block({ role: "status" }, `Showing ${shown.length} of ${found.length} icons.`), tiles(shown)];
}

export default { title: "Icons/Gallery", parameters: { about: ["fa"] } } satisfies Meta;

/** Search by typing in the box or in the controls. The icons are by Font Awesome, under CC BY 4.0. */
export const Playground: Story<Args> = {
  args: { search: "", style: "all", limit: 60 },
  argTypes: { style: { control: "inline-radio", options: ["all", ...STYLES] } },
  render: ({ search, style, limit }) => [
    Block(Input({ type: "search", value: search, placeholder: "Search icons", "aria-label": "Search icons" })),
    div({ "data-results": "" }, results({ search, style, limit })),
  ],
  play: ({ args, canvasElement }) => {
    const box = canvasElement.querySelector("input");
    const list = canvasElement.querySelector("[data-results]");
    if (box && list) box.oninput = () => (list.innerHTML = render(results({ ...args, search: box.value })));
  },
  parameters: { docs: { story: { autoplay: true } } },
};

export const Variants: Story = {
  render: () => each(STYLES, (style) => [Title(2, is("5"), style), tiles(find("face", style).slice(0, 9))]),
};
