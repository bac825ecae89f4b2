import { Column, Columns, each, is } from "bulmakit";
import { LineChart } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Charts/LineChart" } satisfies Meta;

export const Playground: Story<{
  /** The last value of the first series. */
  june: number;
  height: number;
}> = {
  args: { june: 42, height: 260 },
  render: ({ june, height }) =>
    LineChart({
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
            LineChart({
              label: series.name,
              labels: [..."ABCDE"].slice(0, series.values.length),
              series: [series],
              height: 180,
            }),
          ),
      ),
    ),
};

export const OverTime: Story = {
  render: () =>
    LineChart({
      label: "Stock, on the days that it was counted",
      axis: "time",
      labels: ["2030-01-02", "2030-01-09", "2030-01-11", "2030-02-20", "2030-03-01", "2030-04-15"],
      series: [{ name: "Pieces", values: [120, 96, 140, 82, 110, 64] }],
    }),
};
