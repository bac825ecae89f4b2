import { g, svg } from "../../../core/tags/svg.js";
import { type ChartElement, type ChartItem, type Plot, plotted, seriesChart } from "./axes.js";
import type { AnyChartSpec } from "./chart-spec.js";
import { curve } from "./curve.js";

/** About one stretch for every three pixels of a wide chart. */
const RESOLUTION = 400;

function draw({ data, y }: Plot) {
  // The first series is drawn last, on top, and only it is shaded.
  const lines = data.series.map(({ color, figures }, index) =>
    g(
      { class: color },
      curve(figures, data.positions, y, { base: index === 0 ? y(0) : undefined, resolution: RESOLUTION }),
    ),
  );
  return svg({ viewBox: "0 0 100 100", preserveAspectRatio: "none" }, lines.reverse());
}

/**
 * Lines over categories, or over time. A line breaks at a gap.
 * @example LineChart({ label: "Sales", labels: ["May", "June"], series: [{ name: "Orders", values: [3, 5] }] })
 */
export function LineChart(spec: AnyChartSpec, ...items: ChartItem[]): ChartElement {
  return seriesChart(spec, items, (data, settings) => plotted(spec, data, settings, { draw, withDots: true }));
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(LineChart, { _props: ["...axis format height label labels series"] });
