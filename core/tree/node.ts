import { Tag } from "../markup/tag-name.js";
import { Output } from "../render/output.js";
import { compile, type Program } from "../render/program.js";
import { render } from "../render/render.js";
import type { Scope } from "../render/scope.js";
import { writeChildren } from "../render/write-content.js";
import { NodeBase } from "./base.js";
import { copyFields, deepCopy } from "./deep-copy.js";
import type { Element } from "./element.js";
import { flatten, flattenContent, isPlain, type Leaf } from "./items.js";

/** A piece of a page: an element, a fragment, raw markup and so on. */
export abstract class Node extends NodeBase {
  /** Returns an immutable node that renders the same, with all the work that can be done once already done. */
  prepare(): Node {
    return prepareLeaves(flatten(this, "prepare()"));
  }

  /** Renders the node. */
  override toString(): string {
    return render(this);
  }

  /** @internal Hono's JSX and its `html` tag then take the text as markup. `document/hono.ts` adds assets and ids. */
  get isEscaped(): boolean {
    return true;
  }
}

/** Items with no element around them. An element that receives a fragment receives its items. */
export class Fragment extends Node {
  /** @internal */ _items: readonly Leaf[];

  /** @internal */
  constructor(items: readonly Leaf[]) {
    super();
    this._items = items;
  }

  override clone(): this {
    return copyFields(this, Object.create(Object.getPrototypeOf(this) as object) as this);
  }

  /** @internal */
  override _write(out: Output, scope: Scope, parent: Tag): void {
    writeChildren(out, flattenContent(this, parent.label), scope, parent);
  }
}

/** A node that takes the place of another, and plays the same role in a parent. */
export class StandIn extends Node {
  constructor(readonly source: NodeBase) {
    super();
  }

  override get _element(): Element | undefined {
    return this.source._element;
  }

  override get _inHead(): boolean {
    return this.source._inHead;
  }

  override _open(): Element | undefined {
    return this.source._open();
  }

  override _write(out: Output, scope: Scope, parent: Tag): void {
    this.source._write(out, scope, parent);
  }
}

/** A node rendered ahead. The source is kept for parents that alter it, and for places with other rules, such as XML. */
export class Prepared extends StandIn {
  /** By place. */
  private readonly programs: Program[] = [];

  constructor(source: NodeBase) {
    super(source);
    if (source.applyTo) this.applyTo = (parent) => source.applyTo?.(parent);
  }

  programFor(place: number, parent: Tag): Program {
    return (this.programs[place] ??= compile(new Output(place), [this.source], parent));
  }

  override _write(out: Output, scope: Scope, parent: Tag): void {
    this.programFor(out.place, parent)._write(out, scope, parent);
  }
}

/** Takes a snapshot of the leaves, and renders each node in it. */
export function prepareLeaves(leaves: Leaf[]): Node {
  const owner = new Tag("", "prepare()");
  const items = deepCopy(leaves).map((leaf) => {
    if (typeof leaf !== "object" || leaf instanceof Prepared || isPlain(leaf)) return leaf;
    if (leaf instanceof NodeBase) {
      const prepared = new Prepared(leaf);
      prepared.programFor(0, owner);
      return prepared;
    }
    // Modifiers pass. Promises and async iterables get the error that they get anywhere else in the tree.
    if (!("applyTo" in leaf)) compile(new Output(0), [leaf], owner);
    return leaf;
  });
  return items.length === 1 && items[0] instanceof Prepared ? items[0] : new Fragment(items);
}
