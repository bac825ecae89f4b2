/** Up to this length, a loop finds a special character sooner than a regular expression can start. */
const SHORT = 24;

/** A parser turns a bare carriage return into a line feed and drops NUL, so both are written another way. */
function entityFor(code: number, quotes: boolean): string | undefined {
  // Letters, digits and most punctuation.
  if (code > 62 || (code > 38 && code < 60)) return undefined;
  if (code === 38) return "&amp;";
  if (code === 60) return "&lt;";
  if (code === 62) return "&gt;";
  if (code === 34 && quotes) return "&quot;";
  if (code === 13) return "&#13;";
  return code === 0 ? "\ufffd" : undefined;
}

function escape(text: string, quotes: boolean): string {
  let escaped = "";
  let copied = 0;
  const first = text.length > SHORT ? text.search(/[&<>"\r\0]/) : 0;
  if (first < 0) return text;
  for (let index = first; index < text.length; index++) {
    const entity = entityFor(text.charCodeAt(index), quotes);
    if (entity === undefined) continue;
    escaped += text.slice(copied, index) + entity;
    copied = index + 1;
  }
  return copied === 0 ? text : escaped + text.slice(copied);
}

export function escapeText(text: string): string {
  return escape(text, false);
}

/** Angle brackets are escaped too, since inside `noscript` or `iframe` a parser does not see the quotes. */
export function escapeAttribute(text: string): string {
  return escape(text, true);
}

/** XML has no way to write most control characters, and folds white space in attributes. */
export function escapeXml(text: string, inAttribute = false): string {
  const escaped = escape(text.replace(/[^\t\n\r -\ufffd]/g, "\ufffd"), inAttribute);
  return inAttribute ? escaped.replace(/[\t\n]/g, (space) => `&#${space.charCodeAt(0)};`) : escaped;
}
