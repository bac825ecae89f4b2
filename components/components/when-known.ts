import { withComputedAttributes } from "../../core/attributes/computed.js";
import { arrangeLater, type Child, type Content, copyOf, elementOf } from "../../core/index.js";
import { isThenable } from "../../core/tree/items.js";

function isUnknown(child: Child): boolean {
  if (typeof child === "string") return false;
  return typeof child === "function" || isThenable(child) || Boolean(elementOf(child)?._classes.pending);
}

/**
 * Arranges children that depend on each other, once their functions, promises and computed classes have given their
 * values. With none of those it does so at once, so that the result can be prepared.
 */
export function whenKnown(children: readonly Child[], arrange: (known: readonly Child[]) => Content): Content {
  const index = children.findIndex(isUnknown);
  const child = children[index];
  if (child === undefined) return arrange(children);
  const copy = copyOf(child);
  return arrangeLater(copy ? (scope) => withComputedAttributes(copy, scope) : child, (given) =>
    whenKnown(children.toSpliced(index, 1, ...given), arrange),
  );
}
