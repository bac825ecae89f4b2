import { input } from "../../../../core/tags/html.js";
import { Input, Textarea } from "../../../index.js";
import { asDecimal, exactNumber } from "../../values/decimal.js";
import { editedText } from "../../values/edited-text.js";
import { parseJson, typeJson } from "../../values/json.js";
import { optionKey } from "../../values/options.js";
import { plainText } from "../../values/text.js";
import { TagsInput } from "../tags-input.js";
import type { FieldKind, FieldOf } from "./field-kind.js";

const written = (value: unknown) => (value === null || value === undefined ? [] : [plainText(value)]);
const ifText = (value: unknown) => (typeof value === "string" ? value : undefined);

/** Text as the schema gets it. Nothing for an empty control. */
export function tidied([text]: readonly string[]): string | undefined {
  return text?.replaceAll("\r\n", "\n").trim() || undefined;
}

/** The number that text stands for, if it is written as that number is. */
export function asNumber(text: unknown): number | undefined {
  return typeof text === "string" && asDecimal(text) === text ? exactNumber(text) : undefined;
}

export const TEXT: FieldKind<FieldOf<"text" | "email" | "url" | "tel" | "textarea">> = {
  write: written,
  read: ([text = ""], _, { stored }) => ({ value: editedText(text, stored) || undefined }),
  exact: ifText,
  control([value], { type }) {
    // An input drops line breaks. One for an address also drops spaces, and rewrites a host name with accents.
    if (type === "textarea" || /[\r\n]/.test(value ?? "")) return Textarea({ rows: 3, value });
    const isRewritten = (type === "email" || type === "url") && /[^!-~]/.test(value ?? "");
    return Input(isRewritten ? { inputmode: type } : { type }, { value });
  },
};

export const HIDDEN: FieldKind = {
  write: written,
  read: ([text]) => ({ value: text || undefined, otherwise: asNumber(text) }),
  // A browser posts each line break as two characters.
  exact: (value) => (typeof value === "string" && !/^[ -~]+$/.test(value) ? value : undefined),
  control: ([value]) => input({ type: "hidden", value }),
};

export const JSON_FIELD: FieldKind<FieldOf<"json"> & { asText?: boolean }> = {
  write: (value, { asText }) =>
    value === null || value === undefined ? [] : [asText && typeof value === "string" ? value : typeJson(value)],
  read([posted = ""], { asText }, { stored }) {
    const text = editedText(posted, asText && stored) || undefined;
    return text === undefined ? { value: undefined } : parseJson(text, asText ? "text" : "value");
  },
  exact: (value, { asText }) => (asText && typeof value === "string" ? parseJson(value, "text").value : undefined),
  control: ([value]) => Textarea({ class: "is-family-monospace", rows: 6, spellcheck: false, value }),
};

const distinct = (tags: readonly string[]) => [...new Set(tags.map((tag) => tag.trim()))].filter(Boolean);

/** A comma or the end of a pasted cell ends a tag, unless it is in one that was stored. */
function tagsIn(texts: readonly string[], stored: unknown): string[] {
  const whole = new Set(Array.isArray(stored) ? distinct(stored.map(optionKey)) : []);
  return distinct(texts.flatMap((text) => (whole.has(optionKey(text)) ? text : text.split(/[,\t\r\n]/))));
}

export const TAGS: FieldKind = {
  write: (value) => distinct([value ?? []].flat().map(plainText)),
  read: (texts, _, { stored }) => ({ value: tagsIn(texts, stored) }),
  exact: (value) => (Array.isArray(value) && value.every((tag) => typeof tag === "string") ? value : undefined),
  control: (texts, _, { stored }) => TagsInput(tagsIn(texts, stored)),
};
