import { Button, Field, Input, is, opensModal } from "bulmakit";
import { ConfirmDialog } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default {
  title: "Dashboard/Overlays/ConfirmDialog",
  parameters: { docs: { story: { inline: false, height: "22rem" } } },
} satisfies Meta;

export const Playground: Story<{
  title: string;
  /** Gives the confirming button the colour of danger. */
  danger: boolean;
}> = {
  args: { title: "Delete order 7?", danger: true },
  render: ({ title, danger }) => [
    Button(opensModal("sure"), "Delete"),
    ConfirmDialog(
      { title, post: "/orders/7/delete", label: "Delete", danger },
      { id: "sure" },
      "This cannot be undone.",
    ),
  ],
};

export const Variants: Story = {
  render: () =>
    ConfirmDialog(
      { title: "Refund order 7?", post: "/orders/7/refund" },
      is("active"),
      Field("Reason", Input({ name: "reason" })),
    ),
};
