import { scaleLinear } from "d3-scale";
import { component, type ComponentElement, type ComponentItem, defaults } from "../../../core/index.js";
import type { Color, ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";
import type { Datum } from "./chart-spec.js";
import { curve } from "./curve.js";
import { figureOf } from "./figures.js";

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
  values: readonly Datum[],
  ...items: ComponentItem<Modifiers, "span">[]
): ComponentElement<Modifiers, "span"> {
  const figures = values.map(figureOf);
  const known = figures.flatMap((figure) => figure?.number ?? []);
  if (known.length === 0) return Root(...items);
  // Where a domain is a single value, a scale gives the middle of its range.
  const y = scaleLinear([known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))], [36, 4]);
  const positions = [...values.keys()].map(scaleLinear([0, values.length - 1], [0, 100]));
  return Root(curve(figures, positions, y, { base: 40, resolution: 100, digits: 1 }), ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Sparkline, { _props: ["values"] });
