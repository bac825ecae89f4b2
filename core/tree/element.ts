import { addClasses, ClassChange, type ClassList, classNames } from "../attributes/classes.js";
import { type AttributeList, getAttribute, readAttributes, setAttributes } from "../attributes/list.js";
import type { Attributes, AttributeValue } from "../attributes/types.js";
import { type Arrangement, Composite } from "../compose/arrangement.js";
import type { Output } from "../render/output.js";
import type { Scope } from "../render/scope.js";
import { writeElement } from "../render/write-element.js";
import { Modifier, NodeBase } from "./base.js";
import { copyFields } from "./deep-copy.js";
import { type Child, flatten, isPlain, type Item, type Leaf } from "./items.js";
import { Node } from "./node.js";
import { type Blueprint, blueprintOf } from "./selector.js";
import { Tag, tagNamed } from "./tag.js";

/**
 * An HTML, SVG or XML element. `A` types its attributes and `M` names the Bulma modifiers it takes.
 * @example
 * class Badge extends Element {
 *   constructor(...items: Item[]) {
 *     super("span.badge", ...items);
 *   }
 * }
 */
export class Element<A = Attributes, M extends string = string> extends Node {
  /** The content, in order. */
  children: Child[];
  /** @internal */ _tag: Tag;
  /** @internal */ _classes: ClassList;
  /** @internal */ _attributes: AttributeList | null;
  /** @internal */ _composite: Composite | null;
  /** @internal Items sent to named parts. */ _parts: Record<string, Leaf[]> | null;
  /** @internal Head entries that are written before the element. */ _requires: readonly NodeBase[] | null;

  constructor(selector: string, ...items: Item<A, M>[]);
  /** @internal Takes `items` over as its list of children. */
  constructor(blueprint: Blueprint, items: unknown[]);
  constructor(from: string | Blueprint, ...rest: unknown[]) {
    super();
    const isBlueprint = (from as Blueprint | undefined)?._tag instanceof Tag && Array.isArray(rest[0]);
    const blueprint = isBlueprint ? (from as Blueprint) : blueprintOf(from as string);
    const items = isBlueprint ? (rest[0] as unknown[]) : rest;
    this.children = items as Child[];
    this._tag = blueprint._tag;
    this._classes = blueprint._classes;
    this._attributes = blueprint._attributes && blueprint._attributes.slice();
    this._composite = blueprint._composite;
    this._parts = null;
    this._requires = blueprint._requires;
    adopt(this as Element, items);
  }

  /**
   * Define this in a subclass to arrange the children at render time. It returns the items of the rendered element,
   * and must change neither this element nor its children.
   */
  arrange?(children: Child[], self: Arrangement): Item;

  /** Adds content, attributes and modifiers to this element, and returns it. */
  with(...items: Item<A, M>[]): this {
    receive(this as Element, items);
    return this;
  }

  /** Returns a deep, independent copy. A subclass with `#private` fields must override this to copy them. */
  override clone(): this {
    const prototype = Object.getPrototypeOf(this) as object;
    return copyFields(this, (prototype === Element.prototype ? this._bare() : Object.create(prototype)) as this);
  }

  /** The tag name. */
  get tag(): string {
    return this._tag.name;
  }

  set tag(name: string) {
    this._tag = tagNamed(name);
  }

  /** A snapshot of the attributes. Change them with `with`. */
  get attributes(): Readonly<Attributes> {
    return readAttributes(this);
  }

  /** One attribute as it was given (a function stays a function), or `undefined` if the element has none. */
  getAttribute(name: string): AttributeValue {
    return getAttribute(this, name);
  }

  /** Whether the element has this class. Classes computed at render time do not count. */
  hasClass(name: string): boolean {
    return this._classes.names.includes(name);
  }

  /** Removes classes, and returns the element. */
  removeClass(...names: string[]): this {
    const removed = names.flatMap(classNames);
    new ClassChange([], (name) => removed.includes(name)).applyTo(this);
    return this;
  }

  /** Adds the class if `on`, else removes it; without `on`, flips it. Returns the element. */
  toggleClass(name: string, on: boolean = !this.hasClass(name)): this {
    if (!on) return this.removeClass(name);
    this._classes = addClasses(this._classes, name);
    return this;
  }

  /** @internal A plain element with this one's tag, classes and attributes, and no children. */
  _bare(): Element {
    const copy = new Element(this, []);
    copy._composite = null;
    return copy;
  }

  /** @internal */
  override get _element(): Element {
    return this as Element;
  }

  /** @internal */
  override _open(): Element {
    const copy = this._bare();
    copy.children = this.children.slice();
    copy._composite = this.arrange ? new Composite(this.arrange.bind(this)) : this._composite;
    copy._parts = this._parts;
    return copy;
  }

  /** @internal */
  override _write(out: Output, scope: Scope, parent: Tag): void {
    writeElement(out, this as Element, scope, parent);
  }
}

/** The common items, sorted within the argument array itself, which saves an array for each element. */
function adopt(element: Element, items: unknown[]): void {
  const count = items.length;
  let kept = 0;
  for (let index = 0; index < count; index++) {
    const item = items[index];
    if (typeof item === "string" || (item instanceof Element && item.applyTo === undefined)) items[kept++] = item;
    else if (typeof item === "number") items[kept++] = `${item}`;
    else if (item instanceof ClassChange) item.applyTo(element);
    else if (!Array.isArray(item) && isPlain(item)) setAttributes(element, item);
    else if (item !== undefined && item !== null && item !== false) {
      element.children = items.slice(0, kept) as Child[];
      return receive(element, items.slice(index));
    }
  }
  for (; kept < count; kept++) items.pop();
}

function receive(element: Element, items: unknown[]): void {
  for (const leaf of flatten(items, element._tag.label)) {
    if (typeof leaf === "string") element.children.push(leaf);
    else if (leaf instanceof NodeBase) {
      element.children.push(leaf);
      leaf.applyTo?.(element);
    } else if (leaf instanceof Modifier) leaf.applyTo(element);
    else if (isPlain(leaf)) setAttributes(element, leaf);
    else element.children.push(leaf);
  }
}

/**
 * Makes an element from a selector. With no tag in it, the tag is `div`.
 * @example el("a.button#go[href='/']", "Go")
 */
export function el(selector: string, ...items: Item[]): Element {
  return new Element(blueprintOf(selector), items);
}
