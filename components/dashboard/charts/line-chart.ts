import { g, svg } from "../../../core/tags/svg.js";
import { axisChart, type ChartElement, type ChartItem, type Plot } from "./axes.js";
import { type ChartSpec, colorClass } from "./chart-spec.js";
import { curve } from "./curve.js";

/**
 * Lines over categories, such as days. A line breaks at a gap.
 * @example LineChart({ label: "Sales", labels: ["May", "June"], series: [{ name: "Orders", values: [3, 5] }] })
 */
export function LineChart(spec: ChartSpec, ...items: ChartItem[]): ChartElement {
  const draw = ({ x, y, height }: Plot) =>
    svg(
      { viewBox: `0 0 100 ${height}`, preserveAspectRatio: "none" },
      // The first series is drawn last, on top, and only it is shaded.
      spec.series
        .map((one, index) =>
          g({ class: colorClass(one, index) }, curve(one.values, x, y, index === 0 ? y(0) : undefined)),
        )
        .reverse(),
    );
  return axisChart(spec, items, draw, true);
}
