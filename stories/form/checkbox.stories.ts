import { Checkbox, Checkboxes, Field, Help, is } from "bulmakit";
import { a, div } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Form/Checkbox" } satisfies Meta;

export const Playground: Story<{ text: string; checked: boolean; disabled: boolean }> = {
  args: { text: "Remember me", checked: true, disabled: false },
  render: ({ text, checked, disabled }) => Checkbox({ checked, disabled }, text),
};

export const Variants: Story = {
  render: () =>
    div(
      Field(Checkbox("I accept the ", a(is("underlined"), { href: "#terms" }, "terms"))),
      Field(Checkbox({ disabled: true, checked: true }, "Disabled")),
      Field(
        "Open on",
        Checkboxes({ name: "days", value: ["Monday"] }, "Monday", "Tuesday", "Wednesday", "Thursday", "Friday"),
        Help(is("danger"), "Pick at least two days."),
      ),
    ),
};
