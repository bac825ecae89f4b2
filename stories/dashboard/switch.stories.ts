import { Field, Help } from "bulmakit";
import { Switch } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Controls/Switch" } satisfies Meta;

export const Playground: Story<{ text: string; checked: boolean; disabled: boolean }> = {
  args: { text: "Send the newsletter", checked: true, disabled: false },
  render: ({ text, checked, disabled }) => Switch({ checked, disabled }, text),
};

export const Variants: Story = {
  render: () => [
    Field(Switch("Off")),
    Field(Switch({ checked: true }, "On"), Help("With help.")),
    Field(Switch({ disabled: true }, "Disabled")),
  ],
};
