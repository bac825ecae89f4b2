import {
  component,
  type ComponentElement,
  type ComponentItem,
  defaults,
  matches,
  type TextValue,
} from "../../../core/index.js";
import { summary } from "../../../core/tags/html.js";
import { IconText, MenuList, type ModifiersOf, themed } from "../../index.js";
import { SCRIPTED, STYLED } from "../assets.js";
import { say } from "../say.js";

/** The side of a `Shell`: a `Brand`, a `Menu`, and anything else. It is dark unless given `themed("light")`. */
export const Sidebar = /* @__PURE__ */ component<ModifiersOf, "nav">("nav.bk-sidebar[popover]", {
  requires: SCRIPTED,
  arrange: (children, { root }) => [
    !root.hasClass("theme-light") && themed("dark"),
    defaults({ "aria-label": say("sidebar") }),
    children,
  ],
});

const BrandLink = /* @__PURE__ */ component<ModifiersOf, "a">("a.bk-brand", { requires: STYLED });

/** The app's name and logo, as a link. */
export function Brand(
  href: TextValue,
  ...items: ComponentItem<ModifiersOf, "a">[]
): ComponentElement<ModifiersOf, "a"> {
  return BrandLink({ href }, ...items);
}

/**
 * Links in a `Menu` that fold away under a label. The browser remembers which are folded, and the one with the current
 * link is always open. What comes before the first link is the label.
 * @example MenuGroup(Icon("gear"), "Settings", MenuLink("/team", "Team"), MenuLink("/billing", "Billing"))
 */
export const MenuGroup = /* @__PURE__ */ component<ModifiersOf, "details">("details.bk-group[open]", {
  requires: SCRIPTED,
  arrange(children) {
    // With no link in sight, functions are taken to give the links.
    const start = children.findIndex((child) => matches(child, "a", "details", "li"));
    const [label, links] =
      start < 0
        ? [
            children.filter((child) => typeof child !== "function"),
            children.filter((child) => typeof child === "function"),
          ]
        : [children.slice(0, start), children.slice(start)];
    return [summary({ class: "menu-item" }, IconText(label)), MenuList(links)];
  },
});
