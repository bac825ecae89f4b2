import { type Color, each, Field, Icon, is, Select } from "bulmakit";
import { div, optgroup } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS, SIZES } from "../controls.js";

export default { title: "Form/Select" } satisfies Meta;

const CITIES = ["Lisbon", "Oslo", "Riga"];

export const Playground: Story<{
  value: string;
  color?: Color;
  size?: (typeof SIZES)[number];
  multiple: boolean;
  disabled: boolean;
}> = {
  args: { value: "Oslo", multiple: false, disabled: false },
  argTypes: { value: choice(CITIES), color: choice(COLORS), size: choice(SIZES) },
  render: ({ value, color, size, multiple, disabled }) =>
    Field("City", Select(is(color, size), { value, multiple, disabled }, CITIES)),
};

export const Variants: Story = {
  render: () =>
    div(
      Field(
        is("grouped", "grouped-multiline"),
        each([...COLORS, "rounded", "hovered", "focused", "loading", "disabled", ...SIZES] as const, (name) =>
          Select(is(name), { "aria-label": name }, name),
        ),
      ),
      Field("Full width, with an icon", Icon("globe"), Select(is("fullwidth"), optgroup({ label: "Europe" }, CITIES))),
      Field("Several", Select({ multiple: true, size: 3, value: ["Lisbon", "Riga"] }, CITIES)),
    ),
};
