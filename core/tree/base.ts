import type { Tag } from "../markup/tag-name.js";
import type { Output } from "../render/output.js";
import type { Scope } from "../render/scope.js";
import type { Element } from "./element.js";

/**
 * What the renderer needs of a node. Nodes are recognised by this class alone, so data cannot pose as one.
 * `Node` adds the methods that call the renderer.
 */
export abstract class NodeBase {
  declare private readonly nodeBrand: never;

  /** Define this to change each element that receives the node, as a modifier does. */
  applyTo?(parent: Element): void;

  /** Returns a deep, independent copy. Immutable nodes return themselves. */
  clone(): this {
    return this;
  }

  /** @internal */
  abstract _write(out: Output, scope: Scope, parent: Tag): void;

  /** @internal The element that this node is or stands for, to be read and not changed. */
  get _element(): Element | undefined {
    return undefined;
  }

  /** @internal A copy of `_element` that a component may change. */
  _open(): Element | undefined {
    return undefined;
  }

  /** @internal True for head entries, which show nothing where they stand. */
  get _inHead(): boolean {
    return false;
  }
}

/** An item that changes the element that receives it. `Name` lists the Bulma modifiers it may write. */
export abstract class Modifier<out Name extends string = never> {
  declare protected readonly names: Name;

  /** Makes the change. */
  abstract applyTo(element: Element): void;
}

class Change extends Modifier {
  constructor(readonly applyTo: (element: Element) => void) {
    super();
  }
}

/**
 * Makes a modifier from a function that changes the receiving element.
 * @example const newTab = modifier((link) => link.with({ target: "_blank", rel: "noopener" }));
 */
export function modifier(change: (element: Element) => unknown): Modifier {
  return new Change(change);
}
