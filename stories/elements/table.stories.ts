import { each, is, Table, TableBody, TableContainer, TableFoot, TableHead, TableRow } from "bulmakit";
import { caption, td, th } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

interface Args {
  /** Shades every other row, with `is("striped")`. */
  striped: boolean;
  /** Draws a border around each cell, with `is("bordered")`. */
  bordered: boolean;
  /** Gives cells less padding, with `is("narrow")`. */
  narrow: boolean;
  /** Marks the row under the pointer, with `is("hoverable")`. */
  hoverable: boolean;
  fullwidth: boolean;
}

const WEEKS = Array.from({ length: 20 }, (_, index) => index + 1);

export default { title: "Elements/Table" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { striped: true, bordered: false, narrow: false, hoverable: false, fullwidth: true },
  render: ({ striped, bordered, narrow, hoverable, fullwidth }) =>
    Table(
      is(striped && "striped", bordered && "bordered", narrow && "narrow"),
      is(hoverable && "hoverable", fullwidth && "fullwidth"),
      TableHead("Item", "Count"),
      TableRow("Coats", 3),
      TableRow("Shirts", 12),
      TableFoot("Total", 15),
    ),
};

export const Variants: Story = {
  render: () => [
    Table(
      is("bordered"),
      caption("Stock"),
      TableHead("Item", "Count"),
      TableBody(TableRow("Coats", 3), TableRow(is("selected"), "Shirts", 12), TableRow("Hats", td(is("danger"), 0))),
      TableFoot(th("Total"), 15),
    ),
    TableContainer(
      { "aria-label": "Sales by week" },
      Table(
        is("striped", "narrow"),
        TableHead(each(WEEKS, (week) => `W${week}`)),
        TableRow(each(WEEKS, (week) => week * 7)),
      ),
    ),
  ],
};
