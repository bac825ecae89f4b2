import {
  Box,
  BrandColors,
  Button,
  Buttons,
  Document,
  each,
  is,
  Language,
  LocalAssets,
  Notification,
  PageTitle,
  render,
  trusted,
} from "bulmakit";
import { iframe } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

interface Args {
  /** The primary colour, in hex. Default: Bulma's turquoise. */
  primary: `#${string}`;
}

/** Brand colours apply to a whole page, so each sample has a page of its own. */
function inFrame(title: string, colors: ReturnType<typeof BrandColors>) {
  const sample = Box(
    Buttons(each([undefined, "light", "dark"] as const, (shade) => Button(is("primary", shade), shade ?? title))),
    Notification(is("primary"), "The text stays readable."),
  );
  const page = Document(PageTitle(title), Language("en"), LocalAssets("bulmakit-assets"), colors, sample);
  return iframe({ title, width: 280, height: 230, srcdoc: trusted(render(page)) });
}

export default { title: "Document/BrandColors" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { primary: "#7c3aed" },
  argTypes: { primary: { control: "text" } },
  render: ({ primary }) => inFrame(primary, BrandColors({ primary })),
};

export const Variants: Story = {
  render: () =>
    each(["#7c3aed", "#ffd60a", "#0b1f3a"] as const, (primary) => inFrame(primary, BrandColors({ primary }))),
};
