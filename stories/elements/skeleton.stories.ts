import {
  Block,
  Button,
  Buttons,
  has,
  Icon,
  is,
  Notification,
  SkeletonBlock,
  SkeletonLines,
  Subtitle,
  Title,
} from "bulmakit";
import { div } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

interface Args {
  /** How many lines it has. */
  lines: number;
}

export default { title: "Elements/Skeleton", parameters: { about: ["SkeletonBlock", "SkeletonLines"] } } satisfies Meta;

export const Playground: Story<Args> = {
  args: { lines: 4 },
  argTypes: { lines: { control: { type: "range", min: 1, max: 12 } } },
  render: ({ lines }) => SkeletonLines(lines),
};

export const Variants: Story = {
  render: () => [
    SkeletonBlock(),
    Block(SkeletonLines(3)),
    div(
      { inert: true },
      Title(2, is("skeleton", "spaced"), "Title"),
      Subtitle(3, has("skeleton"), "Subtitle"),
      Buttons(Button(is("skeleton"), "Save"), Icon("reply", is("skeleton"))),
      Notification(is("skeleton"), "Text"),
    ),
  ],
};
