import { type Child, type Content, elementOf, type Factory, matches } from "../../core/index.js";
import { MAX_DEPTH } from "../../core/internal.js";
import { tr } from "../../core/tags/html.js";

/** Whether an item is a list of cells, by having one and nothing that is a row or more. */
function isCellList(item: unknown): item is unknown[] {
  if (!Array.isArray(item)) return false;
  const leaves = item.flat(MAX_DEPTH) as Child[];
  const isLarger = (leaf: Child) => matches(leaf, "tr", "caption", "colgroup", "thead", "tbody", "tfoot");
  const isContent = (leaf: Child) => /^(string|number|bigint)$/.test(typeof leaf) || elementOf(leaf) !== undefined;
  return leaves.some(isContent) && !leaves.some(isLarger);
}

/** Lists are flattened as an element receives them, so a list of rows, each a list of cells, is recognised before. */
function withListsAsRows(item: unknown): unknown {
  if (item instanceof Promise) return item.then(withListsAsRows);
  if (typeof item === "function") return (scope: unknown) => withListsAsRows(item(scope));
  const isBlank = (entry: unknown) =>
    Array.isArray(entry) && entry.length > 0 && entry.every((cell) => (cell ?? null) === null);
  if (!Array.isArray(item) || !item.some(isCellList)) return item;
  // An empty value still takes its cell, so that no column shifts.
  const row = (cells: unknown[]) => tr(cells.map((cell) => cell ?? "") as Content);
  return item.map((entry: unknown) => (isCellList(entry) || isBlank(entry) ? row(entry as unknown[]) : entry));
}

/** Makes a component read each list of cells in a list, or beside another, as a row. */
export function takingLists<A, M extends string>(make: Factory<A, M>): Factory<A, M> {
  const create = (...items: unknown[]) => {
    const areRows =
      items.filter(isCellList).length > 1 && !items.some((item) => Array.isArray(item) && item.some(isCellList));
    return make(...((areRows ? withListsAsRows(items) : items.map(withListsAsRows)) as never[]));
  };
  return Object.assign(create, make);
}
