import { arrangeContent } from "../nodes/arrange-content.js";
import { mapAsync } from "../render/async-iterables.js";
import { NodeBase } from "../tree/base.js";
import type { Element } from "../tree/element.js";
import { type Child, type Content, isThenable } from "../tree/items.js";
import { type Blueprint, blueprintOf } from "../tree/selector.js";

/**
 * A kind of child: a selector such as `"tr"` or `".icon"`, a tag function or a component. A selector with classes
 * matches on its classes alone, so hand-written, retagged and subclassed elements play the same role.
 */
export type Kind = string | { readonly selector: string };

/** The element that a child is or was prepared from, for reading. Other children give `undefined`. */
export function elementOf(child: Child | undefined): Element | undefined {
  return child instanceof NodeBase ? child._element : undefined;
}

/** A shallow copy of the element that a child is or was prepared from, which an arrangement may change. */
export function copyOf(child: Child | undefined): Element | undefined {
  return child instanceof NodeBase ? child._open() : undefined;
}

/** Whether a child is of one of the kinds. */
export function matches(child: Child | undefined, ...kinds: Kind[]): boolean {
  return indexOfKind(child, kinds) >= 0;
}

function indexOfKind(child: Child | undefined, kinds: readonly Kind[]): number {
  const element = elementOf(child);
  for (let index = 0; element !== undefined && index < kinds.length; index++) {
    if (isKind(element, kinds[index] as Kind)) return index;
  }
  return -1;
}

function isKind(element: Element, kind: Kind): boolean {
  // The kit's functions carry their selector already read, which saves looking it up.
  const { _tag: tag, _classes: classes } =
    typeof kind === "string"
      ? blueprintOf(kind)
      : ((kind as { _blueprint?: Blueprint })._blueprint ?? blueprintOf(kind.selector));
  if (classes.names.length === 0) return element._tag.local === tag.local;
  for (const name of classes.names) if (!element.hasClass(name)) return false;
  return true;
}

type Wrap<T> = ((content: T) => Content) & { readonly selector?: string };

/** Whether a child needs no wrapper. */
function isExempt(child: Child, wrapper: Wrap<never>, except: Kind | readonly Kind[] | undefined): boolean {
  const element = elementOf(child);
  if (element === undefined) return false;
  if (wrapper.selector !== undefined && isKind(element, wrapper as Kind)) return true;
  return Array.isArray(except)
    ? indexOfKind(element, except) >= 0
    : except !== undefined && isKind(element, except as Kind);
}

/**
 * Sorts children into one list for each kind, and a last one for the rest.
 * @example const [headers, footers, rest] = split(children, CardHeader, CardFooter);
 */
export function split<Kinds extends Kind[]>(
  children: readonly Child[],
  ...kinds: Kinds
): [...{ [Index in keyof Kinds]: Child[] }, Child[]] {
  const lists = [...kinds, null].map((): Child[] => []);
  for (const child of children) lists.at(indexOfKind(child, kinds))?.push(child);
  return lists as [...{ [Index in keyof Kinds]: Child[] }, Child[]];
}

/** Puts each run of loose children into one wrapper. Children of the wrapper's own kind, or of `except`, end a run. */
export function wrapRuns(
  children: readonly Child[],
  wrapper: Wrap<Child[]>,
  { except }: { except?: Kind | readonly Kind[] } = {},
): Content[] {
  const groups: (Child | Child[])[] = [];
  for (const child of children) {
    const last = groups.at(-1);
    if (isExempt(child, wrapper, except)) groups.push(child);
    else if (Array.isArray(last)) last.push(child);
    else if (child !== "") groups.push([child]);
  }
  return groups.map((group) => (Array.isArray(group) ? wrapper(group) : group));
}

/** Whether a child is a function, a promise or an async iterable, whose content is known only at render time. */
export function isDeferred(child: Child): boolean {
  return typeof child !== "string" && !(child instanceof NodeBase);
}

/** Arranges what a child gives, once it gives it. */
export function arrangeLater(child: Child, arrange: (children: Child[]) => Content): Content {
  const later = (content: unknown) => arrangeContent(content, arrange);
  if (typeof child === "function") return (scope) => later(child(scope));
  if (typeof child === "string" || child instanceof NodeBase) return later(child);
  return isThenable(child) ? (Promise.resolve(child).then(later) as Content) : mapAsync(child, later);
}

/** Maps each child. For functions, promises and async iterables, it maps what they give, when they give it. */
export function mapChildren(children: readonly Child[], map: (child: Child) => Content): Content[] {
  const mapped: Content[] = children.slice();
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as Child;
    if (isDeferred(child)) mapped[index] = arrangeLater(child, (known) => mapChildren(known, map));
    else if (typeof child === "string" ? child !== "" : !(child as NodeBase)._inHead) mapped[index] = map(child);
  }
  return mapped;
}

/** Puts each child into a wrapper of its own, unless it is of the wrapper's kind or of `except`. */
export function wrapEach(
  children: readonly Child[],
  wrapper: Wrap<Child>,
  { except }: { except?: Kind | readonly Kind[] } = {},
): Content[] {
  return mapChildren(children, (child) => (isExempt(child, wrapper, except) ? child : wrapper(child)));
}
