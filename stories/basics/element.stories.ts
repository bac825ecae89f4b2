import { Box, Button, Buttons, type Color, Icon, is, Menu, MenuLink, prepareByKey, Tag, Tags } from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS } from "../controls.js";

interface Args {
  /** Content, which `with` adds after what the element has. */
  text: string;
  /** A modifier, which `with` adds to the element's classes. */
  color?: Color;
  /** An attribute, which `with` sets. */
  disabled: boolean;
}

/** Built and rendered once for each role. Only the mark is worked out for each page. */
const menuFor = prepareByKey((role: string) =>
  Menu(
    "Shop",
    MenuLink("/", Icon("house"), "Overview"),
    MenuLink("/orders", Icon("box"), "Orders"),
    role === "admin" && MenuLink("/settings", Icon("gear"), "Settings"),
  ),
);

export default { title: "Basics/Element", parameters: { about: ["el", "prepare", "prepareByKey"] } } satisfies Meta;

/** Every component gives an element. `with` takes the same items as the call did, changes the element and returns it. */
export const Playground: Story<Args> = {
  args: { text: "Save", color: "link", disabled: false },
  argTypes: { color: choice(COLORS) },
  render: ({ text, color, disabled }) => Button(Icon("check")).with(is(color), { disabled }, text),
};

/** `clone` gives a deep copy, so one element can be the start of several, and stays as it was. */
export const Variants: Story = {
  name: "Clone",
  render: () => {
    const original = Button(is("rounded"), Icon("tag"));
    return Buttons(
      original.clone().with(is("success"), "A copy"),
      original.clone().with(is("danger"), "Another copy"),
      original.with("The original"),
    );
  },
};

/** `prepare` renders an element ahead, as a snapshot. A later change to the element does not reach it. */
export const Prepare: Story = {
  render: () => {
    const tag = Tag(is("medium"), "Paid");
    const prepared = tag.prepare();
    return Tags(prepared, tag.with(is("success"), ", and changed since"));
  },
};

/** `prepareByKey` keeps one prepared menu for each role. Follow a link: the mark moves, and the menu is not built again. */
export const CachedMenu: Story<{
  /** The key that the menu is kept under. */
  role: string;
}> = {
  args: { role: "admin" },
  argTypes: { role: choice(["admin", "guest"]) },
  parameters: { bulmakit: { url: "/orders" } },
  render: ({ role }) => Box(menuFor(role)),
};
