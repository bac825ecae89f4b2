import { type Color, Dismiss, each, has, Icon, is, Tag, Tags } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS } from "../controls.js";

interface Args {
  text: string;
  color?: Color;
  size?: "medium" | "large";
  light: boolean;
  rounded: boolean;
  dismissible: boolean;
}

export default { title: "Elements/Tag", parameters: { about: ["Tag", "Tags"] } } satisfies Meta;

export const Playground: Story<Args> = {
  args: { text: "Paid", color: "success", light: false, rounded: false, dismissible: false },
  argTypes: { color: choice(COLORS), size: choice(["medium", "large"]) },
  render: ({ text, color, size, light, rounded, dismissible }) =>
    Tag(is(color, size, light && "light", rounded && "rounded"), text, dismissible && Dismiss(is("small"))),
};

export const Variants: Story = {
  render: () => [
    Tags(each(["black", "dark", "light", "white", ...COLORS] as const, (color) => Tag(is(color), color))),
    Tags(each(COLORS, (color) => Tag(is(color, "light"), color))),
    Tags(
      is("medium"),
      Tag(is("rounded"), "Rounded"),
      Tag(Icon("check"), "Icon"),
      Tag({ href: "/tags" }, "Link"),
      Tag(is("large"), "Large", Dismiss()),
    ),
    Tags(has("addons"), Tag(is("dark"), "build"), Tag(is("success"), "passing")),
    Tags(has("addons"), Tag(is("link"), "Paid"), Dismiss({ "aria-label": "Remove Paid" })),
  ],
};
