import { Markup } from "./markup.js";
import { interned, memo } from "./memo.js";
import { safeAnimation, safeUrl, safeUrlList } from "./url.js";

const VALID = /^[^\s\0-\x1f\x7f-\x9f"'<>/=&`]+$/; // eslint-disable-line no-control-regex -- they are what it refuses
const URL_NAME = /^((.*:)?href|src|(form)?action|poster|cite|data|background|manifest|longdesc|codebase|xml:base)$/;

/** An attribute's name, with the rules for its values. */
export class AttributeName {
  /** The name as a parser compares it. */
  readonly key: string;
  /** What stands before the value. */
  readonly opening: Markup;
  /** Whether the value is code, and so must be trusted. */
  readonly isCode: boolean;
  /** Whether booleans are written as "true" and "false". */
  readonly spellsBooleans: boolean;
  /** Makes untrusted text safe, where the value holds URLs. */
  readonly sanitize: typeof safeUrl | null;

  constructor(readonly text: string) {
    const key = (this.key = interned(text.toLowerCase()));
    this.opening = new Markup(` ${text}="`);
    this.isCode = /^(on[^-]|srcdoc$)/.test(key);
    this.spellsBooleans =
      /^(aria-|data-|hx-(boost|push-url)|(draggable|spellcheck|contenteditable|writingsuggestions)$)/.test(key);
    if (URL_NAME.test(key)) this.sanitize = safeUrl;
    else if (/^((image)?srcset|ping)$/.test(key)) this.sanitize = safeUrlList;
    else this.sanitize = /^(to|from|by|values)$/.test(key) ? safeAnimation : null;
  }
}

export const attributeNamed = /* @__PURE__ */ memo((name) => (VALID.test(name) ? new AttributeName(name) : null));

export function badName(name: string, owner: string): TypeError {
  return new TypeError(`${JSON.stringify(name)} on ${owner} is not an attribute name.`);
}
