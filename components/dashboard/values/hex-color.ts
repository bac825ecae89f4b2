/** A colour of three or six hexadecimal digits, with or without its `#`, as `#rrggbb`. */
export function hexOf(typed: string): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(typed.trim().toLowerCase())?.[1];
  return digits && `#${digits.length === 3 ? digits.replace(/./g, "$&$&") : digits}`;
}
