import { Column, Columns, each, is } from "bulmakit";
import { BarChart } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Charts/BarChart" } satisfies Meta;

export const Playground: Story<{
  /** The last value of the first series. */
  june: number;
  height: number;
}> = {
  args: { june: 42, height: 260 },
  render: ({ june, height }) =>
    BarChart({
      label: "Orders by month",
      labels: ["Jan", "Feb", "Mar", "Apr", "May", "Jun"],
      series: [
        { name: "This year", values: [18, 24, 21, 30, 36, june] },
        { name: "Last year", values: [12, 15, 19, 18, 24, 27] },
      ],
      height,
    }),
};

export const Variants: Story = {
  render: () =>
    Columns(
      is("multiline"),
      each(
        [
          { name: "Gaps", values: [4, 6, null, 5, null] },
          { name: "Negatives", values: [-30, 12, -4, 25, 8] },
          { name: "One point", values: [7] },
          { name: "No data", values: [] },
        ],
        (series) =>
          Column(
            is("half"),
            BarChart({
              label: series.name,
              labels: [..."ABCDE"].slice(0, series.values.length),
              series: [series],
              height: 180,
            }),
          ),
      ),
    ),
};

const channels = {
  label: "Orders by channel",
  labels: ["Shop", "Market stall", "Wholesale", "Telephone"],
  series: [
    { name: "Paid", values: [42, 18, 27, 6] },
    { name: "Open", values: [9, 3, 12, 2] },
  ],
};

export const StackedAndHorizontal: Story = {
  render: () =>
    Columns(
      is("multiline"),
      each([{}, { stacked: true }, { horizontal: true }, { horizontal: true, stacked: true }], (options) =>
        Column(is("half"), BarChart({ ...channels, ...options, height: 200 })),
      ),
    ),
};
