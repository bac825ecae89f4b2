import { is, type Color } from "bulmakit";
import { Toast, Toasts } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS } from "../controls.js";

export default {
  title: "Dashboard/Overlays/Toast",
  parameters: { docs: { story: { inline: false, height: "20rem" } } },
} satisfies Meta;

export const Playground: Story<{ text: string; color?: Color }> = {
  args: { text: "Order saved.", color: "success" },
  argTypes: { color: choice(COLORS) },
  render: ({ text, color }) => Toast(is(color), text),
};

export const Variants: Story = {
  render: () =>
    Toasts(
      Toast("For your information."),
      Toast(is("success"), "Order saved."),
      Toast(is("warning"), "Stock is low."),
      Toast(is("danger"), "The payment failed."),
    ),
};
