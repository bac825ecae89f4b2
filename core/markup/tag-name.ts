import { Markup } from "./markup.js";
import { interned, memo } from "./memo.js";

const VALID = /^[a-z][\w.:\-\u00b7\u00c0-\uffff]*$/i;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const SEALED = /^(script|style|title|textarea|select|svg|math|template|noscript|iframe)$/;
const SPECIAL = /^(pre|listing|option)$/;

/** A tag name, with the strings and facts that every element of that name shares. */
export class Tag {
  /** The name as a parser compares it: lower-case, without a namespace prefix. */
  readonly local: string;
  readonly open: Markup;
  readonly start: Markup;
  readonly end: Markup;
  readonly isVoid: boolean;
  /** Whether a stylesheet, a script or a title inside it would not count for the page. */
  readonly isSealed: boolean;
  /** Whether the content follows rules of its own. */
  readonly isSpecial: boolean;

  /** `label` is what errors call the element. */
  constructor(
    readonly name: string,
    readonly label = `<${name}>`,
  ) {
    this.local = interned(name.toLowerCase().replace(/.*:/, ""));
    this.open = new Markup(`<${name}`);
    this.start = new Markup(`<${name}>`);
    this.end = new Markup(`</${name}>`);
    this.isVoid = VOID.test(name.toLowerCase());
    this.isSealed = SEALED.test(this.local);
    this.isSpecial = this.isVoid || this.isSealed || SPECIAL.test(this.local);
  }
}

export const tagNamed = /* @__PURE__ */ memo((name) => {
  if (typeof name !== "string" || !VALID.test(name)) throw new TypeError(`${JSON.stringify(name)} is not a tag name.`);
  return new Tag(interned(name));
});
