import { Field } from "bulmakit";
import { DateRange } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Controls/DateRange" } satisfies Meta;

export const Playground: Story<{
  /** The first day, as in `2030-01-01`. */
  from: string;
  /** The last day, as in `2030-01-31`. */
  to: string;
}> = {
  args: { from: "2030-01-01", to: "2030-01-31" },
  render: ({ from, to }) => Field("Stay", DateRange({ from, to }, { name: "stay" })),
};

export const Variants: Story = {
  render: () => [
    Field("Empty", DateRange({})),
    Field("With presets", DateRange({ presets: ["last-30-days", "this-quarter"] })),
    Field("With a calendar", DateRange({ from: "2030-01-22", to: "2030-02-06", presets: true, calendar: true })),
    Field("Disabled", DateRange({ from: "2030-01-01" }, { disabled: true })),
  ],
};
