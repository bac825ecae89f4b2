import { arc, pie, type PieArcDatum } from "d3-shape";
import type { Content } from "../../../core/index.js";
import { b, div, span } from "../../../core/tags/html.js";
import { g, path, svg, text } from "../../../core/tags/svg.js";
import { Locale, type LocaleSettings, numberFormat } from "../locale.js";
import { say } from "../say.js";
import type { ChartElement, ChartItem } from "./axes.js";
import { colorClass, type DonutSpec, isKnown } from "./chart-spec.js";
import { Chart, legend, noData } from "./frame.js";

function centre(figure: string, label: Content): Content {
  return [
    text({ class: "bk-centre", y: 3, "font-size": Math.min(22, Math.floor(180 / figure.length)) }, figure),
    text({ y: 22 }, label),
  ];
}

function ring({ slices, format }: DonutSpec, settings: LocaleSettings): Content {
  if (!slices.some(({ value }) => isKnown(value))) return noData();
  const sizes = slices.map(({ value }) => (isKnown(value) ? Math.max(value, 0) : 0));
  const whole = sizes.reduce((sum, size) => sum + size);
  const total = slices.reduce((sum, { value }) => sum + (isKnown(value) ? value : 0), 0);
  const numbers = numberFormat(settings, format);
  const shares = numberFormat(settings, { style: "percent" });
  const shape = arc<PieArcDatum<unknown>>().innerRadius(62).outerRadius(88).cornerRadius(3).padAngle(0.02).digits(2);

  const arcs = pie()
    .sortValues(null)(sizes)
    .map((angles, index) => {
      const slice = slices[index] as DonutSpec["slices"][number];
      return (
        angles.value > 0 &&
        g(
          { class: "bk-slice" },
          path({ class: colorClass(slice, index), d: shape(angles) }),
          centre(numbers.format(angles.value), shares.format(angles.value / whole)),
        )
      );
    });
  // The legend has every value, and so is the text alternative too.
  const entries = slices.map((slice, index) => ({
    color: colorClass(slice, index),
    content: [span(slice.label), " ", b(isKnown(slice.value) ? numbers.format(slice.value) : say("noData"))],
  }));
  return div(
    { class: "bk-donut" },
    svg(
      { viewBox: "-90 -90 180 180", width: 180, height: 180, "text-anchor": "middle", "aria-hidden": true },
      arcs,
      g({ class: "bk-total" }, centre(numbers.format(total), say("total"))),
    ),
    legend(entries),
  );
}

/**
 * Shares of a whole. A negative value has no share: it is in the legend and the total, but not in the ring.
 * @example DonutChart({ label: "Orders", slices: [{ label: "Paid", value: 8 }, { label: "Open", value: 3 }] })
 */
export function DonutChart(spec: DonutSpec, ...items: ChartItem[]): ChartElement {
  return Chart({ "aria-label": spec.label }, (scope) => ring(spec, scope.get(Locale)), ...items);
}
