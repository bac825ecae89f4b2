/*
 * A control cannot hold every value: spaces at the ends of text, microseconds, or the difference between `null` and "".
 * For such a value the form has a hidden input with the value as JSON. It counts only if the control comes back
 * untouched, and only as a value of the field's kind, since a visitor can change it as freely as the control.
 */
import { asPosted } from "../values/options.js";
import type { SingleField } from "./form-spec.js";
import { kindOf } from "./kinds/by-type.js";
import type { Setting } from "./kinds/field-kind.js";

/** The name of that input. */
export const keptName = (name: string) => `bk-kept.${name}`;

/** The texts for that input: none if the control gives the value back by itself. */
export function keptTexts(value: unknown, field: SingleField, setting: Setting): string[] {
  const kind = kindOf(field);
  const exact = value === null || value === undefined ? value : kind.exact?.(value, field, setting);
  if (exact === undefined) return [];
  const texts = kind.write(value, field, setting).map((text) => asPosted(text).replaceAll("\n", "\r\n"));
  // A browser posts the options in their own order.
  const posted = setting.options.size > 0 && texts.length > 1 ? inOrderOf(setting.options, texts) : texts;
  const back = kind.read(posted, field, { ...setting, stored: undefined }).value ?? null;
  return JSON.stringify(back) === JSON.stringify(exact) ? [] : [JSON.stringify(exact)];
}

function inOrderOf(options: Setting["options"], texts: string[]): string[] {
  const chosen = new Set(texts.map(asPosted));
  return [...options.keys()].filter((key) => chosen.has(key));
}

/** The value in that input, if it is `null` or one of the field's kind. */
export function keptValue([text]: readonly string[], field: SingleField, setting: Setting): unknown {
  if (text === undefined) return undefined;
  try {
    const value: unknown = JSON.parse(text);
    const isFlat = !Array.isArray(value) || value.every((entry) => typeof entry !== "object");
    return value === null ? null : isFlat ? kindOf(field).exact?.(value, field, setting) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether these texts are what the control showed for the value. */
export function isUntouched(texts: readonly string[], value: unknown, field: SingleField, setting: Setting): boolean {
  const kind = kindOf(field);
  const shown = kind.write(value, field, setting);
  if (kind.endings) return kind.endings(field).every((_, index) => (texts[index] ?? "") === (shown[index] ?? ""));
  const essence = (all: readonly string[]) => JSON.stringify([...new Set(all.filter(Boolean).map(asPosted))].sort());
  return essence(texts) === essence(shown);
}
