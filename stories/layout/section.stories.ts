import { each, has, is, Section, Subtitle, Title } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice } from "../controls.js";

interface Args {
  text: string;
  size?: "medium" | "large" | "fullheight";
}

export default { title: "Layout/Section" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { text: "Orders" },
  argTypes: { size: choice(["medium", "large", "fullheight"]) },
  render: ({ text, size }) => Section(is(size), Title(1, text), Subtitle(null, "A section pads a part of the page.")),
};

export const Variants: Story = {
  render: () =>
    each([undefined, "medium", "large"] as const, (size) =>
      Section(is(size), has(size === "medium" && "background-info-soft"), Title(2, size ?? "default")),
    ),
};
