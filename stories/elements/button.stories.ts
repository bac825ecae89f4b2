import { Button, type Color, each, Icon, is } from "bulmakit";
import { div } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS, SIZES } from "../controls.js";

interface Args {
  text: string;
  color?: Color;
  size?: (typeof SIZES)[number];
  rounded: boolean;
  disabled: boolean;
}

export default { title: "Elements/Button" } satisfies Meta;

// `render` is in the story, and not in the default export, so that "Show code" shows it.
export const Playground: Story<Args> = {
  args: { text: "Save", color: "link", rounded: false, disabled: false },
  argTypes: { color: choice(COLORS), size: choice(SIZES) },
  render: ({ text, color, size, rounded, disabled }) =>
    Button(is(color, size, rounded && "rounded"), { disabled }, text),
};

export const Variants: Story = {
  render: () =>
    div(
      { class: "buttons" },
      each(COLORS, (color) => Button(is(color), color)),
      Button(Icon("check"), "With an icon"),
    ),
};
