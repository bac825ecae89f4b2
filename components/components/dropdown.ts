import {
  type Child,
  component,
  type Content,
  copyOf,
  defaults,
  el,
  type Element,
  elementOf,
  type Item,
  mapChildren,
  matches,
  split,
  type TextValue,
  whenKnown,
} from "../../core/index.js";
import { button } from "../../core/tags/html.js";
import { BEHAVIOUR } from "../assets/behaviour.js";
import { Button } from "../elements/button.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { word } from "../words/word.js";
import { asItem, chooseTag, makeToggle } from "./clickable.js";
import { isNamed, lineUp, splitLabel } from "./split-label.js";

/** One row of a dropdown. It is a link if it has an `href`, and a button if it has a `type` or opens a modal. */
export const DropdownItem = /* @__PURE__ */ component<ModifiersOf<"dropdown-item">, "a" | "button">(
  "div.dropdown-item",
  (children, { root }) => {
    chooseTag(root);
    return root.tag === "div" ? children : lineUp(children);
  },
);

/** A line between the items of a dropdown. */
export const DropdownDivider = /* @__PURE__ */ component<ModifiersOf<"dropdown-divider">, "hr">("hr.dropdown-divider");

/** Whether a form shows nothing but rows, as one that signs out does. */
function isActionForm(child: Child): boolean {
  const fits = (inner: Child) =>
    matches(inner, DropdownItem) ||
    (matches(inner, "button") && !matches(inner, Button)) ||
    elementOf(inner)?.getAttribute("type") === "hidden" ||
    typeof inner === "function";
  return matches(child, "form") && elementOf(child)?.children.every(fits) === true;
}

function row(child: Child): Element | undefined {
  const item = matches(child, DropdownItem) ? undefined : asItem(child, "dropdown-item", "a", "button");
  return item?.with(lineUp(item.children.splice(0)));
}

function item(child: Child): Content {
  if (matches(child, DropdownItem, DropdownDivider)) return child;
  const form = isActionForm(child) ? copyOf(child) : undefined;
  if (form) return form.with(mapChildren(form.children.splice(0), (inner) => row(inner) ?? inner));
  return row(child) ?? asItem(child, "dropdown-divider", "hr") ?? DropdownItem(child);
}

/** The box that holds a dropdown's items. Each child becomes one. */
export const DropdownContent = /* @__PURE__ */ component<ModifiersOf<"dropdown-content">>(
  "div.dropdown-content",
  (children) => mapChildren(children, item),
);

/** The part of a dropdown that opens. */
export const DropdownMenu = /* @__PURE__ */ component<ModifiersOf<"dropdown-menu">>("div.dropdown-menu", (children) =>
  children.some((child) => matches(child, DropdownContent)) ? children : DropdownContent(children),
);

/** What opens a dropdown: text, a button or link of your own, or any other content, which gets a bare button. */
export const DropdownTrigger = /* @__PURE__ */ component<ModifiersOf>("div.dropdown-trigger");

function buttonAround(children: readonly Child[]): Element {
  const [label, rest] = splitLabel(children);
  if (rest.length > 0) return button({ class: "bk-trigger" }, children);
  const isIconOnly = label.length > 0 && !label.some((child) => typeof child === "string");
  const caret = !isIconOnly && el("span.icon.is-small.bk-caret[aria-hidden=true]");
  return Button({ "aria-label": isNamed(label) ? undefined : word("moreOptions") }, label, caret);
}

/** A trigger's content, with the button that opens the menu passed through `wire`. Of several, that is the last. */
function withToggle(children: readonly Child[], wire: (toggle: Element) => Element): Content {
  const index = children.findLastIndex((child) => matches(child, "button", "a", Button));
  const own = copyOf(children[index]);
  return own ? children.with(index, wire(own)) : wire(buttonAround(children));
}

/**
 * A button that opens a list. Text and icons label the button, and the other children become items.
 * @example Dropdown("Export", a({ href: "/orders.csv" }, "CSV"), a({ href: "/orders.json" }, "JSON"))
 * @key Enter, Space: Opens or closes it.
 * @key Down, Up, Home, End: Moves among the items. Down and Up also open it.
 * @key Escape: Closes it, and returns the focus to its button.
 */
export const Dropdown = /* @__PURE__ */ component<ModifiersOf<"dropdown">>("div.dropdown", {
  parts: ["button", "menu"],
  requires: [BEHAVIOUR],
  arrange(children, self) {
    const kinds = [DropdownTrigger, DropdownMenu, ".modal", ".modal-card"] as const;
    const [triggers, menus, modals, cards, loose] = split(children, ...kinds);
    if (triggers.length > 1 || menus.length > 1) {
      throw new TypeError("Dropdown() takes at most one DropdownTrigger and one DropdownMenu.");
    }
    const [label, items] = triggers.length > 0 ? [[], loose] : splitLabel(loose);
    const menu = (copyOf(menus[0]) ?? DropdownMenu()).with(items, self.part("menu"));
    const id = (menu.getAttribute("id") as TextValue) ?? self.id;
    const wire = (toggle: Element) => {
      chooseTag(toggle.with(self.part("button") as Item));
      const links = { "aria-controls": id, popovertarget: toggle.tag === "button" ? id : undefined };
      return makeToggle(toggle, self.root.hasClass("is-active")).with(defaults(links));
    };
    const trigger = copyOf(triggers[0]) ?? DropdownTrigger(label);
    trigger.with(whenKnown(trigger.children.splice(0), (known) => withToggle(known, wire)));
    // A modal stays outside the menu, which closes as the modal opens.
    return [{ "data-bk-dropdown": "" }, trigger, menu.with({ id }, defaults({ popover: true })), modals, cards];
  },
});
