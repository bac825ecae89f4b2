import { Cell, Grid, has, is, Notification, spacing } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice } from "../controls.js";

interface Args {
  /** How many cells this sample has. */
  cells: number;
  /** The least width of a column, in steps of 1.5rem. Default: 9rem. */
  minimum?: "col-min-4" | "col-min-8" | "col-min-12";
  gap?: "gap-0" | "gap-2" | "gap-4";
}

const tile = (label: string | number) => Notification(is("info"), has("text-centered"), spacing("p-3"), label);

export default { title: "Grid/Grid" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { cells: 8 },
  argTypes: { minimum: choice(["col-min-4", "col-min-8", "col-min-12"]), gap: choice(["gap-0", "gap-2", "gap-4"]) },
  render: ({ cells, minimum, gap }) =>
    Grid(
      is(minimum, gap),
      Array.from({ length: cells }, (_, index) => tile(index + 1)),
    ),
};

export const Variants: Story = {
  render: () => [
    Grid(tile("As many"), tile("as fit")),
    Grid(is("auto-fill", "col-min-4"), tile("auto-fill"), tile("auto-fill")),
    Grid(is("col-min-4", "gap-0.5"), Cell(is("col-span-2"), tile("col-span-2")), tile(2), tile(3)),
  ],
};
