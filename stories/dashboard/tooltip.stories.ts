import { Button, Buttons } from "bulmakit";
import { Tooltip } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Overlays/Tooltip" } satisfies Meta;

export const Playground: Story<{
  /** The text that shows on hover and on focus. */
  hint: string;
}> = {
  args: { hint: "Includes tax" },
  render: ({ hint }) => Tooltip(hint, Button("Total")),
};

export const Variants: Story = {
  render: () => Buttons(Tooltip("On a button", Button("Button")), Tooltip("On text, which becomes focusable", "Text")),
};
