import { curveLinear, curveMonotoneX, line } from "d3-shape";
import type { Content } from "../../../core/index.js";
import { path } from "../../../core/tags/svg.js";
import { rounded } from "./chart-spec.js";
import { bucketsOf, type Figure, peaksOf } from "./figures.js";

type Spot = [x: number, y: number] | undefined;

/** With more points than this, nobody sees whether the line between two is curved, and straight is a third of the size. */
const MAX_CURVED = 100;

/**
 * A line through the figures, broken at gaps, and shaded down to `base` if given. A lone value becomes a dot.
 * With more than `resolution` positions, it goes through the lowest and the highest value of each stretch.
 */
export function curve(
  figures: readonly (Figure | undefined)[],
  positions: readonly number[],
  y: (value: number) => number,
  { base, resolution, digits = 2 }: { base?: number | undefined; resolution: number; digits?: number },
): Content {
  const spots = bucketsOf(positions, resolution).flatMap((bucket): Spot[] => {
    const peaks = peaksOf(bucket, (index) => figures[index]?.number);
    return peaks.length === 0
      ? [undefined]
      : peaks.map((index) => [positions[index] as number, y(figures[index]?.number as number)]);
  });
  const [atX, atY] = [(spot: Spot) => spot?.[0] as number, (spot: Spot) => spot?.[1] as number];
  // A monotone curve never swings past the values that it joins.
  const shape = spots.length > MAX_CURVED ? curveLinear : curveMonotoneX;
  const alone = spots.flatMap((spot, index) =>
    spot && !spots[index - 1] && !spots[index + 1] ? `M${spot[0].toFixed(2)},${spot[1].toFixed(2)}h0` : [],
  );
  const drawn = line(atX, atY).defined(Boolean).curve(shape).digits(digits)(spots) ?? "";
  // Each stretch of the line, closed along the base. That repeats the line's text, which compresses to nearly nothing.
  const shaded = (level: number) => drawn.replace(/M([^,]+),[^MZ]+(?=M|$)/g, `$&V${rounded(level)}H$1Z`);
  return [
    base !== undefined && path({ class: "bk-area", d: shaded(base) }),
    path({ class: "bk-line", d: drawn }),
    alone.length > 0 && path({ class: "bk-line bk-dot", d: alone.join("") }),
  ];
}
