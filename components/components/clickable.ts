import { type Child, copyOf, defaults, type Element, matches } from "../../core/index.js";
import { PLAIN_BUTTON } from "../elements/plain-button.js";

/** Whether the element has any of these attributes. */
export function hasAttribute(element: Element, ...names: string[]): boolean {
  return names.some((name) => element.getAttribute(name) !== undefined);
}

/** Makes a link of a `div` or button with an `href`, and a button of a `div` with a `type` or a `command`. */
export function chooseTag(root: Element): void {
  if ((root.tag === "div" || root.tag === "button") && hasAttribute(root, "href")) root.tag = "a";
  else if (root.tag === "div" && hasAttribute(root, "type", "command")) root.tag = "button";
  if (root.tag === "button") root.with(PLAIN_BUTTON);
}

/** Marks an element as the button that shows and hides something. Any other tag is made to act as a button. */
export function makeToggle(toggle: Element, isOpen: boolean): Element {
  const asButton = toggle.tag === "button" ? PLAIN_BUTTON : defaults({ role: "button", tabindex: 0 });
  return toggle.with(asButton, defaults({ "aria-expanded": isOpen }), { "data-bk-toggle": "" });
}

/**
 * A copy of the child with an item's class, if it has one of the tags, so that all of the item can be clicked.
 * Other children, and those with a look of their own, give `undefined`: they belong inside an item.
 */
export function asItem(child: Child, className: string, ...tags: string[]): Element | undefined {
  const fills = matches(child, ...tags) && !matches(child, ".button", ".tag", ".delete");
  return fills ? copyOf(child)?.toggleClass(className, true) : undefined;
}
