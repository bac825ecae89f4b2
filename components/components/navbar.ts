import {
  type Arrangement,
  Body,
  type Child,
  component,
  type Content,
  copyOf,
  defaults,
  type Element,
  elementOf,
  mapChildren,
  split,
  type TextValue,
  whenKnown,
} from "../../core/index.js";
import { linkGroup } from "../../core/internal.js";
import { span } from "../../core/tags/html.js";
import { BEHAVIOUR } from "../assets/behaviour.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { word } from "../words/word.js";
import { makeToggle } from "./clickable.js";
import { navbarItem, navbarItems } from "./navbar-item.js";

/** The button that shows a navbar's menu on narrow screens. A navbar with a menu adds its own. */
export const NavbarBurger = /* @__PURE__ */ component<ModifiersOf<"navbar-burger">, "button">("button.navbar-burger", {
  requires: [BEHAVIOUR],
  arrange(children, { root }) {
    makeToggle(root, root.hasClass("is-active")).with(defaults({ "aria-label": word("menu") }));
    return children.length > 0 ? children : Array.from({ length: 4 }, () => span({ "aria-hidden": true }));
  },
});

/** The start of a navbar, which always shows. Its first item is the logo, and is never marked as the current link. */
export const NavbarBrand = /* @__PURE__ */ component<ModifiersOf<"navbar-brand">>("div.navbar-brand", (children) => {
  const [burgers, items] = split(children, NavbarBurger);
  return [mapChildren(items.slice(0, 1), (logo) => navbarItem(logo, false)), navbarItems(items.slice(1)), burgers];
});

/** The items at the start of a navbar's menu. */
export const NavbarStart = /* @__PURE__ */ component<ModifiersOf<"navbar-start">>("div.navbar-start", navbarItems);

/** The items at the end of a navbar's menu. */
export const NavbarEnd = /* @__PURE__ */ component<ModifiersOf<"navbar-end">>("div.navbar-end", navbarItems);

/** A row of navbar items that always shows, and scrolls sideways when it is too long. */
export const NavbarTabs = /* @__PURE__ */ component<ModifiersOf<"navbar-tabs">>("div.navbar-tabs", navbarItems);

/** Free content in a navbar, which always shows and takes up the spare width. */
export const NavbarContent = /* @__PURE__ */ component<ModifiersOf<"navbar-content">>("div.navbar-content");

/** The part of a navbar that is behind the burger on narrow screens. Loose children go to its start. */
export const NavbarMenu = /* @__PURE__ */ component<ModifiersOf<"navbar-menu">>("div.navbar-menu", (children) => {
  const [starts, ends, loose] = split(children, NavbarStart, NavbarEnd);
  if (loose.length > 0) starts.push((copyOf(starts.pop()) ?? NavbarStart()).with(loose));
  return [starts, ends];
});

/** The brand with its burger, what always shows, and the menu. */
function bar(children: readonly Child[], self: Arrangement): Content {
  const kinds = [NavbarBrand, NavbarBurger, NavbarTabs, NavbarContent, NavbarMenu] as const;
  const [brands, burgers, tabs, contents, [given, ...menus], loose] = split(children, ...kinds);
  if (given === undefined && loose.length === 0) {
    const brand = burgers.length > 0 && (copyOf(brands.pop()) ?? NavbarBrand()).with(burgers);
    return [brands, brand, tabs, contents];
  }

  const menu = (copyOf(given) ?? NavbarMenu()).with(loose, self.part("menu"));
  const id = (menu.getAttribute("id") as TextValue) ?? self.id;
  const brand = copyOf(brands.pop()) ?? NavbarBrand();
  const [[own], items] = split([...brand.children.splice(0), ...burgers], NavbarBurger);
  const burger = (isOpen: boolean) =>
    (copyOf(own) ?? NavbarBurger()).with({ class: { "is-active": isOpen }, "aria-controls": id }, self.part("burger"));
  const button = whenKnown([menu], ([known]) => burger(elementOf(known)?.hasClass("is-active") === true));
  return [brands, brand.with(items, button), tabs, contents, menu.with({ id }), menus];
}

/** The classes with which the body makes room for a fixed navbar. */
function roomFor(navbar: Element): string[] {
  const places = (navbar.getAttribute("class") as string).matchAll(
    /(?<!\S)is-fixed-(top|bottom)(-touch|-desktop)?(?!\S)/g,
  );
  return [...places].flatMap(([, side, screen = ""]) => {
    const room = `has-navbar-fixed-${side}${screen}`;
    return navbar.hasClass("is-spaced") && screen !== "-touch" ? [room, `has-spaced-navbar-fixed-${side}`] : room;
  });
}

/**
 * A bar of links with a brand, a start and an end. Loose children go to the start, and a `Container` wraps it all.
 * @example Navbar(NavbarBrand(a({ href: "/" }, "Shop")), a({ href: "/orders" }, "Orders"), NavbarEnd(signOut))
 * @key Enter, Space: On the burger, opens or closes the menu.
 * @key Escape: Closes the menu.
 */
export const Navbar = /* @__PURE__ */ component<ModifiersOf<"navbar">, "nav">("nav.navbar", {
  parts: ["burger", "menu"],
  arrange(children, self) {
    const [[first, ...containers], rest] = split(children, ".container");
    if (containers.length > 0) throw new TypeError("Navbar() takes at most one Container.");
    const container = copyOf(first);
    const room = roomFor(self.root);
    return [
      self.root.tag === "nav" && defaults({ "aria-label": word("mainNavigation") }),
      room.length > 0 && Body({ class: room }),
      linkGroup(container ? container.with(bar([...container.children.splice(0), ...rest], self)) : bar(rest, self)),
    ];
  },
});
