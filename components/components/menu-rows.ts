// A role's menu leaves links out. A label or a group that has none left goes too.
import { type Child, type Content, elementOf, matches } from "../../core/index.js";
import { isThenable, NodeBase, onceKnown, type Reach } from "../../core/internal.js";

/** A `MenuGroup`. */
export const GROUP = ".bk-group";

const LISTS_AND_GROUPS: Reach = { computes: () => false, enters: (element) => matches(element, "ul", GROUP) };

function isLabel(child: Child): boolean {
  return typeof child === "string" || matches(child, "span", "i", "img", "svg", "strong", "em");
}

/** Whether a child is sure to show a row. A function or a promise may yet give none. */
function hasRow(child: Child): boolean {
  const inner = elementOf(child)?.children ?? [];
  if (matches(child, GROUP)) return inner.some((one) => !isLabel(one) && hasRow(one));
  if (matches(child, "ul")) return inner.some(hasRow);
  if (typeof child !== "object") return typeof child === "string" && child !== "";
  return child instanceof NodeBase ? !child._inHead : !isThenable(child);
}

/** Arranges lists or groups only if they have a row. Where one is in sight, the result can still be prepared. */
export function ifAnyRow(children: readonly Child[], arrange: (known: readonly Child[]) => Content): Content {
  if (children.some(hasRow)) return arrange(children);
  return onceKnown(children, LISTS_AND_GROUPS, (known) => known.some(hasRow) && arrange(known));
}
