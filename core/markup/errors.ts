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
