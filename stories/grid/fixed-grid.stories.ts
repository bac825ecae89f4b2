import { Cell, FixedGrid, has, is, Notification, spacing } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice } from "../controls.js";

interface Args {
  /** How many columns it has. Default: 2. */
  columns?: "3-cols" | "4-cols" | "6-cols" | "auto-count";
  gap?: "gap-0" | "gap-2" | "gap-4";
}

const tile = (label: string | number) => Notification(is("info"), has("text-centered"), spacing("p-3"), label);

export default { title: "Grid/FixedGrid" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { columns: "3-cols" },
  argTypes: { columns: choice(["3-cols", "4-cols", "6-cols", "auto-count"]), gap: choice(["gap-0", "gap-2", "gap-4"]) },
  render: ({ columns, gap }) => FixedGrid(has(columns), is(gap), [1, 2, 3, 4, 5, 6].map(tile)),
};

export const Variants: Story = {
  render: () => [
    FixedGrid(tile("Two"), tile("by default")),
    FixedGrid(has("4-cols", "2-cols-mobile"), is("gap-3"), [1, 2, 3, 4].map(tile)),
    FixedGrid(
      has("3-cols"),
      Cell(is("row-span-2"), tile("2 rows").with({ style: { height: "100%" } })),
      Cell(is("col-span-2"), tile("2 columns")),
      Cell(is("col-start-3"), tile("Third")),
    ),
  ],
};
