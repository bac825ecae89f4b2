import { type Color, each, is, Progress } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS, SIZES } from "../controls.js";

interface Args {
  /** How much is done. */
  value: number;
  /** The value at which it is full. */
  max: number;
  /** Gives `null` as its value, for work of unknown length. */
  indeterminate: boolean;
  color?: Color;
  size?: (typeof SIZES)[number];
}

export default { title: "Elements/Progress" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { value: 30, max: 100, indeterminate: false, color: "link" },
  argTypes: { color: choice(COLORS), size: choice(SIZES) },
  render: ({ value, max, indeterminate, color, size }) =>
    Progress(indeterminate ? null : value, max, is(color, size), { "aria-label": "Upload" }),
};

export const Variants: Story = {
  render: () => [
    each(COLORS, (color, index) => Progress(index + 1, 7, is(color), { "aria-label": color })),
    each(SIZES, (size) => Progress(40, 100, is(size), { "aria-label": size })),
    Progress(null, 100, is("info"), { "aria-label": "Waiting" }),
  ],
};
