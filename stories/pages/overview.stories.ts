import { Card, CardHeader, Column, Columns, is } from "bulmakit";
import { DonutChart, LineChart, PageHeader, Stat } from "bulmakit/dashboard";
import { h2 } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { layout, wholePage } from "./shop.js";

const EUROS = { style: "currency", currency: "EUR", maximumFractionDigits: 0 } as const;
const revenue = [10_400, 12_100, 14_800, 13_300, 16_000, 17_600];

/** Figures and charts in the shell. The charts are SVG, and need no script. */
export default { title: "Pages/Overview", parameters: { ...wholePage("/") } } satisfies Meta;

export const Page: Story = {
  render: () =>
    layout(
      PageHeader("Overview", "The first half of the year."),
      Columns(
        Stat({ label: "Revenue", value: 84_200, format: EUROS, trend: 0.12, sparkline: revenue }),
        Stat({ label: "Orders", value: 1204, trend: 0.08, sparkline: [150, 170, 210, 190, 230, 254] }),
        Stat({ label: "Refunds", value: 12, trend: -0.25, good: "down", sparkline: [4, 3, 1, 2, 1, 1] }),
      ),
      Columns(
        is("desktop"),
        Column(
          is("two-thirds-desktop"),
          Card(
            CardHeader(h2("Revenue")),
            LineChart({
              label: "Revenue by month",
              labels: ["Jan", "Feb", "Mar", "Apr", "May", "Jun"],
              series: [
                { name: "This year", values: revenue },
                { name: "Last year", values: [9000, 11_800, 12_100, 13_900, 13_200, 15_100], color: "text" },
              ],
              format: EUROS,
            }),
          ),
        ),
        Card(
          CardHeader(h2("Orders by status")),
          DonutChart({
            label: "Orders by status",
            slices: [
              { label: "Shipped", value: 980, color: "success" },
              { label: "Paid", value: 160, color: "link" },
              { label: "Open", value: 64, color: "warning" },
            ],
          }),
        ),
      ),
    ),
};
