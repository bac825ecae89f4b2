import type { AnyAttributes } from "../attributes/by-tag.generated.js";
import { deepCopy } from "../tree/deep-copy.js";
import { flatten, isPlain, type Item, type Leaf } from "../tree/items.js";
import { Fragment, type Node, prepareLeaves } from "../tree/node.js";

/** An item for an element that is not known yet, which may have the attributes of any tag. */
export type AnyItem = Item<AnyAttributes>;

/** Flattens items that will be used later. Attributes are read now, as an element would read them. */
export function readItems(items: unknown, owner: string): Leaf[] {
  return flatten(items, owner).map((leaf) => (isPlain(leaf) ? deepCopy(leaf) : leaf));
}

/** Groups items with no element around them. An element that receives the group receives each item. */
export function fragment(...items: AnyItem[]): Node {
  return new Fragment(readItems(items, "fragment()"));
}

/** Prepares a list of items, as `prepare()` on a node prepares one. */
export function prepare(...items: AnyItem[]): Node {
  return prepareLeaves(flatten(items, "prepare()"));
}
