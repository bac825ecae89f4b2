import { asDecimal, isNumber } from "./decimal.js";

/** Whether there is nothing to show. */
export function isEmpty(value: unknown): boolean {
  return value === null || value === undefined || value === "";
}

/** Drivers give some text as bytes. Other bytes are written in hexadecimal. */
function bytesText(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  if (!/[^\t\n\r -\ufffc]/.test(text)) return text;
  return `0x${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

/** Any data as text. An object that has no text of its own is shown as JSON. */
export function plainText(value: unknown): string {
  if (typeof value === "string") return value;
  if (isEmpty(value)) return "";
  if (isNumber(value)) return asDecimal(value) ?? String(value);
  if (Array.isArray(value)) return value.map(plainText).join(", ");
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "" : value.toISOString();
  if (value instanceof Uint8Array) return bytesText(value);
  const { toString } = value as { toString?: unknown };
  if (typeof toString === "function" && toString !== Object.prototype.toString) return String(toString.call(value));
  return JSON.stringify(value, (_, inner: unknown) => (typeof inner === "bigint" ? `${inner}` : inner));
}

/** Unicode keeps the digits of each script in a run that starts at zero. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let start = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return String((code - start) % 10);
}

/** Typed or pasted text with the digits of any script as Latin ones, plain spaces, and no marks of direction. */
export function latinDigits(typed: string): string {
  return typed
    .replace(/[\uff0b-\uff0f\u00a0\u202f\u2009]/g, (mark) => mark.normalize("NFKC"))
    .replace(/\p{Cf}/gu, "")
    .replace(/(?![0-9])\p{Nd}/gu, digitValue)
    .trim();
}
