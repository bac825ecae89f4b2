import { setAttribute, valueIndex } from "../attributes/attribute-list.js";
import type { Attributes } from "../attributes/types.js";
import { tagNamed } from "../markup/tag-name.js";
import { type AnyItem, readItems } from "../nodes/fragment.js";
import { type Arrange, Composite } from "../render/arrangement.js";
import type { HtmlAttributes } from "../attributes/by-tag.generated.js";
import { modifier, type Modifier, type NodeBase } from "../tree/base.js";
import { type Element, PlainElement } from "../tree/element.js";
import type { Item } from "../tree/items.js";
import { Blueprint } from "../tree/selector.js";

/** A function from items to an element, with attributes of type `A` and Bulma modifiers named `M`. */
export interface Factory<A = Attributes, M extends string = string> {
  (...items: Item<A, M>[]): Element<A, M>;
  /** The selector that it starts from, by which `split` and `matches` know its elements. */
  readonly selector: string;
}

/** An item for a component with the modifiers `M` and the attributes of the tag `T`. */
export type ComponentItem<M extends string = string, T extends keyof HtmlAttributes = "div"> = Item<
  HtmlAttributes[T],
  M
>;

/** The element that a component with the modifiers `M` and the attributes of the tag `T` gives. */
export type ComponentElement<M extends string = string, T extends keyof HtmlAttributes = "div"> = Element<
  HtmlAttributes[T],
  M
>;

/** What a component does beyond being one element. */
export interface ComponentOptions {
  /** Arranges the children at render time. It must be pure, and change only `self.root`. */
  arrange?: Arrange;
  /** The names that `part` can send items to. */
  parts?: readonly string[];
  /** Stylesheets and scripts that a document includes when the component is used. */
  requires?: readonly NodeBase[];
}

export function factory<A, M extends string = string>(selector: string, options: ComponentOptions = {}): Factory<A, M> {
  const blueprint = new Blueprint(selector);
  if (options.arrange) blueprint._composite = new Composite(options.arrange, options.parts);
  blueprint._requires = options.requires ?? null;
  const create = (...items: unknown[]) => new PlainElement<A, M>(blueprint, items);
  create.selector = selector;
  create._blueprint = blueprint;
  return create;
}

/**
 * Defines a component from the selector of its root. `M` names the Bulma modifiers it takes, and `T` the tag whose
 * attributes it takes.
 * @example const Figure = component("figure.image", (children) => [img({ src: "/a.png" }), figcaption(children)]);
 */
export function component<M extends string = string, T extends keyof HtmlAttributes = "div">(
  selector: string,
  options?: Arrange | ComponentOptions,
): Factory<HtmlAttributes[T], M> {
  return factory(selector, typeof options === "function" ? { arrange: options } : options);
}

/**
 * Sends items to a named inner part of a component.
 * @example Table(part("body", { id: "rows" }))
 */
export function part(name: string, ...items: AnyItem[]): Modifier {
  const leaves = readItems(items, "part()");
  return modifier((element) => {
    const names = element._composite?.parts ?? [];
    if (!names.includes(name)) {
      const owner = `<${[element.tag, ...element._classes.names.slice(0, 1)].join(".")}>`;
      const known = names.length > 0 ? `Its parts are: ${names.join(", ")}.` : "It has no parts.";
      throw new TypeError(`${owner} has no part "${name}". ${known}`);
    }
    element._parts = { ...element._parts, [name]: [...(element._parts?.[name] ?? []), ...leaves] };
  });
}

/** Changes the tag of an element or component. For attributes that only the new tag has, use `anyAttributes`. */
export function asTag(name: string): Modifier {
  const tag = tagNamed(name);
  return modifier((element) => (element._tag = tag));
}

/**
 * Gives an element attributes that its type does not list.
 * @example Button(anyAttributes({ "@click": "open = true" }), "Open")
 */
export function anyAttributes(attributes: Attributes): Modifier {
  const leaves = readItems(attributes, "anyAttributes()");
  return modifier((element) => element.with(leaves));
}

/** Sets attributes only where the element has neither been given them nor had them removed. For use when arranging. */
export function defaults(attributes: Attributes): Modifier {
  const entries = Object.entries(attributes).map(([name, value]) => ({ key: name.toLowerCase(), name, value }));
  return modifier((element) => {
    for (const { key, name, value } of entries) {
      if (valueIndex(element._attributes, key) < 0) setAttribute(element, name, value);
    }
  });
}
