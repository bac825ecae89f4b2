import { cannotTake } from "../markup/errors.js";
import { escapeXml } from "../markup/escape.js";
import type { Tag } from "../markup/tag-name.js";
import { CODE, type Output, TEXT } from "../render/output.js";
import type { Scope } from "../render/scope.js";
import { Fragment, Node } from "../tree/node.js";

export class Raw extends Node {
  constructor(readonly html: string) {
    super();
  }

  override _write(out: Output, _scope: Scope, _parent: Tag): void {
    out.add(this.html);
  }
}

class Comment extends Raw {
  override _write(out: Output, scope: Scope, parent: Tag): void {
    if (out.place & (TEXT | CODE)) throw new TypeError(`${parent.label} holds only text, and not a comment.`);
    super._write(out, scope, parent);
  }
}

/** Writes markup as it is, with no escaping and no checks. Never give it text from a user. */
export function raw(html: string): Node {
  if (typeof html !== "string") throw cannotTake("raw()", html, "Give it a string.");
  return new Raw(html);
}

/** Writes an HTML comment that its text cannot end. */
export function comment(text: string): Node {
  if (typeof text !== "string") throw cannotTake("comment()", text, "Give it a string.");
  // XML allows no two hyphens in a comment, and none at its end.
  return new Comment(
    `<!--${escapeXml(text)
      .replaceAll("&amp;", "&")
      .replace(/-(?=-|$)/g, "- ")}-->`,
  );
}

/**
 * Makes text of a value of unknown type, so that data is never taken as attributes or as a list.
 * `null` and `undefined` give nothing, booleans show, and an object needs a `toString` of its own class.
 */
export function text(value: unknown): Node {
  if (value === null || value === undefined) return new Fragment([]);
  const hasText = typeof value === "object" ? hasOwnText(value) : typeof value !== "function";
  if (!hasText) throw cannotTake("text()", value, "Turn it into a string first, for example with JSON.stringify.");
  return new Fragment([(value as { toString(): string }).toString()]);
}

function hasOwnText(value: object): boolean {
  const isData = value instanceof Date || Array.isArray(value);
  return !isData && typeof value.toString === "function" && value.toString !== Object.prototype.toString;
}
