import { Field } from "bulmakit";
import { TagsInput } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Controls/TagsInput" } satisfies Meta;

export const Playground: Story<{
  /** The tags that it starts with, here parted by commas. */
  tags: string;
}> = {
  args: { tags: "new, sale" },
  render: ({ tags }) => Field("Tags", TagsInput(tags.split(","), { name: "tags" })),
};

export const Variants: Story = {
  render: () => [
    Field("Empty", TagsInput([], { placeholder: "Add a tag" })),
    Field("Disabled", TagsInput(["new"], { disabled: true })),
  ],
};
