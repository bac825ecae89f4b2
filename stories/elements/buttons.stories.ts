import { Button, Buttons, each, has, is } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, SIZES } from "../controls.js";

interface Args {
  size?: (typeof SIZES)[number];
  align?: "centered" | "right";
  /** Joins the buttons, with `has("addons")`. */
  addons: boolean;
}

export default { title: "Elements/Buttons" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { addons: true },
  argTypes: { size: choice(SIZES), align: choice(["centered", "right"]) },
  render: ({ size, align, addons }) =>
    Buttons(is(size, align), has(addons && "addons"), Button("Day"), Button("Week"), Button("Month")),
};

export const Variants: Story = {
  render: () => [
    each(SIZES, (size) => Buttons(is(size), Button(is("link"), "Save"), Button("Cancel"))),
    each([undefined, "centered", "right"] as const, (align) =>
      Buttons(has("addons"), is(align), Button("Day"), Button(is("link", "selected"), "Week"), Button("Month")),
    ),
  ],
};
