import { scaleLinear } from "d3-scale";
import { component, type ComponentElement, type ComponentItem, defaults } from "../../../core/index.js";
import type { Color, ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";
import { isKnown, type Point } from "./chart-spec.js";
import { curve } from "./curve.js";

type Modifiers = ModifiersOf | Color;

const Root = /* @__PURE__ */ component<Modifiers, "span">(
  "svg.bk-sparkline[viewBox='0 0 100 40'][preserveAspectRatio=none]",
  {
    requires: STYLED,
    arrange: (children, { root }) => [
      defaults(root.getAttribute("aria-label") ? { role: "img" } : { "aria-hidden": true }),
      children,
    ],
  },
);

/** A small line with no axes, as wide as its container. Screen readers skip it, unless it has an `aria-label`. */
export function Sparkline(
  values: readonly Point[],
  ...items: ComponentItem<Modifiers, "span">[]
): ComponentElement<Modifiers, "span"> {
  const known = values.filter(isKnown);
  if (known.length === 0) return Root(...items);
  // Where a domain is a single value, a scale gives the middle of its range.
  const y = scaleLinear([known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))], [36, 4]);
  return Root(curve(values, scaleLinear([0, values.length - 1], [0, 100]), y, 40), ...items);
}
