import {
  type Arrangement,
  type Child,
  component,
  type Content,
  copyOf,
  defaults,
  type Element,
  mapChildren,
  matches,
  split,
} from "../../core/index.js";
import { currentLink } from "../../core/internal.js";
import { BEHAVIOUR } from "../assets/behaviour.js";
import { spanTextBesideIcons } from "../elements/beside-icons.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { word } from "../words/word.js";
import { asItem, chooseTag, hasAttribute, makeToggle } from "./clickable.js";
import { isNamed, splitLabel } from "./split-label.js";

/** What opens a navbar's dropdown. With an `href` it is a link, and the dropdown opens on hover and by the arrow keys. */
export const NavbarLink = /* @__PURE__ */ component<ModifiersOf<"navbar-link">, "a" | "button">(
  "button.navbar-link",
  (children, { root }) => {
    chooseTag(root);
    return [!isNamed(children) && defaults({ "aria-label": word("moreOptions") }), spanTextBesideIcons(children)];
  },
);

/** A line between the items of a navbar's dropdown. */
export const NavbarDivider = /* @__PURE__ */ component<ModifiersOf<"navbar-divider">, "hr">("hr.navbar-divider");

/** Ties a dropdown's link to its panel. */
function withDropdown(link: Element, panel: Element, self: Arrangement): Content {
  const { root } = self;
  const id = panel.getAttribute("id") ?? self.id;
  const isOpen = root.hasClass("is-active");
  root.with({ class: "has-dropdown", "data-bk-dropdown": "" });
  link.with(defaults({ "aria-controls": id }));
  if (!hasAttribute(link, "href")) return [BEHAVIOUR, makeToggle(link, isOpen), panel.with({ id })];
  root.toggleClass("is-hoverable", true);
  link.with({ "aria-expanded": isOpen, "data-bk-toggle": "link" });
  return [BEHAVIOUR, currentLink("is-active", link), panel.with({ id })];
}

/** One item of a navbar. It is a link if it has an `href`, and a button if it has a `type` or opens a modal. */
export const NavbarItem = /* @__PURE__ */ component<ModifiersOf<"navbar-item">, "a" | "button">(
  "div.navbar-item",
  (children, self) => {
    chooseTag(self.root);
    const [[first, ...links], [second, ...panels], rest] = split(children, NavbarLink, ".navbar-dropdown");
    const [link, panel] = [copyOf(first), copyOf(second)];
    return link && panel ? [withDropdown(link, panel, self), links, panels, rest] : spanTextBesideIcons(children);
  },
);

/** A child as an item of a navbar. With `canBeCurrent`, a link is marked when it best matches the render's `url`. */
export function navbarItem(child: Child, canBeCurrent = true): Content {
  if (matches(child, ".navbar-dropdown", ".navbar-burger", ".modal", ".modal-card", NavbarDivider)) return child;
  const isItem = matches(child, NavbarItem);
  const item = isItem ? copyOf(child) : asItem(child, "navbar-item", "a", "button");
  if (!item) return asItem(child, "navbar-divider", "hr") ?? NavbarItem(child);
  if (!isItem) item.with(spanTextBesideIcons(item.children.splice(0)));
  return canBeCurrent && (item.tag === "a" || hasAttribute(item, "href")) ? currentLink("is-active", item) : item;
}

/** Makes each child an item of a navbar. */
export function navbarItems(children: readonly Child[]): Content {
  return mapChildren(children, navbarItem);
}

const PANEL_CLASSES = ["navbar-dropdown", "is-boxed", "is-right"];

/**
 * A navbar item that opens a list. Text, icons or a `NavbarLink` label it. With no label, it is only the list.
 * @example NavbarDropdown("Reports", is("hoverable"), a({ href: "/sales" }, "Sales"), a({ href: "/tax" }, "Tax"))
 * @key Enter, Space: Opens or closes it.
 * @key Down, Up, Home, End: Moves among the items. Down and Up also open it.
 * @key Escape: Closes it, and returns the focus to its button.
 */
export const NavbarDropdown = /* @__PURE__ */ component<ModifiersOf<"navbar-dropdown" | "navbar-item">>(
  "div.navbar-dropdown",
  (children, self) => {
    const [links, loose] = split(children, NavbarLink);
    const [label, items] = links.length > 0 ? [[], loose] : splitLabel(loose);
    if (links.length + label.length > 0) {
      const classes = (self.root.getAttribute("class") as string).split(" ");
      const outer = classes.filter((name) => !PANEL_CLASSES.includes(name));
      const link = links.length > 0 ? links : NavbarLink(label);
      self.wrap((panel) => NavbarItem({ class: outer }, self.takeAttributes(), link, panel.removeClass(...outer)));
    }
    return navbarItems(items);
  },
);
