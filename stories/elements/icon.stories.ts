import { asTag, Block, type Color, each, fa, Icon, type IconName, IconText, is } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS, SIZES } from "../controls.js";

interface Args {
  /** The name of a Font Awesome icon. */
  name: IconName;
  color?: Color;
  size?: (typeof SIZES)[number];
  /** Its name for screen readers. */
  label: string;
}

export default { title: "Elements/Icon" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { name: "house", label: "Home" },
  argTypes: {
    name: { control: "select", options: ["house", "bell", "check", "github"] },
    color: choice(COLORS),
    size: choice(SIZES),
  },
  render: ({ name, color, size, label }) => Icon(name, is(color, size), { "aria-label": label }),
};

export const Variants: Story = {
  render: () => [
    Block(each(COLORS, (color) => Icon("circle-info", is(color)))),
    Block(
      Icon("house", is("small")),
      Icon("house"),
      Icon(fa("house", { size: "lg" }), is("medium")),
      Icon(fa("house", { size: "2x" }), is("large")),
    ),
    Block(IconText(Icon("train"), "Paris", Icon("arrow-right"), "Vienna", Icon("flag-checkered"))),
    IconText(asTag("div"), Icon("circle-check", is("success")), "On a line of its own"),
  ],
};
