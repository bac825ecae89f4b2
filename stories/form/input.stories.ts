import { type Color, each, Field, Icon, Input, is } from "bulmakit";
import { div } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS, SIZES } from "../controls.js";

export default { title: "Form/Input" } satisfies Meta;

export const Playground: Story<{
  placeholder: string;
  color?: Color;
  size?: (typeof SIZES)[number];
  rounded: boolean;
  disabled: boolean;
}> = {
  args: { placeholder: "Desk lamp", rounded: false, disabled: false },
  argTypes: { color: choice(COLORS), size: choice(SIZES) },
  render: ({ placeholder, color, size, rounded, disabled }) =>
    Field("Name", Input(is(color, size, rounded && "rounded"), { placeholder, disabled })),
};

export const Variants: Story = {
  render: () =>
    div(
      each([...COLORS, "rounded", "hovered", "focused"] as const, (name) =>
        Field(Input(is(name), { value: name, "aria-label": name })),
      ),
      each(SIZES, (size) => Field(Icon("user"), Input(is(size), { value: size, "aria-label": size }), Icon("check"))),
      Field("Date", Input({ type: "date" })),
      Field("Showable", Input({ type: "password", showable: true, value: "open sesame" })),
      Field("Steppers", Input({ type: "number", steppers: true, min: 0, value: 2 })),
      Field("Disabled", Input({ value: "Locked", disabled: true })),
      Field("Static", Input(is("static"), { value: "Read only", readonly: true })),
    ),
};
