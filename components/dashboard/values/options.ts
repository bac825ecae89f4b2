import { plainText } from "./text.js";

/** One thing to choose. */
export interface Option {
  value: string | number;
  label: string;
}

/** Things to choose from: values that are their own labels, options, or a map from values to labels. */
export type Options = readonly (string | number | Option)[] | Readonly<Record<string, string>>;

/** The options, in their order. */
export function listOptions(options: Options): Option[] {
  // A `Map` is a natural guess, and `Object.entries` would find nothing in it.
  if (!Array.isArray(options)) {
    const entries = options instanceof Map ? [...(options as Map<string, string>)] : Object.entries(options);
    return entries.map(([value, label]) => ({ value, label: plainText(label) }));
  }
  return (options as (string | number | Option)[]).map((entry) =>
    typeof entry === "object" ? { value: entry.value, label: entry.label ?? "" } : { value: entry, label: `${entry}` },
  );
}

/** Text as it comes back from a browser, which rewrites line breaks and what is no character. */
export function asPosted(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/[\0\p{Cs}]/gu, "\ufffd");
}

/** The text by which a stored or posted value finds its option. */
export function optionKey(value: unknown): string {
  return asPosted(plainText(value));
}

/** The options by their keys. */
export function optionsByKey(options: Options): Map<string, Option> {
  return new Map(listOptions(options).map((option) => [optionKey(option.value), option]));
}
