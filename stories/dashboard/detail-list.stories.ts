import { Tag } from "bulmakit";
import { DetailList } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Data/DetailList" } satisfies Meta;

export const Playground: Story<{
  /** The value of the second row. */
  note: string;
}> = {
  args: { note: "Leave at the door" },
  render: ({ note }) =>
    DetailList([
      ["Order", 1042],
      ["Note", note],
    ]),
};

export const Variants: Story = {
  render: () =>
    DetailList([
      ["Text", "Desk lamp"],
      ["A node", Tag("Paid")],
      ["Yes or no", false],
      ["Money", "1234.5", { type: "money", currency: "EUR" }],
      ["A day", new Date("2030-01-31"), { type: "date" }],
      ["Empty", null],
      ["Lines", "Harbour Road 1\nOslo"],
    ]),
};
