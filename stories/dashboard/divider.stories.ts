import { Button, Buttons, Icon, is } from "bulmakit";
import { Divider } from "bulmakit/dashboard";
import { div, p } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { choice } from "../controls.js";

export default { title: "Dashboard/Layout/Divider" } satisfies Meta;

export const Playground: Story<{
  label: string;
  /** Where its label stands. Default: the middle. */
  side?: "left" | "right";
}> = {
  args: { label: "or" },
  argTypes: { side: choice(["left", "right"]) },
  render: ({ label, side }) => Divider(is(side), label),
};

export const Variants: Story = {
  render: () =>
    div(
      p("Above a plain line"),
      Divider(),
      Divider("or"),
      Divider(is("left"), Icon("clock"), "Earlier today"),
      Divider(is("right"), "3 unread"),
      Buttons(Button("Reply"), Button("Forward"), Divider(is("vertical")), Button("Archive")),
    ),
};
