import type { Attributes } from "../attributes/types.js";
import { cannotTake } from "../markup/errors.js";
import { refuseForeignMarkup } from "../markup/habits.development.js";
import { MAX_DEPTH, tooDeep } from "../markup/limits.js";
import type { Scope } from "../render/scope.js";
import { Modifier, NodeBase } from "./base.js";

/** A value that is computed from the scope at render time. */
export type Dynamic<T> = (scope: Scope) => T;

// An array is an iterable too, but where it is named, the compiler words a mistake in one briefly.
type Settled =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | NodeBase
  | readonly Content[]
  | Iterable<Content>
  | AsyncIterable<Content>
  | ((scope: Scope) => Content);

/** Matches `Promise<Content>` without naming `then`, on which `await` would recurse for ever. */
interface PromisedContent {
  finally(callback?: () => void): Promise<Content>;
}

/** Anything that can stand inside an element. */
export type Content = Settled | PromiseLike<Settled> | PromisedContent;

/** Anything that an element takes: content, attributes of type `A`, modifiers named `M`, and lists of these. */
export type Item<A = Attributes, M extends string = string> =
  Content | A | Modifier<M> | readonly Item<A, M>[] | Iterable<Item<A, M>>;

/** One piece of an element's content, after lists are flattened and numbers turned into text. */
export type Child = string | NodeBase | Dynamic<Content> | PromiseLike<Settled> | AsyncIterable<Content>;

/** An item that is no list. */
export type Leaf = Child | Modifier<string> | Attributes;

/** A node that stands for a list of items. */
export interface List extends NodeBase {
  _items?: readonly Leaf[];
}

/** Whether this is an object literal, from any realm, and no iterable. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    (prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null) &&
    !(Symbol.iterator in value || Symbol.asyncIterator in value)
  );
}

export function isThenable(value: object): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown>).then === "function";
}

/** A render that fails early never reaches its later promises, so each counts as handled from the start. */
export function markHandled(value: unknown): void {
  if (value instanceof Promise) value.catch(() => {});
}

/** Reads an item, however nested, into a flat list. Errors name `owner`. */
export function flatten(item: unknown, owner: string, into: Leaf[] = [], depth = 0): Leaf[] {
  if (typeof item === "string" || typeof item === "function") into.push(item as Child);
  else if (typeof item === "number" || typeof item === "bigint") into.push(String(item));
  else if (item === null || item === undefined || typeof item === "boolean") return into;
  else if (typeof item !== "object" || ArrayBuffer.isView(item)) throw cannotTake(owner, item);
  else if (item instanceof NodeBase) {
    const items = (item as List)._items;
    if (items === undefined) into.push(item);
    else for (const leaf of items) into.push(leaf);
  } else if (Symbol.iterator in item) {
    refuseForeignMarkup(owner, item);
    if (depth > MAX_DEPTH) throw tooDeep(`A list in ${owner}`);
    for (const inner of item as Iterable<unknown>) flatten(inner, owner, into, depth + 1);
  } else if (item instanceof Modifier || isPlain(item) || isThenable(item) || Symbol.asyncIterator in item) {
    markHandled(item);
    into.push(item as Leaf);
  } else {
    refuseForeignMarkup(owner, item);
    throw cannotTake(owner, item);
  }
  return into;
}

/** Like `flatten`, where there is no element to receive attributes and modifiers. */
export function flattenContent(content: unknown, owner: string): Child[] {
  const leaves = flatten(content, owner);
  for (const leaf of leaves) {
    if (typeof leaf === "object" && !(leaf instanceof NodeBase) && (leaf instanceof Modifier || isPlain(leaf))) {
      refuseForeignMarkup(owner, leaf);
      throw new TypeError(
        `${owner} got ${isPlain(leaf) ? "a plain object" : "a modifier"} where only content can stand. ` +
          "Give attributes and modifiers to an element, and turn data into a string.",
      );
    }
  }
  return leaves as Child[];
}
