import { ClassList } from "../attributes/classes.js";
import type { Output } from "../render/output.js";
import { compile } from "../render/program.js";
import { type Context, Scope } from "../render/scope.js";
import { NodeBase } from "../tree/base.js";
import { deepCopy } from "../tree/deep-copy.js";
import type { Element } from "../tree/element.js";
import { MAX_HOPS, tooDeep } from "../tree/errors.js";
import { type Child, type Dynamic, flatten, isPlain, type Leaf, markHandled } from "../tree/items.js";
import { Fragment, type Node, prepareLeaves, StandIn } from "../tree/node.js";
import type { Tag } from "../tree/tag.js";
import type { AnyItem } from "./fragment.js";

/** Makes a hole that is filled from the template's data. It can stand for content or for an attribute's value. */
export type Bind<Data> = <T>(read: (data: Data) => T) => Dynamic<T>;

type Key = Context<unknown[] | undefined>;

/** A node of a template, with the values for its holes. */
class Filled extends StandIn {
  constructor(
    source: NodeBase,
    private readonly key: Key,
    private readonly values: unknown[],
  ) {
    super(source);
    if (source.applyTo) this.applyTo = (parent) => source.applyTo?.(parent);
  }

  override clone(): this {
    return new Filled(this.source, this.key, deepCopy(this.values)) as this;
  }

  /** A component may move the copy's attributes and children elsewhere, so each takes the values along. */
  override _open(): Element | undefined {
    const copy = this.source._open();
    if (!copy) return undefined;
    const { key, values } = this;
    const { _classes: classes, _parts: parts } = copy;
    const fill = (leaves: readonly Leaf[]) => leaves.map((leaf) => fillLeaf(leaf, key, values));
    copy.children = fill(copy.children) as Child[];
    copy._attributes = fillValue(copy._attributes, key, values);
    if (classes.pending)
      copy._classes = new ClassList(classes.names, fillValue(classes.pending, key, values), classes.settled);
    if (parts) copy._parts = Object.fromEntries(Object.entries(parts).map(([name, leaves]) => [name, fill(leaves)]));
    return copy;
  }

  override _write(out: Output, scope: Scope, parent: Tag): void {
    if (out.preparing) return this.keep(out, scope, parent);
    if (++out.hops > MAX_HOPS) throw tooDeep(`A template in ${parent.label}`);
    this.source._write(out, scope._with(this.key, this.values), parent);
    out.hops--;
  }

  private keep(out: Output, scope: Scope, parent: Tag): void {
    const prepared = new Filled(compile(out, [this.source], parent), this.key, this.values);
    out.withScope(scope, (out, scope) => prepared._write(out, scope, parent));
  }
}

function fillLeaf(leaf: Leaf, key: Key, values: unknown[]): Leaf {
  if (leaf instanceof NodeBase) return new Filled(leaf, key, values);
  if (typeof leaf !== "function") return fillValue(leaf, key, values);
  return (scope) =>
    flatten(leaf(scope._with(key, values)), "A template").map((leaf) => fillLeaf(leaf, key, values)) as Child[];
}

/** Gives the values to every function within an attribute's value. */
function fillValue<T>(value: T, key: Key, values: unknown[]): T {
  const fill = (inner: unknown) => fillValue(inner, key, values);
  if (typeof value === "function") return ((scope: Scope) => fill(value(scope._with(key, values)))) as T;
  if (Array.isArray(value)) return value.map(fill) as T;
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, fill(inner)])) as T;
}

/** Reads a list at the call, as an element does. */
function settle(value: object): unknown {
  markHandled(value);
  return Symbol.iterator in value && !ArrayBuffer.isView(value) ? [...(value as Iterable<unknown>)] : value;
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
    return only ? new Filled(only, key, values) : new Fragment(leaves.map((leaf) => fillLeaf(leaf, key, values)));
  };
}
