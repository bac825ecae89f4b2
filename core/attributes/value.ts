import type { AttributeName } from "../markup/attribute-name.js";
import { cannotTake, needsTrust } from "../markup/errors.js";
import { noteWhereWritten, warnOfBareSwap } from "../markup/habits.development.js";
import { MAX_DEPTH, tooDeep } from "../markup/limits.js";
import type { Tag } from "../markup/tag-name.js";
import type { Output } from "../render/output.js";
import type { Scope } from "../render/scope.js";
import { NodeBase } from "../tree/base.js";

/** An attribute value that depends on the rest of the page, and so writes the attribute itself. */
export abstract class LateValue {
  /** @internal */
  abstract _writeAs(out: Output, scope: Scope, name: AttributeName, tag: Tag): void;
}

/** The text of a `trusted()` or `json()` node, and `undefined` for anything else. */
export function trustedText(value: unknown): string | undefined {
  return value instanceof NodeBase ? (value as { _trusted?: string })._trusted : undefined;
}

/** Calls a function value until it gives something else. Without a scope, a function gives `undefined`. */
export function resolve(value: unknown, scope: Scope | undefined): unknown {
  for (let calls = 0; typeof value === "function"; calls++) {
    if (calls > MAX_DEPTH) throw tooDeep("An attribute's function");
    value = scope && value(scope);
  }
  return value;
}

/** Returns the value as an element keeps it, or throws if the attribute cannot take it. */
export function checkValue(name: AttributeName, value: unknown, tag: Tag): unknown {
  warnOfBareSwap(name, value);
  if (!name.isCode && typeof value !== "object" && typeof value !== "symbol") return value;
  if (trustedText(value) !== undefined || value === null || value === undefined) return value;
  const owner = `"${name.text}" on ${tag.label}`;
  if (name.isCode) {
    noteWhereWritten(value);
    if (value === false || typeof value === "function") return value;
    throw needsTrust(owner);
  }
  if (value instanceof URL) return value.href;
  if (value instanceof LateValue) return value;
  if (name.key === "value" && Array.isArray(value)) return value.map(String);
  throw cannotTake(owner, value);
}
