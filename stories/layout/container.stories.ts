import { Block, Container, each, is, Notification, spacing } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice } from "../controls.js";

interface Args {
  /** The limit of its width. Default: by screen. */
  width?: (typeof WIDTHS)[number];
}

const WIDTHS = ["max-tablet", "max-desktop", "max-widescreen", "widescreen", "fullhd", "fluid"] as const;

export default { title: "Layout/Container" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { width: "max-tablet" },
  argTypes: { width: choice(WIDTHS) },
  render: ({ width }) => Container(is(width), Notification(is("info"), "Centred, and no wider than its limit.")),
};

export const Variants: Story = {
  render: () =>
    each([undefined, ...WIDTHS], (width) =>
      Block(Container(is(width), Notification(is("info"), spacing("p-3"), width ?? "default"))),
    ),
};
