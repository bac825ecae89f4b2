import { Button, Buttons, each, is, type Color } from "bulmakit";
import { Badge } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS } from "../controls.js";

export default { title: "Dashboard/Data/Badge" } satisfies Meta;

export const Playground: Story<{
  /** The number that it shows. */
  count: number;
  color?: Color;
}> = {
  args: { count: 3 },
  argTypes: { color: choice(COLORS) },
  render: ({ count, color }) => Badge(count, is(color), Button("Inbox")),
};

export const Variants: Story = {
  render: () =>
    Buttons(
      each(COLORS, (color) => Badge(7, is(color))),
      Badge(120, is("danger"), Button("Many")),
      Badge(0, Button("None")),
    ),
};
