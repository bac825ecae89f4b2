import { component, type ComponentElement, type ComponentItem, part, split } from "../../../core/index.js";
import { div, span } from "../../../core/tags/html.js";
import { Dropdown, DropdownTrigger, Icon, is, type ModifiersOf, ThemeSwitch } from "../../index.js";
import { STYLED } from "../assets.js";
import { Avatar } from "../widgets/avatar.js";

/** The bar above a page. Content starts on the left; the theme switch (the part `theme`) and a `UserMenu` go right. */
export const TopBar = /* @__PURE__ */ component<ModifiersOf, "header">("header.bk-top-bar", {
  parts: ["theme"],
  requires: STYLED,
  arrange(children, self) {
    const [users, rest] = split(children, ".bk-user");
    const icons = [part("light", Icon("sun")), part("dark", Icon("moon")), part("system", Icon("circle-half-stroke"))];
    return [
      div({ class: "bk-top-start" }, rest),
      ThemeSwitch({ class: "bk-themes" }, is("small"), icons, self.part("theme")),
      users,
    ];
  },
});

/**
 * The signed-in user's avatar and name, which open a dropdown of the items.
 * @example UserMenu({ name: "Admin" }, a({ href: "/profile" }, "Profile"))
 */
export function UserMenu(
  { name, picture }: { name: string; picture?: string | undefined },
  ...items: ComponentItem<ModifiersOf<"dropdown">>[]
): ComponentElement<ModifiersOf<"dropdown">> {
  const avatar = Avatar(name, is("small"), { src: picture, "aria-hidden": true });
  return Dropdown(
    { class: "bk-user" },
    is("right"),
    DropdownTrigger(avatar, span({ class: "bk-user-name" }, name)),
    ...items,
  );
}
