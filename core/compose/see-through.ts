import { Bound } from "../nodes/bound.js";
import { Raw } from "../nodes/literals.js";
import { Wrapper } from "../nodes/wrapper.js";
import type { NodeBase } from "../tree/base.js";
import type { Child, Content } from "../tree/items.js";
import { StandIn } from "../tree/node.js";
import { arrangeLater, isDeferred } from "./children.js";

// For a parent that HTML allows no stray wrapper in, such as a table, and that must therefore look inside every child.

function sourceOf(child: Child): Child {
  return child instanceof StandIn ? sourceOf(child.source) : child;
}

/** The markup of `raw()` or `comment()`. */
export function markupOf(child: Child): string | undefined {
  const source = sourceOf(child);
  return source instanceof Raw ? source.html : undefined;
}

/** Whether a child only stands for other content: a function, a promise, `provide`, `errorBoundary` and the like. */
export function isIndirect(child: Child): boolean {
  return isDeferred(child) || sourceOf(child) instanceof Wrapper;
}

/** Arranges the content that an indirect child stands for. */
export function arrangeWithin(child: Child, arrange: (children: Child[]) => Content): Content {
  if (child instanceof Bound) return child._around(arrangeWithin(child.source, arrange) as NodeBase);
  if (child instanceof StandIn) return arrangeWithin(child.source, arrange);
  return child instanceof Wrapper ? child._arranged(arrange) : arrangeLater(child, arrange);
}
