import { takeAttributes } from "../attributes/attribute-list.js";
import { MAX_HOPS, tooDeep } from "../markup/limits.js";
import type { Tag } from "../markup/tag-name.js";
import { NodeBase } from "../tree/base.js";
import type { Element } from "../tree/element.js";
import { type Child, type Content, flattenContent, type Item } from "../tree/items.js";
import { Prepared, StandIn } from "../tree/node.js";
import { Id } from "./generated-id.js";
import type { Output } from "./output.js";
import type { Scope } from "./scope.js";
import { writeAround } from "./write-around.js";
import { writeChildren, writeContent } from "./write-content.js";

/** Gives the items of a component's rendered root, from its children. It runs for each render, or once if prepared. */
export type Arrange = (children: Child[], self: Arrangement) => Item;

/** How a component arranges its children, and the names of its parts. */
export class Composite {
  constructor(
    readonly arrange: Arrange,
    readonly parts: readonly string[] = [],
  ) {}
}

/** What a component can ask for while it arranges its children. */
export class Arrangement {
  /** A copy of the component without its children, free to read and change. */
  readonly root: Element;
  /** @internal */ _id: Id | undefined;
  /** @internal */ _wrap: ((root: Element) => Content) | undefined;

  /** @internal */
  constructor(private readonly source: Element) {
    this.root = source._bare();
    this._id = undefined;
    this._wrap = undefined;
  }

  /** An id that is new each time the component appears. Derive more with `map`. */
  get id(): Id {
    return (this._id ??= new Id());
  }

  /** The items that were sent to this part with `part`. */
  part(name: string): Item<never, never> {
    return this.source._parts?.[name] as Item<never, never>;
  }

  /** Moves the root's attributes, other than its classes, into items for an inner element: all, or those named. */
  takeAttributes(...names: string[]): Item<never, never> {
    return takeAttributes(this.root, names) as Item<never, never>;
  }

  /** Renders something else in the root's place, usually with the finished root inside it. */
  wrap(around: (root: Element) => Content): void {
    this._wrap = around;
  }
}

export function writeComposite(out: Output, element: Element, scope: Scope, parent: Tag): void {
  if (element._classes.pending) return writeWithClasses(out, element, scope, parent);
  if (++out.hops > MAX_HOPS) throw tooDeep(element._tag.label);
  const self = new Arrangement(element);
  const { root } = self;

  const entries = element.children.some(isSetApart) ? setApart(element.children, root) : undefined;
  const children = entries?.children ?? element.children.slice();
  const items = element.arrange ? element.arrange(children, self) : element._composite?.arrange(children, self);
  if (entries !== undefined || root.children.length > 0 || !Array.isArray(items)) root.with(items);
  else if (items === children) root.children = children;
  else root._adopt(items.slice());
  if (entries) root.with(entries.trailing);

  // What stands in the root's place may take its classes and leave the root out, and then still needs their rules.
  if (self._wrap && root._requires) writeChildren(out, root._requires, scope, parent);
  if (self._id) {
    writeAround(
      out,
      flattenContent(self._wrap ? self._wrap(root) : root, parent.label),
      scope,
      parent,
      self._id._around(),
    );
  } else if (self._wrap) writeContent(out, self._wrap(root), scope, parent);
  else root._write(out, scope, parent);
  out.hops--;
}

function isSetApart(child: Child): boolean {
  return typeof child === "object" && ((child as NodeBase)._inHead || (child as NodeBase).applyTo !== undefined);
}

/** Head entries show nothing, so they are not arranged: they go before the content, unless they came after all of it. */
function setApart(given: readonly Child[], root: Element): { children: Child[]; trailing: Child[] } {
  const children: Child[] = [];
  const trailing: Child[] = [];
  for (const child of given) {
    if ((child as NodeBase)._inHead) trailing.push(child);
    else {
      root.with(trailing.splice(0));
      // A node's effect was for this element, and not for the wrappers that it is about to be given to.
      children.push(isSetApart(child) ? new StandIn(child as NodeBase) : child);
    }
  }
  return { children, trailing };
}

/** An arrangement may depend on the classes, so with computed ones it waits for the render. Its children need not. */
function writeWithClasses(out: Output, element: Element, scope: Scope, parent: Tag): void {
  const prepare = (child: Child) => (child instanceof NodeBase ? new Prepared(child) : child);
  const children = out.preparing ? element.children.map(prepare) : element.children;
  out.withScope(scope, (out, scope) => {
    const copy = element._open();
    copy.children = children;
    copy._classes = copy._classes.resolve(scope);
    writeComposite(out, copy, scope, parent);
  });
}
