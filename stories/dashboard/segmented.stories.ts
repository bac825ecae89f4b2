import { Field, Icon, is, Radio } from "bulmakit";
import { Segmented } from "bulmakit/dashboard";
import { a } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Controls/Segmented" } satisfies Meta;

const PERIODS = ["Weekly", "Monthly", "Yearly"];

export const Playground: Story<{ value: string; fullwidth: boolean }> = {
  args: { value: "Monthly", fullwidth: false },
  argTypes: { value: { control: "select", options: PERIODS } },
  render: ({ value, fullwidth }) =>
    Field("Billing", Segmented(is(fullwidth && "fullwidth"), { name: "billing", value }, PERIODS)),
};

export const Variants: Story = {
  render: () => [
    Field(
      "With icons",
      Segmented(
        { name: "view", value: "list" },
        Radio({ value: "list" }, Icon("list"), "List"),
        Radio({ value: "map" }, Icon("map"), "Map"),
      ),
    ),
    Field("Links", Segmented(a({ href: "#open" }, is("active"), "Open"), a({ href: "#closed" }, "Closed"))),
    Field("Small", Segmented(is("small"), { name: "small", value: "Weekly" }, PERIODS)),
    Field("Disabled", Segmented({ name: "off", value: "Yearly", disabled: true }, PERIODS)),
  ],
};
