import { type Modifier, modifier } from "../../../core/index.js";
import { REFRESH_FILES, requiring } from "../assets.js";

/**
 * Makes an element keep itself up to date. Every so many `seconds`, while its tab is in view, it becomes the element
 * of the same name in a new copy of the page, or in the answer at `from`.
 * @example Badge(unread, refreshes("unread", { seconds: 30 }))
 */
export function refreshes(name: string, { seconds = 30, from }: { seconds?: number; from?: string } = {}): Modifier {
  if (typeof name !== "string" || name === "")
    throw new TypeError('refreshes() takes a name first, by which the element is found again, such as "unread".');
  if (!Number.isFinite(seconds) || seconds < 1)
    throw new TypeError(`refreshes() needs \`seconds\` to be a number of at least 1, and got ${String(seconds)}.`);
  const marks = { "data-bk-part": name, "data-bk-every": seconds, "data-bk-source": from };
  return modifier((element) => element.with(marks, requiring(REFRESH_FILES)));
}
