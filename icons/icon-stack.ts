import { type Child, type Content, copyOf, type Element, matches } from "../core/index.js";
import { factory } from "../core/internal.js";
import { glyphOf, type IconSource } from "./fa.js";
import { type GlyphOptions, optionAttributes } from "./glyph-options.js";
import { STYLESHEET } from "./stylesheet.js";

function layer(child: Child): Content {
  return matches(child, ".fa-stack-1x", ".fa-stack-2x") ? child : (copyOf(child)?.toggleClass("fa-stack-1x") ?? child);
}

const Stack = /* @__PURE__ */ factory("span.fa-stack", {
  requires: [STYLESHEET],
  arrange: (children) => children.map(layer),
});

/**
 * One glyph made of several, the last on top. A layer is the small size unless it has `stack: "2x"`.
 * @example Icon(IconStack([fa("circle", { stack: "2x" }), fa("flag", { inverse: true })], { size: "sm" }), is("medium"))
 */
export function IconStack(
  layers: readonly IconSource[],
  options: Pick<GlyphOptions, "size" | "pull" | "animation"> = {},
): Element {
  if (!Array.isArray(layers)) throw new TypeError("IconStack() needs an array of layers first.");
  return Stack(optionAttributes(options), layers.map(glyphOf));
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(IconStack, { _props: ["layers", "...animation pull size"], _takesNoItems: true });
