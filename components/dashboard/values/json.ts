import { say } from "../say.js";
import { exactNumber, plainDecimal } from "./decimal.js";
import type { Parsed } from "./parsed.js";

/** Schemas, `JSON.stringify` and databases all walk JSON by recursion. */
const MAX_DEPTH = 64;

/** JSON without its strings, which leaves its structure and its numbers. */
function skeleton(text: string): string {
  return text.replace(/\\./g, "").replace(/"[^"]*"/g, "");
}

function isTooDeep(bare: string): boolean {
  let depth = 0;
  for (const mark of bare) {
    if (mark === "]" || mark === "}") depth--;
    else if ((mark === "[" || mark === "{") && ++depth > MAX_DEPTH) return true;
  }
  return false;
}

/** Reads JSON. A number that JavaScript would round is refused, unless it is the `text` that is wanted. */
export function parseJson(text: string, as: "value" | "text"): Parsed {
  const bare = skeleton(text);
  if (isTooDeep(bare)) return { error: say("jsonTooDeep", { limit: MAX_DEPTH }) };
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return { error: say("notJson") };
  }
  if (as === "text") return { value: text };
  const isExact = (number: string) => exactNumber(plainDecimal(number) ?? "NaN") !== undefined;
  return (bare.match(/-?\d[\d.e+-]*/gi) ?? []).every(isExact) ? { value } : { error: say("tooManyDigits") };
}

/** A value as JSON to be edited. A bigint keeps its digits, as text. */
export function typeJson(value: unknown): string {
  return JSON.stringify(value, (_, inner: unknown) => (typeof inner === "bigint" ? `${inner}` : inner), 2) ?? "";
}
