import { asTag, Block, spacing } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";

interface Args {
  text: string;
}

export default { title: "Elements/Block" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { text: "A block has a margin below it." },
  render: ({ text }) => [Block(text), Block("The last one has none.")],
};

export const Variants: Story = {
  render: () => [
    Block("A block of text."),
    Block(asTag("p"), "A paragraph that is a block."),
    Block(spacing("mb-6"), "One with a wider margin."),
    Block("The last one."),
  ],
};
