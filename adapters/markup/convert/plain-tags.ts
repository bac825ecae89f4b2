import { attributeNamed, escapeAttribute, tagNamed } from "../../../core/internal.js";
import { holdsCode, holdsRawText, needsRaw } from "../tag-kinds.js";
import { itemsFor } from "./attribute-items.js";
import { call, type Call, type Expression, unchecked } from "./expression.js";
import { TAG_ATTRIBUTES } from "./known-attributes.generated.js";
import type { Source } from "./source-tree.js";

const TAG_NAME = /^[a-z][\w:\-\u00b7\u00c0-\uffff]*$/i;

/** Whether the core can write this start tag. It takes `value` on a `select` or `textarea` as an order. */
export function isWritable({ tag, space, attributes }: Source): boolean {
  if (!TAG_NAME.test(tag) || (/^(select|textarea)$/.test(tag) && attributes.has("value"))) return false;
  const { isVoid, isSpecial, local } = tagNamed(tag);
  const isMistaken = (isVoid && space !== "html") || (isSpecial && local !== tag);
  return !isMistaken && [...attributes.keys()].every((name) => attributeNamed(name) !== null);
}

/** An element's text, as code. */
export function textIn(parent: Source, text: string): Expression {
  const kind = holdsCode(parent) ? (parent.tag === "style" ? "style sheet" : "script") : "piece of markup";
  if (needsRaw(parent, text) || (holdsRawText(parent) && !isWritable(parent))) return unchecked("raw", text, kind);
  return holdsCode(parent) ? unchecked("trusted", text, kind) : text;
}

/** Tags that the core would refuse, written as they were around content that is converted as usual. */
function rawTags({ tag, space, attributes }: Source, children: Expression[]): Call {
  const written = [...attributes].map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`);
  const isVoid = space === "html" && TAG_NAME.test(tag) && tagNamed(tag).isVoid;
  const keepsBreak = /^(pre|textarea|listing)$/.test(tag) ? "\n" : "";
  const start = unchecked("raw", `<${tag}${written.join("")}>${keepsBreak}`, "malformed tag");
  return isVoid ? start : call("", start, children, call("raw", `</${tag}>`));
}

/** An element as a tag function, or as `el()` where there is none or its type lacks an attribute. */
export function plainTag(source: Source, children: Expression[]): Call {
  if (!isWritable(source)) return rawTags(source, children);
  const { tag, space, classes, attributes } = source;
  const inHtml = Object.hasOwn(TAG_ATTRIBUTES.html, tag);
  // SVG shares a few names with HTML, and a module can import only one of each.
  const hasFunction = space === "html" ? inHtml : space === "svg" && !inHtml && Object.hasOwn(TAG_ATTRIBUTES.svg, tag);
  const typed = hasFunction && itemsFor(source, classes, attributes, { modifiers: "*", attributes: `${space} ${tag}` });
  if (typed && typed.untyped.entries.length === 0) {
    return {
      name: tag,
      from: space === "html" ? "bulmakit/html" : "bulmakit/svg",
      items: [...typed.items, ...children],
    };
  }
  return call("el", tag, itemsFor(source, classes, attributes, { modifiers: "*" }).items, children);
}
