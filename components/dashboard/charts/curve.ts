import { area, curveMonotoneX, line } from "d3-shape";
import type { Content } from "../../../core/index.js";
import { path } from "../../../core/tags/svg.js";
import { isKnown, type Point } from "./chart-spec.js";

/** A line through the values, broken at gaps, and shaded down to `base` if given. A lone value becomes a dot. */
export function curve(
  values: readonly Point[],
  x: (index: number) => number,
  y: (value: number) => number,
  base?: number,
): Content {
  const points = [...values];
  const [atX, atY] = [(_: Point, index: number) => x(index), (value: Point) => y(value as number)];
  // A monotone curve never swings past the values that it joins.
  const stroke = line(atX, atY).defined(isKnown).curve(curveMonotoneX).digits(2);
  const alone = points.flatMap((value, index) =>
    isKnown(value) && !isKnown(points[index - 1]) && !isKnown(points[index + 1])
      ? `M${x(index).toFixed(2)},${y(value).toFixed(2)}h0`
      : [],
  );
  return [
    base !== undefined &&
      path({ class: "bk-area", d: area(atX, base, atY).defined(isKnown).curve(curveMonotoneX).digits(2)(points) }),
    path({ class: "bk-line", d: stroke(points) }),
    alone.length > 0 && path({ class: "bk-line bk-dot", d: alone.join("") }),
  ];
}
