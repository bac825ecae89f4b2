import { type Color, Dismiss, each, Icon, is, Message, MessageBody, MessageHeader } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS, SIZES } from "../controls.js";

interface Args {
  title: string;
  text: string;
  color?: Color;
  size?: (typeof SIZES)[number];
  dismissible: boolean;
}

export default { title: "Components/Message" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { title: "Card expires soon", text: "Add a new one to keep your plan.", color: "warning", dismissible: true },
  argTypes: { color: choice(COLORS), size: choice(SIZES) },
  render: ({ title, text, color, size, dismissible }) =>
    Message(is(color, size), MessageHeader(title), dismissible && Dismiss(), text),
};

export const Variants: Story = {
  render: () => [
    Message(MessageHeader(Icon("circle-info"), "With an icon"), "A message with no colour."),
    Message(is("info"), MessageBody("A body with no header.")),
    each([...SIZES, "dark", ...COLORS] as const, (name) =>
      Message(is(name), MessageHeader(name), Dismiss(), "Your changes are saved."),
    ),
  ],
};
