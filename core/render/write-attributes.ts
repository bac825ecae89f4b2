import type { ClassList } from "../attributes/classes.js";
import { escapeAttribute, escapeXml } from "../attributes/escape.js";
import { type AttributeName, badName } from "../attributes/name.js";
import { styleNeedsScope, styleText } from "../attributes/style.js";
import { checkValue, LateValue, resolve, trustedText } from "../attributes/value.js";
import type { Element } from "../tree/element.js";
import { cannotTake } from "../tree/errors.js";
import type { Tag } from "../tree/tag.js";
import { type Output, XML } from "./output.js";
import type { Scope } from "./scope.js";

/** Writes the class attribute in a way of its own. It stands first in the list of attributes, under the name `class`. */
export type ClassWriter = (out: Output, classes: ClassList) => void;

/** Writes a start tag up to its closing bracket. */
export function writeOpening(out: Output, element: Element, scope: Scope): void {
  const { _tag: tag, _classes: classes, _attributes: attributes } = element;
  const hasWriter = attributes !== null && (attributes[0] as AttributeName).key === "class";
  if (hasWriter) writeClasses(out, element, scope, attributes[1] as ClassWriter);
  else if (classes.pending !== null) writeClasses(out, element, scope, (out, known) => void (out.html += known.html));
  else out.html += classes.startTag(tag, false);
  if (attributes === null) return;
  for (let index = hasWriter ? 2 : 0; index < attributes.length; index += 2) {
    const name = attributes[index] as AttributeName;
    const value = attributes[index + 1];
    if (typeof value === "string") out.html += attributeHtml(name, value, tag, out.place);
    else writeAttribute(out, name, value, tag, scope);
  }
}

function writeClasses(out: Output, { _tag: tag, _classes: classes }: Element, scope: Scope, write: ClassWriter): void {
  out.html += tag.open;
  if (classes.pending) out.withScope(scope, (out, scope) => write(out, classes.resolve(scope)));
  else write(out, classes);
}

/** An attribute with untrusted text as its value. */
export function attributeHtml(name: AttributeName, text: string, tag: Tag, place: number): string {
  return quote(name, name.sanitize === null ? text : name.sanitize(text, tag.local, name.key), tag, place);
}

function quote(name: AttributeName, text: string, tag: Tag, place: number): string {
  if (!(place & XML)) return name.opening + escapeAttribute(text) + '"';
  if (!/^[\p{L}_][\p{L}\d_.:-]*$/u.test(name.text)) throw badName(name.text, tag.label);
  return name.opening + escapeXml(text, true) + '"';
}

export function writeAttribute(out: Output, name: AttributeName, value: unknown, tag: Tag, scope: Scope): void {
  if (name.key === "style") writeStyle(out, name, value as unknown[], tag, scope);
  else if (typeof value !== "function") writeValue(out, name, value, tag, scope);
  else {
    out.withScope(scope, (out, scope) => {
      const result = resolve(value, scope);
      writeValue(
        out,
        name,
        typeof result === "string" && !name.isCode ? result : checkValue(name, result, tag),
        tag,
        scope,
      );
    });
  }
}

function writeValue(out: Output, name: AttributeName, value: unknown, tag: Tag, scope: Scope): void {
  if (typeof value === "string") out.html += attributeHtml(name, value, tag, out.place);
  else if (value === null || value === undefined) return;
  else if (typeof value === "boolean" && !name.spellsBooleans) {
    if (value) out.html += out.place & XML ? quote(name, "", tag, XML) : ` ${name.text}`;
  } else if (typeof value !== "object") out.html += quote(name, `${value as number}`, tag, out.place);
  else if (value instanceof LateValue) value._writeAs(out, scope, name, tag);
  else {
    const text = trustedText(value);
    if (text === undefined) throw cannotTake(`"${name.text}" on ${tag.label}`, value);
    out.html += quote(name, text, tag, out.place);
  }
}

function writeStyle(out: Output, name: AttributeName, values: unknown[], tag: Tag, scope: Scope): void {
  const write = (out: Output, scope: Scope): void => {
    const css = styleText(values, tag.label, scope);
    if (css !== "") out.html += quote(name, css, tag, out.place);
  };
  if (styleNeedsScope(values)) out.withScope(scope, write);
  else write(out, scope);
}
