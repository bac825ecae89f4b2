import {
  type Child,
  component,
  type ComponentElement,
  type ComponentItem,
  copyOf,
  defaults,
  type Element,
  matches,
  type TextValue,
  whenKnown,
} from "../../../core/index.js";
import { summary } from "../../../core/tags/html.js";
import { IconText, MenuList, type ModifiersOf, themed, withOneCurrentLink } from "../../index.js";
import { SCRIPTED, STYLED } from "../assets.js";
import { say } from "../say.js";

/** The side of a `Shell`: a `Brand`, a `Menu`, and anything else. It is dark unless given `themed("light")`. */
export const Sidebar = /* @__PURE__ */ component<ModifiersOf, "nav">("nav.bk-sidebar[popover]", {
  requires: SCRIPTED,
  arrange: (children, { root }) => [
    !root.hasClass("theme-light") && themed("dark"),
    defaults({ "aria-label": say("sidebar") }),
    withOneCurrentLink(children),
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
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Brand, { _props: ["href"] });

const isLink = (child: Child) => matches(child, "a", "details", "li", ".menu-item");
const isText = (child: Child) => typeof child === "string" || matches(child, "span", "i", "img", "svg", "strong", "em");

/** Where a group's label ends, or -1 if it has nothing else. */
function startOfRows(children: readonly Child[]): number {
  return children.findIndex(children.some(isLink) ? isLink : (child) => !isText(child));
}

/**
 * Links in a `Menu` that fold away under a label. The browser remembers which are folded, and the one with the current
 * link is always open. What comes before the first link is the label. With no links, it is left out.
 * @example MenuGroup(Icon("gear"), "Settings", MenuLink("/team", "Team"), MenuLink("/billing", "Billing"))
 */
export const MenuGroup = /* @__PURE__ */ component<ModifiersOf, "details">("details.bk-group[open]", {
  requires: SCRIPTED,
  arrange(children, self) {
    const fill = (root: Element, known: readonly Child[]) => {
      const start = startOfRows(known);
      const label = summary({ class: "menu-item" }, IconText(known.slice(0, start)));
      return start >= 0 && copyOf(root)?.with(label, MenuList(known.slice(start)));
    };
    // With no link in sight, functions and promises may give the label, the links, or nothing.
    self.wrap((root) => (children.some(isLink) ? fill(root, children) : whenKnown(children, (all) => fill(root, all))));
    return undefined;
  },
});
