import { withComputedAttributes } from "../attributes/computed.js";
import { MAX_DEPTH, tooDeep } from "../markup/limits.js";
import type { Scope } from "../render/scope.js";
import type { Element } from "../tree/element.js";
import { type Child, type Content, flattenContent, isThenable, markHandled } from "../tree/items.js";
import { arrangeLater, copyOf, elementOf } from "./children.js";

/** How much of its children an arrangement reads. */
export interface Reach {
  /** Whether it needs an element's computed attributes. */
  computes(element: Element): boolean;
  /** Whether it needs an element's content. */
  enters(element: Element): boolean;
}

type Settled = Child[] | Promise<Child[]>;

/** An async iterable gives its content piece by piece, and so is never known as a whole. */
function isUnknown(child: Child, reach: Reach, depth: number): boolean {
  if (depth > MAX_DEPTH) throw tooDeep("A component's content");
  if (typeof child !== "object") return typeof child === "function";
  const element = elementOf(child);
  if (!element) return isThenable(child);
  return (
    reach.computes(element) ||
    (reach.enters(element) && element.children.some((inner) => isUnknown(inner, reach, depth + 1)))
  );
}

/** Starts every child before it waits for any, so that siblings load side by side. */
function settle(children: readonly Child[], reach: Reach, scope: Scope, depth: number): Settled {
  const inner = (content: unknown) => settle(flattenContent(content, "A component"), reach, scope, depth + 1);
  const settleOne = (child: Child): Settled => {
    if (!isUnknown(child, reach, depth)) return [child];
    if (typeof child === "function") return inner(child(scope));
    const opened = copyOf(child);
    if (!opened) return Promise.resolve(child).then(inner);
    const copy = reach.computes(opened) ? withComputedAttributes(opened, scope) : opened;
    const content = reach.enters(copy) ? inner(copy.children) : copy.children;
    const refill = (known: Child[]) => [Object.assign(copy, { children: known })];
    return content instanceof Promise ? content.then(refill) : refill(content);
  };
  const lists = children.map((child) => {
    const list = settleOne(child);
    markHandled(list);
    return list;
  });
  return lists.some((list) => list instanceof Promise)
    ? Promise.all(lists.map(async (list) => list)).then((all) => all.flat())
    : (lists as Child[][]).flat();
}

/** Content that arranges the children once they are known, or `undefined` if they are known already. */
export function onceKnown(children: readonly Child[], reach: Reach, arrange: (known: Child[]) => Content): Content {
  if (!children.some((child) => isUnknown(child, reach, 0))) return undefined;
  return (scope) => {
    const known = settle(children, reach, scope, 0);
    return arrangeLater(known instanceof Promise ? known : () => known, arrange);
  };
}

const CLASSES: Reach = { computes: (element) => element._classes.pending !== null, enters: () => false };

/**
 * Arranges children that depend on each other, once their functions, promises and computed classes have given their
 * values. With none of those it does so at once, and the result can be prepared.
 */
export function whenKnown(children: readonly Child[], arrange: (known: readonly Child[]) => Content): Content {
  return onceKnown(children, CLASSES, arrange) ?? arrange(children);
}
