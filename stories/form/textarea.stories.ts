import { type Color, each, Field, has, is, part, Textarea } from "bulmakit";
import { div } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS, SIZES } from "../controls.js";

export default { title: "Form/Textarea" } satisfies Meta;

export const Playground: Story<{
  value: string;
  /** How many lines it shows. Default: Bulma's height. */
  rows: number;
  color?: Color;
  size?: (typeof SIZES)[number];
  /** Stops the visitor from resizing it, with `has("fixed-size")`. */
  fixed: boolean;
}> = {
  args: { value: "Please ring twice.", rows: 3, fixed: false },
  argTypes: { color: choice(COLORS), size: choice(SIZES) },
  render: ({ value, rows, color, size, fixed }) =>
    Field("Note", Textarea(is(color, size), has(fixed && "fixed-size"), { value, rows })),
};

export const Variants: Story = {
  render: () =>
    div(
      each([...COLORS, ...SIZES], (name) => Field(Textarea(is(name), { rows: 1, "aria-label": name }, name))),
      Field("Fixed size, loading", Textarea(has("fixed-size"), { rows: 1 }), part("control", is("loading"))),
      Field("Disabled", Textarea({ rows: 1, disabled: true }, "Locked")),
    ),
};
