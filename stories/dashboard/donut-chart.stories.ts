import { Columns } from "bulmakit";
import { DonutChart } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Charts/DonutChart" } satisfies Meta;

export const Playground: Story<{
  /** The value of the slice "Open". */
  open: number;
}> = {
  args: { open: 30 },
  render: ({ open }) =>
    DonutChart({
      label: "Orders by status",
      slices: [
        { label: "Shipped", value: 120 },
        { label: "Paid", value: 54 },
        { label: "Open", value: open },
      ],
    }),
};

export const Variants: Story = {
  render: () =>
    Columns(
      DonutChart({ label: "One slice", slices: [{ label: "All", value: 5 }] }),
      DonutChart({
        label: "A gap and a negative",
        slices: [
          { label: "Sales", value: 9 },
          { label: "Fees", value: null },
          { label: "Refunds", value: -2 },
        ],
      }),
      DonutChart({ label: "No data", slices: [] }),
    ),
};

export const LongTail: Story = {
  render: () =>
    DonutChart({
      label: "Orders by country",
      maxSlices: 8,
      slices: "Norway Spain Japan Chile Kenya Canada India Peru Ghana Fiji Malta"
        .split(" ")
        .map((label, index) => ({ label, value: Math.round(240 / (index + 1)) })),
    }),
};
