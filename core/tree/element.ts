import { type AttributeList, getAttribute, readAttributes, setAttributes } from "../attributes/attribute-list.js";
import { addClasses, ClassChange, type ClassList, classNames } from "../attributes/classes.js";
import type { Attributes, AttributeValue } from "../attributes/types.js";
import { MAX_DEPTH } from "../markup/limits.js";
import { type Tag, tagNamed } from "../markup/tag-name.js";
import { type Arrangement, Composite } from "../render/arrangement.js";
import type { Output } from "../render/output.js";
import type { Scope } from "../render/scope.js";
import { writeElement } from "../render/write-element.js";
import { Modifier, NodeBase } from "./base.js";
import { copyFields } from "./deep-copy.js";
import { type Child, flatten, isPlain, type Item, type Leaf, type List } from "./items.js";
import { Node } from "./node.js";
import { type Blueprint, blueprintOf } from "./selector.js";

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
  children!: Child[];
  /** @internal */ _tag!: Tag;
  /** @internal */ _classes!: ClassList;
  /** @internal */ _attributes!: AttributeList | null;
  /** @internal */ _composite!: Composite | null;
  /** @internal Items sent to named parts. */ _parts!: Record<string, Leaf[]> | null;
  /** @internal Head entries that are written before the element. */ _requires!: readonly NodeBase[] | null;

  constructor(selector: string, ...items: Item<A, M>[]) {
    super();
    setUp.call(this as Element, blueprintOf(selector), items);
  }

  /**
   * Define this in a subclass to arrange the children at render time. It returns the items of the rendered element,
   * and must change neither this element nor its children.
   */
  arrange?(children: Child[], self: Arrangement): Item;

  /** Adds content, attributes and modifiers to this element, and returns it. */
  with(...items: Item<A, M>[]): this {
    receive(this as Element, items, 0);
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
    new ClassChange([], (name) => removed.includes(name)).applyTo(this as Element);
    return this;
  }

  /** Adds the class if `on`, else removes it; without `on`, flips it. Returns the element. */
  toggleClass(name: string, on: boolean = !this.hasClass(name)): this {
    if (!on) return this.removeClass(name);
    this._classes = addClasses(this._classes, name);
    return this;
  }

  /** @internal Takes `items` over in place of the children. */
  _adopt(items: unknown[]): void {
    this.children = items as Child[];
    adopt(this as Element, items);
  }

  /** @internal A plain element with this one's tag, classes and attributes, and no children. */
  _bare(): Element {
    const copy = new PlainElement(this, []);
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

/** Takes `items` over as the list of children. */
function setUp(this: Element, blueprint: Blueprint, items: unknown[]): void {
  this.children = items as Child[];
  this._tag = blueprint._tag;
  this._classes = blueprint._classes;
  this._attributes = blueprint._attributes && blueprint._attributes.slice();
  this._composite = blueprint._composite;
  this._parts = null;
  this._requires = blueprint._requires;
  if (items.length > 0) adopt(this, items);
}

/** Makes an `Element` without its chain of constructors and a second argument array, which saves a third of the time. */
export const PlainElement = /* @__PURE__ */ Object.assign(setUp, { prototype: Element.prototype }) as unknown as new <
  A,
  M extends string,
>(
  blueprint: Blueprint,
  items: unknown[],
) => Element<A, M>;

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
      while (index < count) receive(element, items[index++], 0);
      return;
    }
  }
  for (; kept < count; kept++) items.pop();
}

function receive(element: Element, item: unknown, depth: number): void {
  if (typeof item === "string") element.children.push(item);
  else if (item instanceof NodeBase && (item as List)._items === undefined) {
    element.children.push(item);
    item.applyTo?.(element);
  } else if (Array.isArray(item) && depth < MAX_DEPTH) {
    for (let index = 0; index < item.length; index++) receive(element, item[index], depth + 1);
  } else if (item instanceof Modifier) item.applyTo(element);
  else if (isPlain(item)) setAttributes(element, item);
  else if (item !== undefined && item !== null && item !== false) {
    for (const leaf of flatten(item, element._tag.label, [], depth)) {
      if (leaf instanceof NodeBase || leaf instanceof Modifier || isPlain(leaf)) receive(element, leaf, depth);
      else element.children.push(leaf);
    }
  }
}

/**
 * Makes an element from a selector. With no tag in it, the tag is `div`.
 * @example el("a.button#go[href='/']", "Go")
 */
export function el(selector: string, ...items: Item[]): Element {
  return new PlainElement(blueprintOf(selector), items);
}
