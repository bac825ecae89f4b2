import type { Scope } from "../../../core/index.js";
import { cannotTake, Id, resolve, textWithIds, trustedText } from "../../../core/internal.js";

/** A value as part of a longer text. As in content, booleans and missing values give nothing. */
function textOf(value: unknown, owner: string): string {
  if (typeof value === "string" || typeof value === "number" || typeof value === "bigint") return `${value}`;
  if (value === null || value === undefined || typeof value === "boolean") return "";
  const text = value instanceof URL ? value.href : trustedText(value);
  if (text === undefined) throw cannotTake(owner, value);
  return text;
}

/** Joins values into one text. Errors name `owner`. */
export function joinText(parts: readonly unknown[], owner: string): string {
  return parts.map((part) => textOf(part, owner)).join("");
}

/** Like `joinText`, where generated ids may be among the values. */
export function joinWithIds(parts: readonly unknown[], owner: string): string | Id {
  if (!parts.some((part) => part instanceof Id)) return joinText(parts, owner);
  return textWithIds(parts.map((part) => (part instanceof Id ? part : textOf(part, owner))));
}

/** Uses the values now or, if there are functions among them, at render time. */
export function whenResolved<T>(parts: unknown[], use: (parts: unknown[]) => T): T | ((scope: Scope) => T) {
  if (!parts.some((part) => typeof part === "function")) return use(parts);
  return (scope) => use(parts.map((part) => resolve(part, scope)));
}
