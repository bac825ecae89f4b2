import { Box, Button, Column, Columns, Icon, is, type Color } from "bulmakit";
import { EmptyState } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS } from "../controls.js";

export default { title: "Dashboard/Layout/EmptyState" } satisfies Meta;

export const Playground: Story<{
  title: string;
  text: string;
  color?: Color;
  /** Takes less room, with `is("small")`. */
  small: boolean;
}> = {
  args: { title: "No orders yet", text: "They will show here as they come in.", small: false },
  argTypes: { color: choice(COLORS) },
  render: ({ title, text, color, small }) => EmptyState(title, is(color, small && "small"), Icon("inbox"), text),
};

export const Variants: Story = {
  render: () =>
    Columns(
      Column(
        Box(
          EmptyState(
            "No products yet",
            is("link"),
            Icon("box-open"),
            "Add your first product, or bring them all in from a spreadsheet.",
            Button(is("link"), Icon("plus"), "Add a product"),
            Button("Import"),
          ),
        ),
      ),
      Column(
        Box(EmptyState("All caught up", is("success", "small"), Icon("check"), "No ticket is waiting for you.")),
        Box(EmptyState("Nothing matches", is("small"), Icon("magnifying-glass"))),
      ),
    ),
};
