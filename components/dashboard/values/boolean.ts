/** A value that is declared a boolean: also 0 and 1 as numbers, text or a bit, and PostgreSQL's "t" and "f". */
export function asBoolean(value: unknown): boolean | undefined {
  if (typeof value === "boolean") return value;
  const given = value instanceof Uint8Array && value.length === 1 ? value[0] : value;
  if (typeof given === "number" || typeof given === "bigint") return Number(given) !== 0;
  if (typeof given !== "string") return undefined;
  return /^(1|t|true)$/i.test(given) || (/^(0|f|false)$/i.test(given) ? false : undefined);
}
