/** How deep elements may nest. Browsers flatten whatever lies deeper. */
export const MAX_DEPTH = 512;

/** How deep components, functions and wrappers may nest: two for each level of elements, which the stack can hold. */
export const MAX_HOPS = 2 * MAX_DEPTH;

export function tooDeep(owner: string): RangeError {
  return new RangeError(`${owner} is nested deeper than ${MAX_DEPTH} levels, or is inside itself.`);
}

/** Names the kind of a value, never its content, which may be private. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const name = typeof value === "object" ? (value.constructor as { name?: string } | undefined)?.name : typeof value;
  return (/^[aeio]/i.test(name || "o") ? "an " : "a ") + (name || "object");
}

export function cannotTake(owner: string, value: unknown, fix = "Turn it into a string first."): TypeError {
  if (value instanceof Date) fix = "Format it first, for example with Intl.DateTimeFormat.";
  return new TypeError(`${owner} cannot take ${kindOf(value)}. ${fix}`);
}

export function needsTrust(owner: string): TypeError {
  return new TypeError(`${owner} holds code, so it cannot take plain text. Wrap code that you wrote in trusted().`);
}
