import { attributeNamed } from "../../core/internal.js";
import type { ParsedElement } from "./parse.js";

const BLOCK =
  /^(address|article|aside|blockquote|body|caption|center|col|colgroup|d[dlt]|details|dir|div|fieldset|figcaption|figure|footer|form|h[1-6r]|head|header|hgroup|html|legend|li|listing|main|menu|nav|[ou]l|optgroup|option|p|pre|search|section|summary|table|t[dhr]|tbody|tfoot|thead|xmp)$/;

/** Whether an HTML tag starts a line of its own, so that white space beside it does not show. */
export function isBlockTag(tag: string): boolean {
  return BLOCK.test(tag);
}

/** Whether an HTML tag shows nothing. */
export function isUnseenTag(tag: string): boolean {
  return /^(area|base|datalist|link|meta|param|script|source|style|template|title|track)$/.test(tag);
}

/** Whether the element holds a script or CSS. */
export function holdsCode({ tag }: ParsedElement): boolean {
  return tag === "script" || tag === "style";
}

/** Whether a parser takes the element's text as it stands, with no entities. */
export function holdsRawText({ tag, space }: ParsedElement): boolean {
  return space === "html" && /^(script|style|iframe|noembed|noframes|xmp|plaintext)$/.test(tag);
}

/** Whether an element's text must be written with `raw()`, since `trusted()` or plain text would respell it. */
export function needsRaw(element: ParsedElement, text: string): boolean {
  return holdsRawText(element) && (holdsCode(element) ? /<\/(script|style)|<script/i : /[&<>]/).test(text);
}

/** Whether the core would refuse or block this value of an attribute, unless it is trusted. */
export function isGuarded(tag: string, name: string, value: string): boolean {
  const rules = attributeNamed(name);
  if (!rules) return false;
  return rules.isCode || (rules.sanitize?.(value, tag.toLowerCase(), rules.key) ?? value) !== value;
}

/** Whether this declares the encoding of a file, which says nothing about what is rendered from its text. */
export function declaresEncoding({ tag, attributes }: ParsedElement): boolean {
  return tag === "meta" && (attributes.has("charset") || /^content-type$/i.test(attributes.get("http-equiv") ?? ""));
}

/** Whether this links a stylesheet. */
export function linksStylesheet({ tag, attributes }: ParsedElement): boolean {
  return tag === "link" && attributes.get("rel") === "stylesheet" && attributes.has("href");
}

/** Whether this links Bulma itself, going by the name of the file. */
export function linksBulma(element: ParsedElement): boolean {
  const name = /(^|\/)bulma(swatch|-rtl|-no-[a-z-]+|-prefixed|[-@]v?\d[\d.]*)?(\.min)?\.css($|[?#])/i;
  return linksStylesheet(element) && name.test(element.attributes.get("href") ?? "");
}
