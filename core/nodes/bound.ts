import { ClassList } from "../attributes/classes.js";
import { MAX_HOPS, tooDeep } from "../markup/limits.js";
import type { Tag } from "../markup/tag-name.js";
import type { Output } from "../render/output.js";
import { compile } from "../render/program.js";
import type { Context, Scope } from "../render/scope.js";
import { NodeBase } from "../tree/base.js";
import { deepCopy } from "../tree/deep-copy.js";
import type { Element } from "../tree/element.js";
import { type Child, flatten, isPlain, type Leaf } from "../tree/items.js";
import { StandIn } from "../tree/node.js";

/** A node with a context's value bound to it. Unlike `provide`, this leaves it its role in a parent. */
export class Bound extends StandIn {
  constructor(
    source: NodeBase,
    private readonly context: Context<unknown>,
    private readonly value: unknown,
  ) {
    super(source);
    if (source.applyTo) this.applyTo = (parent) => source.applyTo?.(parent);
  }

  override clone(): this {
    return new Bound(this.source, this.context, deepCopy(this.value)) as this;
  }

  /** Another node with the same value bound to it. */
  _around(source: NodeBase): Bound {
    return new Bound(source, this.context, this.value);
  }

  /** A component may move the copy's attributes and children elsewhere, so each takes the value along. */
  override _open(): Element | undefined {
    const copy = this.source._open();
    if (!copy) return undefined;
    const { context, value } = this;
    const { _classes: classes, _parts: parts } = copy;
    const bind = (leaves: readonly Leaf[]) => leaves.map((leaf) => bindLeaf(leaf, context, value));
    copy.children = bind(copy.children) as Child[];
    copy._attributes = bindValue(copy._attributes, context, value);
    if (classes.pending)
      copy._classes = new ClassList(classes.names, bindValue(classes.pending, context, value), classes.settled);
    if (parts) copy._parts = Object.fromEntries(Object.entries(parts).map(([name, leaves]) => [name, bind(leaves)]));
    return copy;
  }

  override _write(out: Output, scope: Scope, parent: Tag): void {
    if (out.preparing) return this.keep(out, scope, parent);
    if (++out.hops > MAX_HOPS) throw tooDeep(`Content in ${parent.label}`);
    this.source._write(out, scope._with(this.context, this.value), parent);
    out.hops--;
  }

  private keep(out: Output, scope: Scope, parent: Tag): void {
    const prepared = new Bound(compile(out, [this.source], parent), this.context, this.value);
    out.withScope(scope, (out, scope) => prepared._write(out, scope, parent));
  }
}

/** Binds a context's value to one item. */
export function bindLeaf(leaf: Leaf, context: Context<unknown>, value: unknown): Leaf {
  if (leaf instanceof NodeBase) return new Bound(leaf, context, value);
  if (typeof leaf !== "function") return bindValue(leaf, context, value);
  return (scope) =>
    flatten(leaf(scope._with(context, value)), "A function").map((leaf) => bindLeaf(leaf, context, value)) as Child[];
}

/** Gives the context's value to every function within an attribute's value. */
function bindValue<T>(given: T, context: Context<unknown>, value: unknown): T {
  const bind = (inner: unknown) => bindValue(inner, context, value);
  if (typeof given === "function") return ((scope: Scope) => bind(given(scope._with(context, value)))) as T;
  if (Array.isArray(given)) return given.map(bind) as T;
  if (!isPlain(given)) return given;
  return Object.fromEntries(Object.entries(given).map(([name, inner]) => [name, bind(inner)])) as T;
}
