import { component, type ComponentElement, type ComponentItem, part, split } from "../../../core/index.js";
import { div, span } from "../../../core/tags/html.js";
import { circle, path, svg } from "../../../core/tags/svg.js";
import { Dropdown, DropdownTrigger, Icon, is, type ModifiersOf, ThemeSwitch } from "../../index.js";
import { STYLED } from "../assets.js";
import { Avatar } from "../widgets/avatar.js";

/** At this size, Font Awesome's sun looks like a gear. */
function sun() {
  const rays = "M8 .8v1.4M8 13.8v1.4M.8 8h1.4M13.8 8h1.4M2.9 2.9l1 1M12.1 12.1l1 1M2.9 13.1l1-1M12.1 3.9l1-1";
  return svg(
    { class: "bk-glyph", viewBox: "0 0 16 16" },
    circle({ cx: 8, cy: 8, r: 3.4 }),
    path({ d: rays, stroke: "currentColor", "stroke-width": 1.5, "stroke-linecap": "round" }),
  );
}

/** The bar above a page. Content comes first; the theme switch (the part `theme`) and a `UserMenu` go to the far end. */
export const TopBar = /* @__PURE__ */ component<ModifiersOf, "header">("header.bk-top-bar", {
  parts: ["theme"],
  requires: STYLED,
  arrange(children, self) {
    const [users, rest] = split(children, ".bk-user");
    const icons = [part("light", Icon(sun())), part("dark", Icon("moon")), part("system", Icon("circle-half-stroke"))];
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
// Its props in JSX. `npm run generate` writes this line.
Object.assign(UserMenu, { _props: ["...name picture"] });
