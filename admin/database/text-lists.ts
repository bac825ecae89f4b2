// A list of texts in one column: an array of PostgreSQL's, or one of JSON.
import type { Column } from "./catalogue.js";

export interface ListForm {
  /** Nothing for a value that is more than a list of texts, such as one with nulls or with lists in it. */
  read(stored: string): string[] | undefined;
  write(items: readonly string[]): string;
}

const ITEM = /"((?:[^"\\]|\\.)*)"|[^",{}]+/gs;

const ARRAY: ListForm = {
  read(stored) {
    const found = [...stored.matchAll(ITEM)];
    const written = found.map(([text]) => text);
    if (`{${written.join(",")}}` !== stored || written.includes("NULL")) return undefined;
    return found.map(([text, quoted]) => quoted?.replace(/\\(.)/gs, "$1") ?? text);
  },
  write: (items) => `{${items.map((item) => `"${item.replace(/["\\]/g, "\\$&")}"`).join(",")}}`,
};

export const JSON_LIST: ListForm = {
  read(stored) {
    try {
      const items: unknown = JSON.parse(stored);
      return Array.isArray(items) && items.every((item) => typeof item === "string") ? items : undefined;
    } catch {
      return undefined;
    }
  },
  write: (items) => JSON.stringify(items),
};

/** The form of an array whose items are texts, or the labels of an enum. */
export function arrayFormOf({ type, itemOptions }: Column): ListForm | undefined {
  return itemOptions || /^(text|varchar|citext)\[\]$/.test(type) ? ARRAY : undefined;
}
