import { type AttributeName, attributeNamed, badName } from "../markup/attribute-name.js";
import { refuseForeignProps } from "../markup/habits.development.js";
import type { Tag } from "../markup/tag-name.js";
import { deepCopy } from "../tree/deep-copy.js";
import { addClasses, type ClassList } from "./classes.js";
import { styleText } from "./style.js";
import type { Attributes, AttributeValue } from "./types.js";
import { checkValue } from "./value.js";

/**
 * Names and values in turn, which saves an object for each attribute. The value of `style` is the list of all the
 * styles given. A removed attribute stays as `null` or `false`, so that a component's default does not bring it back.
 */
export type AttributeList = unknown[];

interface Owner {
  _tag: Tag;
  _classes: ClassList;
  _attributes: AttributeList | null;
}

/** Where the value for a lower-case name is kept, or -1. */
export function valueIndex(list: AttributeList | null, key: string): number {
  if (list !== null) {
    for (let index = 0; index < list.length; index += 2) {
      if ((list[index] as AttributeName).key === key) return index + 1;
    }
  }
  return -1;
}

export function setAttribute(owner: Owner, text: string, value: unknown): void {
  if (text === "class") {
    owner._classes = addClasses(owner._classes, value);
    return;
  }
  const name = attributeNamed(text);
  if (name === null) throw badName(text, owner._tag.label);
  if (value === undefined) return;
  if (name.key === "class") return setAttribute(owner, "class", value);

  const list = owner._attributes;
  const index = valueIndex(list, name.key);
  if (name.key === "style") value = [...((list?.[index] ?? []) as unknown[]), deepCopy(value)];
  else if (typeof value !== "string" || name.isCode) value = checkValue(name, value, owner._tag);

  if (list === null) owner._attributes = [name, value];
  else if (index < 0) list.push(name, value);
  else list[index] = value;
}

export function setAttributes(owner: Owner, attributes: Record<string, unknown>): void {
  for (const name in attributes) {
    refuseForeignProps(owner, name, attributes);
    if (Object.prototype.hasOwnProperty.call(attributes, name)) setAttribute(owner, name, attributes[name]);
  }
}

export function getAttribute(owner: Owner, text: string): AttributeValue {
  const key = attributeNamed(text)?.key ?? "";
  if (key === "class") return owner._classes.names.join(" ") || undefined;
  const list = owner._attributes;
  const index = valueIndex(list, key);
  if (list === null || index < 0) return undefined;
  const value = list[index] as AttributeValue;
  if (key === "style") return styleText(value as unknown[], owner._tag.label) || undefined;
  const removed = value === null || (value === false && !(list[index - 1] as AttributeName).spellsBooleans);
  return removed ? undefined : value;
}

export function readAttributes(owner: Owner): Attributes {
  const names = (owner._attributes ?? []).filter((_, index) => index % 2 === 0) as AttributeName[];
  const entries = ["class", ...names.map(({ text }) => text)].map((name) => [name, getAttribute(owner, name)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Removes attributes other than classes (all, or those named), and returns them as items for another element. */
export function takeAttributes(owner: Owner, keys: readonly string[] = []): Record<string, unknown>[] {
  const list = owner._attributes ?? [];
  const taken: Record<string, unknown>[] = [];
  owner._attributes = null;
  for (let index = 0; index < list.length; index += 2) {
    const name = list[index] as AttributeName;
    const value = list[index + 1];
    if (keys.length > 0 && !keys.includes(name.key)) (owner._attributes ??= []).push(name, value);
    else for (const one of name.key === "style" ? (value as unknown[]) : [value]) taken.push({ [name.text]: one });
  }
  return taken;
}
