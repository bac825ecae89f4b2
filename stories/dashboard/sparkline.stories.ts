import { Columns, is, type Color } from "bulmakit";
import { Sparkline } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS } from "../controls.js";

export default { title: "Dashboard/Charts/Sparkline" } satisfies Meta;

export const Playground: Story<{
  /** The last of its values. */
  last: number;
  color?: Color;
}> = {
  args: { last: 9, color: "success" },
  argTypes: { color: choice(COLORS) },
  render: ({ last, color }) => Sparkline([3, 5, 4, 8, last], is(color)),
};

export const Variants: Story = {
  render: () =>
    Columns(Sparkline([1, 3, null, 2, 5]), Sparkline([4]), Sparkline([2, 2, 2]), Sparkline([-2, 1, -4], is("danger"))),
};
