import { Block, each } from "bulmakit";
import { Steps } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Data/Steps" } satisfies Meta;

export const Playground: Story<{
  /** The current step, counted from 1. */
  current: number;
}> = {
  args: { current: 2 },
  render: ({ current }) => Steps(current, "Placed", "Paid", "Shipped"),
};

export const Variants: Story = {
  render: () => each([1, 3, 4], (current) => Block(Steps(current, "Placed", "Paid", "Shipped"))),
};
