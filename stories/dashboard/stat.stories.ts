import { Columns, Icon } from "bulmakit";
import { Stat } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Data/Stat" } satisfies Meta;

export const Playground: Story<{ label: string; value: number; trend: number }> = {
  args: { label: "Orders", value: 1204, trend: 0.08 },
  render: ({ label, value, trend }) => Stat({ label, value, trend, sparkline: [3, 5, 4, 8, 7, 11] }, "Last 30 days"),
};

export const Variants: Story = {
  render: () =>
    Columns(
      Stat(
        { label: "Revenue", value: 9400, format: { style: "currency", currency: "EUR" }, trend: -0.02 },
        Icon("coins"),
      ),
      Stat({ label: "Refunds", value: 12, trend: -0.4, good: "down" }),
      Stat({ label: "Plan", value: "Team", trend: 0 }),
    ),
};
