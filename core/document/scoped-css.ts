import { ClassChange } from "../attributes/classes.js";
import { isSoundCss } from "../attributes/style.js";
import { trusted } from "../nodes/trusted.js";
import { type Modifier, modifier } from "../tree/base.js";
import { el } from "../tree/element.js";
import { asset } from "./asset.js";
import { Rank } from "./head-state.js";
import { supportHono } from "./hono.js";

supportHono();

/** Two 32-bit multiplicative hashes side by side: short, stable, and unlikely to collide within an app. */
function hash(text: string): string {
  let low = 0x811c9dc5;
  let high = text.length;
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ (low >>> 13), 0x5bd1e995);
  }
  return ((high >>> 12) * 2 ** 32 + (low >>> 0)).toString(36);
}

/**
 * Gives an element a class of its own with these rules, and makes the document include them once.
 * The rules are nested in the class, so `&` stands for the element.
 * @example const lifted = scopedCss("transition: translate .2s; &:hover { translate: 0 -2px }");
 */
export function scopedCss(css: string): Modifier {
  if (!isSoundCss(css)) throw new TypeError("scopedCss() got CSS with an unmatched bracket, quote or comment.");
  const name = `css-${hash(css)}`;
  const addClass = new ClassChange([name]);
  const rules = asset(name, Rank.app, () => el("style", trusted(`.${name}{${css}}`)));
  return modifier((element) => {
    addClass.applyTo(element);
    element._requires = [...(element._requires ?? []), rules];
  });
}
