import { Field } from "bulmakit";
import { Slider } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Controls/Slider" } satisfies Meta;

export const Playground: Story<{
  value: number;
  /** The top of its scale. Default: 100. */
  max: number;
  /** The text after its value. */
  unit: string;
}> = {
  args: { value: 40, max: 100, unit: "%" },
  render: ({ value, max, unit }) => Field("Volume", Slider(value, { name: "volume", max }, unit)),
};

export const Variants: Story = {
  render: () => [
    Field("Two thumbs", Slider({ from: 120, to: 380 }, { name: "price", max: 500, step: 10 }, " €")),
    Field("Fractions", Slider(0.25, { min: -1, max: 1, step: 0.05 })),
    Field("A value that is off the scale", Slider(140, "%")),
    Field("Disabled", Slider(60, { disabled: true })),
  ],
};
