import { mapAsync } from "../render/async-iterables.js";
import { NodeBase } from "../tree/base.js";
import type { Element } from "../tree/element.js";
import { type Child, type Content, flattenContent, isThenable } from "../tree/items.js";
import { blueprintOf } from "../tree/selector.js";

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
  const element = elementOf(child);
  return element !== undefined && kinds.some((kind) => isKind(element, kind));
}

function isKind(element: Element, kind: Kind): boolean {
  const { _tag: tag, _classes: classes } = blueprintOf(typeof kind === "string" ? kind : kind.selector);
  return classes.names.length > 0
    ? classes.names.every((name) => element.hasClass(name))
    : element._tag.local === tag.local;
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
  for (const child of children) {
    const element = elementOf(child);
    lists.at(element ? kinds.findIndex((kind) => isKind(element, kind)) : -1)?.push(child);
  }
  return lists as [...{ [Index in keyof Kinds]: Child[] }, Child[]];
}

/** Puts each run of loose children into one wrapper. Children of the wrapper's own kind, or of `except`, end a run. */
export function wrapRuns(
  children: readonly Child[],
  wrapper: ((run: Child[]) => Content) & { readonly selector?: string },
  { except = [] }: { except?: Kind | readonly Kind[] } = {},
): Content[] {
  const kinds = [except, wrapper.selector ?? []].flat();
  const groups: (Child | Child[])[] = [];
  for (const child of children) {
    const last = groups.at(-1);
    if (matches(child, ...kinds)) groups.push(child);
    else if (Array.isArray(last)) last.push(child);
    else if (child !== "") groups.push([child]);
  }
  return groups.map((group) => (Array.isArray(group) ? wrapper(group) : group));
}

/** Whether a child is a function, a promise or an async iterable, whose content is known only at render time. */
export function isDeferred(child: Child): boolean {
  return typeof child !== "string" && !(child instanceof NodeBase);
}

/** Arranges what a child gives, once it gives it. Head entries pass by. */
export function arrangeLater(child: Child, arrange: (children: Child[]) => Content): Content {
  const later = (content: unknown): Content => {
    const children = flattenContent(content, "A component");
    const inHead = (child: Child) => child instanceof NodeBase && child._inHead;
    if (!children.some(inHead)) return arrange(children);
    return [children.filter(inHead), arrange(children.filter((child) => !inHead(child)))] as Content;
  };
  if (typeof child === "function") return (scope) => later(child(scope));
  if (typeof child === "string" || child instanceof NodeBase) return later(child);
  return isThenable(child) ? (Promise.resolve(child).then(later) as Content) : mapAsync(child, later);
}

/** Maps each child. For functions, promises and async iterables, it maps what they give, when they give it. */
export function mapChildren(children: readonly Child[], map: (child: Child) => Content): Content[] {
  return children.map((child): Content => {
    if (isDeferred(child)) return arrangeLater(child, (known) => mapChildren(known, map));
    return child === "" || (child as NodeBase)._inHead ? (child as Content) : map(child);
  });
}

/** Puts each child into a wrapper of its own, unless it is of the wrapper's kind or of `except`. */
export function wrapEach(
  children: readonly Child[],
  wrapper: ((child: Child) => Content) & { readonly selector?: string },
  { except = [] }: { except?: Kind | readonly Kind[] } = {},
): Content[] {
  const kinds = [except, wrapper.selector ?? []].flat();
  return mapChildren(children, (child) => (matches(child, ...kinds) ? child : wrapper(child)));
}
