// A parser turns a bare carriage return into a line feed and drops NUL, so both are written another way.
const IN_TEXT = /[&<>\r\0]/;
const IN_ATTRIBUTE = /[&<>"\r\0]/;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\0": "\ufffd" };

function escapeWith(special: RegExp, text: string): string {
  return text.replace(special, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

export function escapeText(text: string): string {
  return IN_TEXT.test(text) ? escapeWith(/[&<>\r\0]/g, text) : text;
}

/** Angle brackets are escaped too, since inside `noscript` or `iframe` a parser does not see the quotes. */
export function escapeAttribute(text: string): string {
  return IN_ATTRIBUTE.test(text) ? escapeWith(/[&<>"\r\0]/g, text) : text;
}

/** XML has no way to write most control characters, and folds white space in attributes. */
export function escapeXml(text: string, inAttribute = false): string {
  const legal = text.replace(/[^\t\n\r -\ufffd]/g, "\ufffd");
  return inAttribute ? escapeWith(/[&<>"\r\n\t]/g, legal) : escapeText(legal);
}
