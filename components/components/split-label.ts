import { type Child, type Content, type Element, elementOf, type Id, matches } from "../../core/index.js";
import { span } from "../../core/tags/html.js";
import { hasIcon, spanText } from "../elements/beside-icons.js";
import { hasAttribute } from "./clickable.js";

/** Sorts children into the text and icons that label a component, and the rest. */
export function splitLabel(children: readonly Child[]): [label: Child[], rest: Child[]] {
  const isLabel = (child: Child) => typeof child === "string" || matches(child, ".icon");
  return [children.filter((child) => child !== "" && isLabel(child)), children.filter((child) => !isLabel(child))];
}

/** Whether a screen reader finds a name in this content, which it does not in icons with no label. */
export function isNamed(children: readonly Child[]): boolean {
  return children.some((child) => !matches(child, ".icon") || elementOf(child)?.getAttribute("aria-label"));
}

/** Lines icons up with their text, for a row that Bulma does not lay out itself. */
export function lineUp(children: readonly Child[]): Content {
  return hasIcon(children) ? span({ class: "icon-text" }, spanText(children)) : children;
}

/** Names an element by its heading, unless it has a name. `generate` gives an id for a heading that has none. */
export function nameBy(heading: Element, named: Element, generate: () => Id): void {
  if (hasAttribute(named, "aria-label", "aria-labelledby")) return;
  const id = heading.getAttribute("id") ?? generate();
  named.with({ "aria-labelledby": id });
  heading.with({ id });
}
