import { type ClassList, NO_CLASSES } from "../attributes/classes.js";
import { styleNeedsScope, styleText } from "../attributes/style.js";
import { checkValue, LateValue, resolve, trustedText } from "../attributes/value.js";
import { type AttributeName, badName } from "../markup/attribute-name.js";
import { cannotTake } from "../markup/errors.js";
import { escapeAttribute, escapeXml } from "../markup/escape.js";
import { refuseHandler } from "../markup/habits.development.js";
import { Markup } from "../markup/markup.js";
import type { Tag } from "../markup/tag-name.js";
import type { Element } from "../tree/element.js";
import { type Output, XML } from "./output.js";
import type { Scope } from "./scope.js";

/** Writes the class attribute in a way of its own. It stands first in the list of attributes, under the name `class`. */
export type ClassWriter = (out: Output, classes: ClassList) => void;

const QUOTE = /* @__PURE__ */ new Markup('"');
const BRACKET = /* @__PURE__ */ new Markup(">");

/** Writes a start tag, or with `whole` false, all but its closing bracket. */
export function writeStartTag(out: Output, element: Element, scope: Scope, whole = true): void {
  const { _tag: tag, _classes: classes, _attributes: attributes } = element;
  if (whole && attributes === null && classes === NO_CLASSES) return out.put(tag.start);
  out.put(tag.open);
  const hasWriter = attributes !== null && (attributes[0] as AttributeName).key === "class";
  if (hasWriter) writeClasses(out, classes, scope, attributes[1] as ClassWriter);
  else if (classes.pending !== null) writeClasses(out, classes, scope);
  else if (classes !== NO_CLASSES) out.put(classes.markup);

  for (let index = hasWriter ? 2 : 0; attributes !== null && index < attributes.length; index += 2) {
    const name = attributes[index] as AttributeName;
    const value = attributes[index + 1];
    if (!putPlain(out, name, value, tag)) writeAttribute(out, name, value, tag, scope);
  }
  if (whole) out.put(BRACKET);
}

/** Writes the usual attribute, which is untrusted text or a number in HTML. Returns false for any other. */
function putPlain(out: Output, name: AttributeName, value: unknown, tag: Tag): boolean {
  if ((typeof value !== "string" && typeof value !== "number") || out.place & XML || name.isCode) return false;
  out.put(name.opening);
  out.add(
    typeof value === "number" ? `${value}` : escapeAttribute(name.sanitize?.(value, tag.local, name.key) ?? value),
  );
  out.put(QUOTE);
  return true;
}

function writeClasses(out: Output, classes: ClassList, scope: Scope, write?: ClassWriter): void {
  const put = (out: Output, known: ClassList) => (write ? write(out, known) : out.put(known.markup));
  if (classes.pending) out.withScope(scope, (out, scope) => put(out, classes.resolve(scope)));
  else put(out, classes);
}

/** An attribute with untrusted text as its value. */
export function attributeHtml(name: AttributeName, text: string, tag: Tag, place: number): string {
  return quote(name, name.sanitize === null ? text : name.sanitize(text, tag.local, name.key), tag, place);
}

function quote(name: AttributeName, text: string, tag: Tag, place: number): string {
  if (!(place & XML)) return name.opening.html + escapeAttribute(text) + '"';
  if (!/^[\p{L}_][\p{L}\d_.:-]*$/u.test(name.text)) throw badName(name.text, tag.label);
  return name.opening.html + escapeXml(text, true) + '"';
}

export function writeAttribute(out: Output, name: AttributeName, value: unknown, tag: Tag, scope: Scope): void {
  if (name.key === "style") writeStyle(out, name, value as unknown[], tag, scope);
  else if (typeof value !== "function") writeValue(out, name, value, tag, scope);
  else {
    out.withScope(scope, (out, scope) => {
      const result = resolve(value, scope);
      refuseHandler(tag, name, value, result);
      // A function that gives nothing here was meant to handle the event.
      if (name.isCode && result === undefined)
        throw new TypeError(`"${name.text}" on ${tag.label} takes trusted() or null. For a handler, use on().`);
      if (!putPlain(out, name, result, tag)) writeValue(out, name, checkValue(name, result, tag), tag, scope);
    });
  }
}

function writeValue(out: Output, name: AttributeName, value: unknown, tag: Tag, scope: Scope): void {
  if (typeof value === "string") out.add(attributeHtml(name, value, tag, out.place));
  else if (value === null || value === undefined) return;
  else if (typeof value === "boolean" && !name.spellsBooleans) {
    if (value) out.add(out.place & XML ? quote(name, "", tag, XML) : ` ${name.text}`);
  } else if (typeof value !== "object") out.add(quote(name, `${value as number}`, tag, out.place));
  else if (value instanceof LateValue) value._writeAs(out, scope, name, tag);
  else {
    const text = trustedText(value);
    if (text === undefined) throw cannotTake(`"${name.text}" on ${tag.label}`, value);
    out.add(quote(name, text, tag, out.place));
  }
}

function writeStyle(out: Output, name: AttributeName, values: unknown[], tag: Tag, scope: Scope): void {
  const write = (out: Output, scope: Scope): void => {
    const css = styleText(values, tag.label, scope);
    if (css !== "") out.add(quote(name, css, tag, out.place));
  };
  if (styleNeedsScope(values)) out.withScope(scope, write);
  else write(out, scope);
}
