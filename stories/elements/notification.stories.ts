import { Cell, type Color, Dismiss, each, Grid, is, Notification } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS } from "../controls.js";

interface Args {
  text: string;
  color?: Color;
  light: boolean;
  dismissible: boolean;
}

export default { title: "Elements/Notification" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { text: "Your order has shipped.", color: "success", light: false, dismissible: true },
  argTypes: { color: choice(COLORS) },
  render: ({ text, color, light, dismissible }) =>
    Notification(is(color, light && "light"), dismissible && Dismiss(), text),
};

export const Variants: Story = {
  render: () => [
    Notification(Dismiss(), "A long line of text stays clear of the cross, even on a narrow screen."),
    Grid(each(COLORS, (color) => Cell(Notification(is(color), color), Notification(is(color, "light"), "light")))),
  ],
};
