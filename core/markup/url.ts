const SAFE_SCHEME = /^(https?|mailto|tel|sms|ftp|blob)$/i;
const IMAGE_SOURCE = /^((img|source|input) src|(img|source) srcset|video poster|(fe)?image (xlink:)?href|link href)$/;
const SLASH = 47;
const BLOCKED = "about:invalid";

/** Returns the URL, or `about:invalid` if its scheme could run code. */
export function safeUrl(url: string, tag: string, attribute: string): string {
  if (url.charCodeAt(0) === SLASH || !url.includes(":")) return url;
  // A browser skips leading spaces and control characters, and tabs and line breaks anywhere.
  const parsed = url.replace(/^[\0- ]+|[\t\n\r]/g, "");
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(parsed)?.[1];
  if (scheme === undefined || SAFE_SCHEME.test(scheme)) return url;
  return /^data:image\//i.test(parsed) && IMAGE_SOURCE.test(`${tag} ${attribute}`) ? url : BLOCKED;
}

/** Checks each URL in `srcset` or `ping`. A URL runs to the next white space; its descriptor, to the next comma. */
export function safeUrlList(list: string, tag: string, attribute: string): string {
  const entry = attribute === "ping" ? /(\S+)()/g : /([^\s,]\S*)((?<!,)\s[^,]*|)/g;
  return list.replace(entry, (_, url: string, rest: string) => safeUrl(url, tag, attribute) + rest);
}

/** An SVG animation can write its values into a link's `href`. */
export function safeAnimation(values: string, tag: string, attribute: string): string {
  if (tag !== "animate" && tag !== "set") return values;
  return values.replace(/[^;]+/g, (value) => safeUrl(value, tag, attribute));
}
