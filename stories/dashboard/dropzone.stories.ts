import { Field, Help, is } from "bulmakit";
import { Dropzone } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Controls/Dropzone" } satisfies Meta;

export const Playground: Story<{
  multiple: boolean;
  /** The kinds of file that it takes, as for an `input`. Default: any. */
  accept: string;
}> = {
  args: { multiple: true, accept: "image/*,.pdf" },
  render: ({ multiple, accept }) => Field("Attachments", Dropzone({ name: "attachments", multiple, accept })),
};

export const Variants: Story = {
  render: () => [
    Field("With limits", Dropzone({ multiple: true, maxBytes: 2 ** 20, maxFiles: 3 }, "Up to three files of 1 MB")),
    Field("With an error", Dropzone(), Help(is("danger"), "This is required.")),
    Field("Disabled", Dropzone({ disabled: true })),
  ],
};
