import { cannotTake } from "../markup/errors.js";
import { escapeText } from "../markup/escape.js";
import type { Tag } from "../markup/tag-name.js";
import { CODE, FOREIGN, type Output, XML } from "../render/output.js";
import type { Scope } from "../render/scope.js";
import { writeText } from "../render/write-content.js";
import { Node } from "../tree/node.js";

/** Text that may stand where code or any URL is expected. Make it with `trusted` or `json`. */
export class Trusted extends Node {
  declare private readonly trustedBrand: never;
  /** @internal */ readonly _trusted: string;

  /** @internal */
  constructor(text: string) {
    super();
    this._trusted = text;
  }

  /** @internal */
  override _write(out: Output, _: Scope, parent: Tag): void {
    const text = this._trusted;
    if (!(out.place & CODE)) writeText(out, text, parent);
    else if (out.place & (XML | FOREIGN)) out.add(escapeText(text));
    else {
      // Code cannot use entities, so what would end or trap the element is spelt in a way that means the same.
      const closed = text.replace(/<\/(?=script|style)/gi, "<\\/");
      out.add(parent.local === "script" && /<script/i.test(text) ? closed.replaceAll("<!--", "\\x3C!--") : closed);
    }
  }
}

/**
 * Lifts the checks for one value that you wrote yourself: a script, a style, an event handler or a URL.
 * It is not markup: for that, use `raw`.
 * @example button({ onclick: trusted("history.back()") }, "Back")
 */
export function trusted(text: string): Trusted {
  if (typeof text !== "string") throw cannotTake("trusted()", text, "Give it a string.");
  return new Trusted(text);
}

/**
 * Writes data as JSON that cannot end its element. It can stand in a `script`, in content or as an attribute's value.
 * @example script({ type: "application/json" }, json(order))
 */
export function json(value: unknown): Trusted {
  const text = JSON.stringify(value) as string | undefined;
  if (text === undefined) throw cannotTake("json()", value, "JSON has no way to write that.");
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return new Json(text.replace(/[<>&\u2028\u2029]/g, escape));
}

/** JSON is a harmless expression, but it is not harmless CSS. */
class Json extends Trusted {
  override _write(out: Output, scope: Scope, parent: Tag): void {
    if (parent.local === "style")
      throw new TypeError("<style> cannot take json(). Wrap CSS that you wrote in trusted().");
    super._write(out, scope, parent);
  }
}
