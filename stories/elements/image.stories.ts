import { Columns, each, Image, is, Level } from "bulmakit";
import { figcaption } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

interface Args {
  /** Its size in pixels. Default: the width of its parent. */
  size: "64x64" | "128x128";
  rounded: boolean;
  /** The text for those who cannot see it. */
  alt: string;
}

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128" viewBox="0 0 8 8" preserveAspectRatio="xMidYMid slice"><path fill="#9cf" d="M0 0h8v8H0z"/><circle fill="#fd6" cx="6" cy="3" r="1"/><path fill="#286" d="M0 6l3-3 5 5H0z"/></svg>')}`;

export default { title: "Elements/Image" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { size: "128x128", rounded: false, alt: "A hill in the sun" },
  argTypes: { size: { control: "select", options: ["64x64", "128x128"] } },
  render: ({ size, rounded, alt }) => Image(PICTURE, is(size, rounded && "rounded"), { alt }),
};

export const Variants: Story = {
  render: () => [
    Level(
      is("mobile"),
      each(["24x24", "48x48", "96x96"] as const, (size) => Image(PICTURE, is(size))),
      Image(PICTURE, is("96x96", "rounded")),
    ),
    Columns(
      is("mobile"),
      each(["square", "4by3", "16by9", "3by1"] as const, (ratio) => Image(PICTURE, is(ratio))),
      Image(PICTURE, figcaption("A caption")),
    ),
  ],
};
