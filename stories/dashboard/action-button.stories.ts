import { Buttons, is } from "bulmakit";
import { ActionButton } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default {
  title: "Dashboard/Forms/ActionButton",
  parameters: { docs: { story: { inline: false, height: "16rem" } } },
} satisfies Meta;

export const Playground: Story<{
  label: string;
  /** Asks before it posts, with `confirm`. */
  ask: boolean;
}> = {
  args: { label: "Archive", ask: true },
  render: ({ label, ask }) =>
    ActionButton({ label, icon: "box-archive", post: "/archive", confirm: ask ? "Are you sure?" : undefined }),
};

export const Variants: Story = {
  render: () =>
    Buttons(
      ActionButton({ label: "A link", href: "/orders" }),
      ActionButton({ label: "A post", post: "/ship" }, is("link")),
      ActionButton({ label: "Delete", icon: "trash", post: "/delete", confirm: "Delete it?", danger: true }),
    ),
};
