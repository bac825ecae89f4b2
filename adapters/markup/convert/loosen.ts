import { fits, isSource, type Source, type SourceNode } from "./source-tree.js";

/** Wrappers that a component adds around each child, and not around a run of them. */
const AROUND_EACH = /^(li|t[dh]|option|div\.(column|cell|level-item|card-footer-item|panel-block|card-image))$/;

/** Wrappers that read best when all of them are written out, or none. */
const ALL_OR_NONE = /^(t[dh]|div\.(column|cell|level-item))$/;

/** Wrappers that a component adds only around text. */
const AROUND_TEXT = /^(span|option|label\.label|span\.file-label|p\.(menu-label|panel-heading))$/;

function canGo(source: Source, wrapper: string): boolean {
  const { attributes, classes, children, notes, notesAfter } = source;
  const selector = wrapper.replace("!", "");
  if (!fits(source, selector) || notes || notesAfter || classes.length > (selector.includes(".") ? 1 : 0)) return false;
  if (wrapper !== selector)
    return children.length === 0 && [...attributes.keys()].every((name) => /^(class|aria-hidden)$/.test(name));
  if (attributes.size > classes.length || children.length === 0) return false;
  if (AROUND_TEXT.test(selector)) return children.length === 1 && typeof children[0] === "string";
  return children.length === 1 || !AROUND_EACH.test(selector);
}

function without(nodes: readonly SourceNode[], wrappers: readonly string[]): SourceNode[] {
  const going = wrappers.filter(
    (wrapper) => !ALL_OR_NONE.test(wrapper) || nodes.every((node) => isSource(node) && canGo(node, wrapper)),
  );
  return nodes.flatMap((node) => {
    const wrapper = isSource(node) && going.find((wrapper) => canGo(node, wrapper));
    if (!wrapper) return node;
    return without(
      node.children,
      wrappers.filter((other) => other !== wrapper),
    );
  });
}

/** The ways to leave wrappers out of some children, from the most to the fewest. The children as they are is not one. */
export function loosened(children: readonly SourceNode[], wrappers: readonly string[]): SourceNode[][] {
  if (wrappers.length === 0) return [];
  const choices = [wrappers, ...wrappers.map((_, index) => wrappers.toSpliced(wrappers.length - 1 - index, 1))];
  const same = (a: readonly SourceNode[], b: readonly SourceNode[]) =>
    a.length === b.length && a.every((node, index) => node === b[index]);
  const ways: SourceNode[][] = [];
  for (const way of choices.map((choice) => without(children, choice))) {
    if (![children, ...ways].some((other) => same(other, way))) ways.push(way);
  }
  return ways;
}
