import { Icon, is, part, ThemeSwitch } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, SIZES } from "../controls.js";

interface Args {
  size?: (typeof SIZES)[number];
  align?: "centered" | "right";
}

export default { title: "Document/ThemeSwitch" } satisfies Meta;

export const Playground: Story<Args> = {
  args: {},
  argTypes: { size: choice(SIZES), align: choice(["centered", "right"]) },
  render: ({ size, align }) => ThemeSwitch(is(size, align)),
};

export const Variants: Story = {
  render: () => [
    ThemeSwitch(is("small")),
    ThemeSwitch(),
    ThemeSwitch(part("light", Icon("sun")), part("dark", Icon("moon")), part("system", Icon("desktop"))),
  ],
};
