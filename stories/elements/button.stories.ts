import { asTag, Button, Buttons, type Color, each, Icon, is } from "bulmakit";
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

export const Playground: Story<Args> = {
  args: { text: "Save", color: "link", rounded: false, disabled: false },
  argTypes: { color: choice(COLORS), size: choice(SIZES) },
  render: ({ text, color, size, rounded, disabled }) =>
    Button(is(color, size, rounded && "rounded"), { disabled }, text),
};

export const Variants: Story = {
  render: () => [
    Buttons(each(["white", "light", "dark", "black", "text", "ghost"] as const, (color) => Button(is(color), color))),
    each(
      [undefined, "light", "dark", "soft", "bold", "outlined", "inverted", "rounded", "loading"] as const,
      (variant) => Buttons(each(COLORS, (color) => Button(is(color, variant), variant ?? color))),
    ),
    Buttons(each(SIZES, (size) => Button(is(size), size))),
    Buttons(
      Button(Icon("check"), "With an icon"),
      Button(Icon("trash"), { "aria-label": "Delete" }),
      Button({ href: "/orders" }, "A link"),
      Button({ disabled: true }, "Disabled"),
      Button(asTag("span"), is("static"), "Static"),
    ),
    Button(is("fullwidth"), "Full width"),
  ],
};
