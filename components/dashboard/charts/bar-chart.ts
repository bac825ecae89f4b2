import { scaleBand } from "d3-scale";
import { g, rect } from "../../../core/tags/svg.js";
import { axisChart, type ChartElement, type ChartItem, percent } from "./axes.js";
import { type ChartSpec, colorClass, isKnown, rounded } from "./chart-spec.js";

/** The widest that a category's bars get together, in percent of the plot. */
const WIDEST = 12;

/**
 * Bars over categories, side by side for several series. Negative values hang below the zero line.
 * @example BarChart({ label: "Sales", labels: ["May", "June"], series: [{ name: "Orders", values: [3, 5] }] })
 */
export function BarChart(spec: ChartSpec, ...items: ChartItem[]): ChartElement {
  return axisChart(spec, items, ({ x, band, y }) => {
    const half = Math.min(band * 0.64, WIDEST) / 2;
    const slot = scaleBand<number>(spec.series.keys(), [-half, half]).paddingInner(0.12);
    return spec.series.map((one, at) => {
      const bar = (value: number, index: number) =>
        rect({
          x: percent(x(index) + (slot(at) ?? 0)),
          width: percent(slot.bandwidth()),
          y: rounded(y(Math.max(value, 0))),
          height: rounded(Math.abs(y(value) - y(0))),
          rx: 3,
        });
      return g(
        { class: ["bk-bars", colorClass(one, at)] },
        one.values.map((value, index) => isKnown(value) && bar(value, index)),
      );
    });
  });
}
