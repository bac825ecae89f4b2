import { type AttributeList, setAttribute } from "../attributes/attribute-list.js";
import { addClasses, type ClassList, NO_CLASSES } from "../attributes/classes.js";
import { memo } from "../markup/memo.js";
import { type Tag, tagNamed } from "../markup/tag-name.js";
import type { Composite } from "../render/arrangement.js";
import type { NodeBase } from "./base.js";

/** What a new element starts from. */
export class Blueprint {
  _tag: Tag;
  _classes: ClassList = NO_CLASSES;
  _attributes: AttributeList | null = null;
  _composite: Composite | null = null;
  _requires: readonly NodeBase[] | null = null;

  /** Reads a selector such as `a.button#go[href='/']`. */
  constructor(selector: string) {
    const token = /([.#]?)([^\s.#[\]]+)|\[([^\s=\]]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s"'\]]*)))?\]/y;
    this._tag = tagNamed("div");
    for (let at = 0; at < selector.length; at = token.lastIndex) {
      const [found, mark, word = "", name, double, single, bare] = token.exec(selector) ?? [];
      if (!found || (mark === "" && at > 0)) {
        throw new TypeError(`${JSON.stringify(selector)} is not a selector. Write it like "a.button#go[href='/']".`);
      }
      if (name) setAttribute(this, name, double ?? single ?? bare ?? true);
      else if (mark === ".") this._classes = addClasses(this._classes, word);
      else if (mark === "#") setAttribute(this, "id", word);
      else this._tag = tagNamed(word);
    }
  }
}

export const blueprintOf = /* @__PURE__ */ memo((selector) => {
  if (typeof selector !== "string") throw new TypeError('An element needs a selector first, such as "div.box".');
  return new Blueprint(selector);
});
