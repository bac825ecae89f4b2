import { classNames } from "../../../core/internal.js";
import { isElement, type ParsedElement, type ParsedNode } from "../parse.js";
import { declaresEncoding } from "../tag-kinds.js";

/** An element of the input, with what the converter asks about it. */
export interface Source extends ParsedElement {
  classes: string[];
  children: SourceNode[];
  /** Which of `SURROUNDINGS` lie around it. */
  inside: readonly string[];
  /** The comments before it, and after it if it is the last. */
  notes?: string[];
  notesAfter?: string[];
}

/** Text, a comment that a program reads, or an element. */
export type SourceNode = string | { comment: string } | Source;

const SURROUNDINGS = ["form", ".field", ".control", ".table", ".content", ".menu-list", ".tabs", ".breadcrumb"];

/** Conditional comments, server-side includes and Knockout's bindings must stay in the markup. */
const FOR_A_PROGRAM = /^(\[if |\[endif\]|<!\[endif\]|#\w|\s*\/?ko\b)/;

/** Whether a node of the input is an element. */
export function isSource(node: SourceNode | undefined): node is Source {
  return isElement(node);
}

/** Whether an element fits a selector of one tag, one class or both. */
export function fits(node: SourceNode | undefined, selector: string): boolean {
  const [tag, name] = selector.split(".");
  return isSource(node) && (!tag || node.tag === tag) && (!name || node.classes.includes(name));
}

/** Every element among the nodes, at any depth. */
export function elementsIn(nodes: readonly SourceNode[], into: Source[] = []): Source[] {
  for (const node of nodes) {
    if (!isSource(node)) continue;
    into.push(node);
    elementsIn(node.children, into);
  }
  return into;
}

function readElement({ tag, space, attributes, children }: ParsedElement, inside: readonly string[]): Source {
  const classes = [...new Set(classNames(attributes.get("class") ?? ""))];
  const source: Source = { tag, space, attributes, classes, children: [], inside };
  if (children.length === 0) return source;
  const added = SURROUNDINGS.filter((name) => (name === "form" ? tag === name : classes.includes(name.slice(1))));
  source.children = readSource(children, added.length > 0 ? [...new Set([...inside, ...added])] : inside, source);
  return source;
}

/** Reads parsed nodes. A comment for people leaves the markup, and becomes a note on the element beside it. */
export function readSource(
  nodes: readonly ParsedNode[],
  inside: readonly string[] = [],
  parent?: Source,
): SourceNode[] {
  const read: SourceNode[] = [];
  let notes: string[] = [];
  for (const node of nodes) {
    const last = read.at(-1);
    if (typeof node === "string") {
      if (typeof last === "string") read[read.length - 1] = last + node;
      else read.push(node);
    } else if (!isElement(node)) {
      if (FOR_A_PROGRAM.test(node.comment)) read.push(node);
      else if (!node.comment.startsWith("?xml")) notes.push(node.comment);
    } else if (!declaresEncoding(node)) {
      const source = readElement(node, inside);
      if (notes.length > 0) source.notes = notes.concat(source.notes ?? []);
      notes = [];
      read.push(source);
    }
  }
  if (notes.length > 0) {
    const last = read.findLast(isSource);
    if (last) last.notesAfter = notes;
    else if (parent) parent.notes = notes;
  }
  return read;
}
