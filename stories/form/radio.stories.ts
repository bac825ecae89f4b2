import { Field, Help, is, Radio, Radios, withId } from "bulmakit";
import { div } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { choice } from "../controls.js";

export default { title: "Form/Radio" } satisfies Meta;

const OPTIONS = ["Small", "Medium", "Large"];

// A generated name keeps two copies of a story on one page from sharing a choice.
export const Playground: Story<{ value: string; disabled: boolean }> = {
  args: { value: "Medium", disabled: false },
  argTypes: { value: choice(OPTIONS) },
  render: ({ value, disabled }) => withId((name) => Field("Size", Radios({ name, value, disabled }, OPTIONS))),
};

export const Variants: Story = {
  render: () =>
    div(
      withId((name) =>
        Field(
          "Reply",
          Radios(
            { name, value: "yes" },
            Radio({ value: "yes" }, "Going"),
            Radio({ value: "no" }, "Not going"),
            Radio({ value: "maybe", disabled: true }, "Maybe"),
          ),
        ),
      ),
      withId((name) => Field("Size", Radios({ name, required: true }, OPTIONS), Help(is("danger"), "Pick a size."))),
    ),
};
