import { type Element, el } from "../../core/index.js";

/** A drawing of 16 by 16 in the colour of the text. A component that uses it needs no icon font. */
export function lineIcon(path: string): Element {
  const stroke = { stroke: "currentColor", "stroke-width": 1.5, "stroke-linecap": "round", "stroke-linejoin": "round" };
  const size = { viewBox: "0 0 16 16", width: "1em", height: "1em" };
  return el("svg", size, { fill: "none", "aria-hidden": true }, stroke, el("path", { d: path }));
}
