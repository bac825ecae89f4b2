import { Button, each, has, is, Level, LevelItem, LevelLeft, LevelRight, Subtitle, Tag, Title } from "bulmakit";
import { a, div, p, strong } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

interface Args {
  text: string;
  mobile: boolean;
}

export default { title: "Layout/Level" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { text: "123 orders", mobile: true },
  render: ({ text, mobile }) =>
    Level(is(mobile && "mobile"), LevelLeft(strong(text)), LevelRight(Button(is("link"), "New"))),
};

export const Variants: Story = {
  render: () => [
    Level(
      LevelLeft(Subtitle(null, strong(123), " orders"), Tag("This week")),
      LevelRight(a({ href: "/paid" }, "Paid"), a({ href: "/open" }, "Open"), Button(is("success"), "New")),
    ),
    Level(
      is("mobile"),
      each(Object.entries({ Orders: 345, Returns: 12, Reviews: 89 }), ([label, count]) =>
        LevelItem(has("text-centered"), div(p(label), Title(null, count))),
      ),
    ),
  ],
};
