import { asIs, Content, DescriptionList, each, is, OrderedList, UnorderedList } from "bulmakit";
import { a, blockquote, h2, strong } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, SIZES } from "../controls.js";

interface Args {
  text: string;
  size?: (typeof SIZES)[number];
}

export default {
  title: "Elements/Content",
  parameters: { about: ["Content", "UnorderedList", "OrderedList", "DescriptionList"] },
} satisfies Meta;

export const Playground: Story<Args> = {
  args: { text: "Each string is a paragraph." },
  argTypes: { size: choice(SIZES) },
  render: ({ text, size }) => Content(is(size), h2("Returns"), text, "Send it back within ", strong("30 days"), "."),
};

export const Variants: Story = {
  render: () => [
    Content(
      h2("Returns"),
      "Read ",
      a({ href: "/terms" }, is("underlined"), "the terms"),
      " first.",
      blockquote("We pay the postage."),
      UnorderedList("Shoes", "Clothes", UnorderedList("Coats", "Shirts")),
      OrderedList(is("lower-roman"), "Pack it", "Post it"),
      DescriptionList("Status", "Paid", "Total", "€40"),
    ),
    each(SIZES, (size) => Content(is(size), `This is ${size} content.`)),
    Content(asIs(), "Text that is in no paragraph."),
  ],
};
