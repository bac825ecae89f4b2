import { splitDeclarations, styleText } from "../../../core/internal.js";
import { isSource, type Source, type SourceNode } from "./source-tree.js";

/** What the kit may add to an element: attributes for accessibility, and those that its script and CSS go by. */
const ADDABLE = /^(aria-.*|role|tabindex|id|for|scope|data-bk-.*|popover|popovertarget|command|commandfor)$/;

/** Whether a button with no `type` may submit a form. A field of a fragment may be meant for one. */
export function maySubmit({ tag, inside, attributes }: Source): boolean {
  const isInForm = attributes.has("form") || inside.some((name) => /^(form|\.field|\.control)$/.test(name));
  return tag === "button" && !attributes.has("type") && isInForm;
}

function isSameStyle(wanted: string, found: string): boolean {
  const count = (css: string) => splitDeclarations(css).declarations.filter((text) => text.trim() !== "").length;
  return styleText([wanted], "") === found && count(wanted) === count(found);
}

/** Whether the two have the same tag, classes and attributes, but for what the kit may add. */
export function isSameTag(wanted: Source, found: Source): boolean {
  if (wanted.tag !== found.tag || wanted.classes.length !== found.classes.length) return false;
  const classes = new Set(found.classes);
  if (!wanted.classes.every((name) => classes.has(name))) return false;
  for (const [name, value] of wanted.attributes) {
    const other = found.attributes.get(name);
    if (name !== "class" && other !== value && !(name === "style" && isSameStyle(value, other ?? ""))) return false;
  }
  for (const [name, value] of found.attributes) {
    const isPlainButton = name === "type" && value === "button" && wanted.tag === "button" && !maySubmit(wanted);
    if (!wanted.attributes.has(name) && !ADDABLE.test(name) && !isPlainButton) return false;
  }
  return true;
}

/**
 * Compares nodes of the input with those that were rendered for them, but not the insides of those in `cut`.
 * Each element that differs, or holds one that does, is added to `differing`, innermost first.
 */
export function areSame(
  wanted: readonly SourceNode[],
  found: readonly SourceNode[],
  { cut, differing }: { cut?: ReadonlySet<Source>; differing?: Set<Source> } = {},
): boolean {
  let same = wanted.length === found.length;
  for (const [index, node] of wanted.entries()) {
    if (!same && !differing) break;
    const other = found[index];
    if (!isSource(node)) same &&= JSON.stringify(node) === JSON.stringify(other);
    else if (!isSource(other)) same = false;
    else if (
      !(cut?.has(node) || areSame(node.children, other.children, { cut, differing })) ||
      !isSameTag(node, other)
    ) {
      differing?.add(node);
      same = false;
    }
  }
  return same;
}
