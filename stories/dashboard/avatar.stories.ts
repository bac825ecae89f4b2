import { Buttons, each, is, type Color } from "bulmakit";
import { Avatar } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS, SIZES } from "../controls.js";

export default { title: "Dashboard/Data/Avatar" } satisfies Meta;

export const Playground: Story<{
  /** The name that its initials come from. */
  name: string;
  size?: (typeof SIZES)[number];
  color?: Color;
}> = {
  args: { name: "Shop admin" },
  argTypes: { size: choice(SIZES), color: choice(COLORS) },
  render: ({ name, size, color }) => Avatar(name, is(size, color)),
};

export const Variants: Story = {
  render: () =>
    Buttons(
      each(COLORS, (color) => Avatar(color, is(color))),
      each(SIZES, (size) => Avatar("Shop admin", is(size))),
      Avatar("With a picture", {
        src: "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'%3E%3Cpath fill='teal' d='M0 0h2v2H0z'/%3E%3C/svg%3E",
      }),
    ),
};

export const Groups: Story = {
  render: () =>
    Buttons(
      each(SIZES, (size) =>
        Avatar(["Sales team", "Help desk", "Billing", "Shop admin", "Legal", "Press"], is(size), { max: 3 }),
      ),
      Avatar(["Sales team", "Help desk"], { "aria-label": "Assigned to" }),
    ),
};
