/** A character by its number in hexadecimal: in a CSS or JavaScript escape, in an HTML entity, or as a number. */
const HEXADECIMAL = /(?:\\(?:u\{?)?|&#x|\b0x)0*([ef][\da-f]{3})/gi;
const DECIMAL = /(?<=&#0*)\d{5}(?!\d)/g;
/** The character itself, in UTF-8 that was read as Latin-1. */
const LITERAL = /[\xee\xef][\x80-\xbf]{2}/g;

/** Unicode's private use area, where Font Awesome has its icons. */
const isIcon = (code: number) => code >= 0xe000 && code <= 0xf8ff;

/** The icons that a text spells as characters, and not by their names. */
export function iconCharactersIn(text: string): string[] {
  const codes = [
    ...[...text.matchAll(HEXADECIMAL)].map(([, digits = ""]) => parseInt(digits, 16)),
    ...(text.match(DECIMAL) ?? []).map(Number),
    ...(text.match(LITERAL) ?? []).map((bytes) => Buffer.from(bytes, "latin1").toString().charCodeAt(0)),
  ];
  return codes.filter(isIcon).map((code) => String.fromCharCode(code));
}
