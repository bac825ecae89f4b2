import { faFlag } from "@fortawesome/free-solid-svg-icons/faFlag";
import {
  Block,
  Content,
  each,
  fa,
  type GlyphOptions,
  Grid,
  has,
  Icon,
  IconList,
  IconListItem,
  IconStack,
  IconText,
  is,
} from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice } from "../controls.js";

interface Args {
  /** Which of Font Awesome's styles it is drawn in. Default: solid. */
  style: "solid" | "regular";
  size: GlyphOptions["size"];
  rotate: number;
  flip: GlyphOptions["flip"];
  border: boolean;
  animation?: (typeof ANIMATIONS)[number];
}

const ANIMATIONS = [
  "beat",
  "beat-fade",
  "bounce",
  "buzz",
  "fade",
  "flip",
  "flip-360",
  "float",
  "jello",
  "shake",
  "spin",
  "spin-pulse",
  "spin-snap",
  "spin-snap-4",
  "spin-snap-8",
  "swing",
  "wag",
] as const;

const TURNS: GlyphOptions[] = [
  {},
  { rotate: 45 },
  { rotate: 90 },
  { flip: "horizontal" },
  { flip: "vertical" },
  { flip: "horizontal", rotate: 90 },
  { rotate: 180, animation: "bounce" },
  { border: true },
];

export default { title: "Icons/Glyph", parameters: { about: ["fa", "IconList", "IconStack"] } } satisfies Meta;

export const Playground: Story<Args> = {
  args: { style: "solid", size: "3x", rotate: 0, border: false },
  argTypes: {
    style: { control: "select", options: ["solid", "regular"] },
    size: choice(["xs", "lg", "2x", "3x", "5x"]),
    rotate: { control: { type: "range", min: 0, max: 360, step: 15 } },
    flip: choice(["horizontal", "vertical", "both"]),
    animation: choice(ANIMATIONS),
  },
  render: ({ style, size, rotate, flip, border, animation }) =>
    fa("flag", { style, size, rotate, flip, border, animation }),
};

export const Variants: Story = {
  render: () => [
    Block(each(["2xs", "xs", "sm", "lg", "xl", "2xl", "3x"] as const, (size) => fa("flag", { size }))),
    // The first row is from the font, and the second is inline SVG.
    each(["flag", faFlag] as const, (icon) => Block(each(TURNS, (turn) => fa(icon, { size: "xl", ...turn })))),
    Grid(
      is("col-min-5"),
      each(ANIMATIONS, (animation) => IconText(Icon(fa("bell", { animation })), animation)),
    ),
    Block(
      is("clearfix"),
      fa("quote-left", { size: "2x", pull: "start", border: true }),
      "A pulled glyph floats beside its text.",
    ),
    Block(
      Icon(
        IconStack([fa("circle", { stack: "2x" }), fa("flag", { inverse: true }).with(has("text-warning"))], {
          size: "sm",
        }),
        is("medium", "link"),
      ),
      Icon(IconStack([faFlag, fa("ban", { stack: "2x" }).with(has("text-danger"))], { size: "lg" }), is("large")),
    ),
    Content(
      IconList(
        IconListItem("check", "Packed"),
        IconListItem(fa("spinner", { animation: "spin-pulse" }), "On its way"),
        IconListItem(faFlag, "Delivered"),
      ),
    ),
  ],
};
