import { Checkbox, each, Field, Fieldset, FileInput, Input, Select, spacing } from "bulmakit";
import { div } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Form/Fieldset" } satisfies Meta;

export const Playground: Story<{
  /** The name of the group. */
  legend: string;
  disabled: boolean;
}> = {
  args: { legend: "Billing address", disabled: true },
  render: ({ legend, disabled }) => Fieldset(legend, { disabled }, Field("Street", Input()), Field("City", Input())),
};

export const Variants: Story = {
  render: () =>
    div(
      each([false, true], (disabled) =>
        Fieldset(
          disabled ? "Disabled" : "Enabled",
          { disabled },
          spacing("mb-5"),
          Field("Name", Input({ value: "Desk lamp" })),
          Field("Plan", Select("Free", "Team")),
          Field("Logo", FileInput()),
          Field(Checkbox("Send me news")),
        ),
      ),
    ),
};
