// Numbers as plain decimal text, such as "-12.50". That is the one form that holds every digit of all of them.

/** A number in any form that a database gives: also decimal text, and objects such as those of decimal.js and Prisma. */
export type Numeric = number | bigint | string | { toFixed(): string };

/** Longer numbers are not read. An exponent could otherwise ask for gigabytes of zeros. */
export const MAX_DIGITS = 1000;

const NOTATION = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Text in any of the notations of JavaScript and SQL, without its exponent. Zeros at the end stay. */
export function plainDecimal(text: string): string | undefined {
  const [, sign, whole = "", fraction = "", exponent = "0"] = NOTATION.exec(text) ?? [];
  const digits = whole + fraction;
  if (digits === "" || digits.length + Math.abs(Number(exponent)) > MAX_DIGITS) return undefined;
  const point = whole.length + Number(exponent);
  const padded = "0".repeat(Math.max(-point, 0)) + digits.padEnd(point, "0");
  const before = padded.slice(0, Math.max(point, 0)).replace(/^0+/, "") || "0";
  const after = padded.slice(Math.max(point, 0));
  return (sign === "-" && /[1-9]/.test(digits) ? "-" : "") + before + (after && `.${after}`);
}

/** Whether this is a number by its type, and not only text that looks like one. */
export function isNumber(value: unknown): boolean {
  if (typeof value === "number" || typeof value === "bigint") return true;
  return typeof value === "object" && typeof (value as { toFixed?: unknown } | null)?.toFixed === "function";
}

/** Any number as decimal text. Nothing for what is no number, or is not finite. */
export function asDecimal(value: unknown): string | undefined {
  if (Number.isSafeInteger(value)) return String(value);
  if (typeof value === "string") return value.startsWith("+") ? undefined : plainDecimal(value);
  return isNumber(value) ? plainDecimal(String(value)) : undefined;
}

/** The same number, with no zeros at the end of its fraction. */
export function trimmed(decimal: string): string {
  return decimal.includes(".") ? decimal.replace(/\.?0*$/, "") : decimal;
}

/** The JavaScript number that is written with the same digits, if there is one. */
export function exactNumber(decimal: string): number | undefined {
  const number = Number(decimal);
  return asDecimal(number) === trimmed(decimal) ? number : undefined;
}

/** How many digits follow the point. */
export function scaleOf(decimal: string): number {
  const point = decimal.indexOf(".");
  return point < 0 ? 0 : decimal.length - point - 1;
}

function scaled(decimal: string, scale: number): bigint {
  return BigInt(decimal.replace(".", "") + "0".repeat(scale - scaleOf(decimal)));
}

/** Below 0 if the first is less, and above 0 if it is more. */
export function compareDecimals(first: string, second: string): number {
  const roughly = Number(first) - Number(second);
  if (roughly || first === second) return roughly || 0;
  const scale = Math.max(scaleOf(first), scaleOf(second));
  return Math.sign(Number(scaled(first, scale) - scaled(second, scale)));
}

/** The exact sum of those values that are numbers. It is a JavaScript number only if they all are. */
export function sumOf(values: readonly unknown[]): string | number | undefined {
  const decimals = values.flatMap((value) => asDecimal(value) ?? []);
  if (decimals.length === 0) return undefined;
  const scale = decimals.reduce((most, decimal) => Math.max(most, scaleOf(decimal)), 0);
  const sum = plainDecimal(`${decimals.reduce((sum, decimal) => sum + scaled(decimal, scale), 0n)}e-${scale}`);
  const isFloat = scale > 0 && values.every((value) => typeof value === "number" || asDecimal(value) === undefined);
  return isFloat ? Number(sum) : sum;
}
