import { MAX_DEPTH } from "../markup/limits.js";
import { type Context, Scope } from "../render/scope.js";
import { NodeBase } from "../tree/base.js";
import { type Dynamic, flatten, markHandled } from "../tree/items.js";
import { Fragment, type Node, prepareLeaves } from "../tree/node.js";
import { bindLeaf, Bound } from "./bound.js";
import type { AnyItem } from "./fragment.js";

/** Makes a hole that is filled from the template's data. It can stand for content or for an attribute's value. */
export type Bind<Data> = <T>(read: (data: Data) => T) => Dynamic<T>;

type Key = Context<unknown[] | undefined>;

/** Reads a list at the call, as an element does. */
function settle(value: object, depth = 0): unknown {
  markHandled(value);
  if (!(Symbol.iterator in value) || ArrayBuffer.isView(value) || depth > MAX_DEPTH) return value;
  const list = [...(value as Iterable<unknown>)];
  for (let index = 0; index < list.length; index++) {
    const entry = list[index];
    if (typeof entry === "object" && entry !== null && !(entry instanceof NodeBase))
      list[index] = settle(entry, depth + 1);
  }
  return list;
}

/**
 * Prepares content once, with holes that are filled from data. `build` runs once; each `bind` runs for each call.
 * @example
 * const Row = template<Order>((bind) => tr(td(a({ href: bind((o) => o.url) }, bind((o) => o.customer)))));
 * Table(each(orders, Row));
 */
export function template<Data>(build: (bind: Bind<Data>) => AnyItem): (data: Data) => Node {
  const key: Key = { fallback: undefined };
  const readers: ((data: Data) => unknown)[] = [];
  let built = false;

  const bind = <T>(read: (data: Data) => T): Dynamic<T> => {
    if (built)
      throw new TypeError("bind() was called after its template was built. Call it outside render-time functions.");
    const index = readers.push(read) - 1;
    return (scope) => {
      const values = scope instanceof Scope ? scope.get(key) : undefined;
      if (values) return values[index] as T;
      throw new TypeError("A hole from bind() was used outside its template, or as a branch. Decide inside bind().");
    };
  };
  const items = flatten(build(bind), "template()");
  built = true;
  const leaves = flatten(prepareLeaves(items), "template()");
  const only = leaves.length === 1 && leaves[0] instanceof NodeBase ? leaves[0] : undefined;

  return (data) => {
    const values = new Array<unknown>(readers.length);
    for (let index = 0; index < readers.length; index++) {
      const value = (readers[index] as (data: Data) => unknown)(data);
      values[index] = typeof value === "object" && value !== null ? settle(value) : value;
    }
    return only ? new Bound(only, key, values) : new Fragment(leaves.map((leaf) => bindLeaf(leaf, key, values)));
  };
}
