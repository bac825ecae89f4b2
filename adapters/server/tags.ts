import { kindOf } from "../../core/tree/errors.js";

/** Carries a page's tags from a `Response` to the page cache. */
export const TAG_HEADER = "cache-tag";

/** Writes tags so that any text can stand in a header's list. */
export function tagNames(tags: readonly string[]): string[] {
  const list: unknown = tags;
  if (!Array.isArray(list)) throw new TypeError(`Tags must be an array of strings, and not ${kindOf(list)}.`);
  return list.map((tag: unknown) => {
    if (typeof tag !== "string" || tag === "")
      throw new TypeError(`A tag must be a string with something in it, and not ${tag === "" ? '""' : kindOf(tag)}.`);
    return tag.replace(/[^!-+\--~]/g, (unit) => `%${unit.charCodeAt(0).toString(16)}`);
  });
}
