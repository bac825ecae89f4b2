import { Block, Buttons, Delete, Dismiss, has, is, Notification, Tag, Tags } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, SIZES } from "../controls.js";

interface Args {
  /** Its name for screen readers. */
  label: string;
  size?: (typeof SIZES)[number];
}

export default { title: "Elements/Delete" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { label: "Remove" },
  argTypes: { size: choice(SIZES) },
  render: ({ label, size }) => Delete(is(size), { "aria-label": label }),
};

export const Variants: Story = {
  render: () => [
    Buttons(Delete(is("small")), Delete(), Delete(is("medium")), Delete(is("large"))),
    Block(Tag(is("success", "medium"), "A tag", Dismiss(is("small")))),
    Tags(has("addons"), Tag(is("link"), "Joined tags"), Dismiss()),
    Notification(is("warning"), Dismiss(), "A Dismiss removes what it is in."),
  ],
};
