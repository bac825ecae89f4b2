import { anyAttributes, asTag, Box, is, Title } from "bulmakit";
import { p } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

interface Args {
  text: string;
  /** Its shadow, which `is("shadowless")` takes away. Default: true. */
  shadow: boolean;
}

export default { title: "Elements/Box" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { text: "A box holds anything.", shadow: true },
  render: ({ text, shadow }) => Box(is(!shadow && "shadowless"), text),
};

export const Variants: Story = {
  render: () => [
    Box("A plain box."),
    Box(Title(2, is("4"), "Orders"), p("Twelve are waiting to be packed.")),
    Box(asTag("a"), anyAttributes({ href: "/orders" }), "A box that is a link."),
  ],
};
