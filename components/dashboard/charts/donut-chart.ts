import { arc, pie, type PieArcDatum } from "d3-shape";
import type { Content } from "../../../core/index.js";
import { a, b, div, span } from "../../../core/tags/html.js";
import { g, path, svg, text } from "../../../core/tags/svg.js";
import type { Color } from "../../index.js";
import { say } from "../say.js";
import { sumOf } from "../values/decimal.js";
import { Locale, type LocaleSettings, numberFormat } from "../values/locale.js";
import { roundedNumber } from "../values/show-number.js";
import type { ChartElement, ChartItem } from "./axes.js";
import type { Datum, DonutSpec } from "./chart-spec.js";
import { colorClasses } from "./colors.js";
import { type Figure, figureOf } from "./figures.js";
import { Chart, legend, noData } from "./frame.js";

function centre(figure: string, label: Content): Content {
  return [
    text({ class: "bk-centre", y: 3, "font-size": Math.min(22, Math.floor(180 / figure.length)) }, figure),
    text({ y: 22 }, label),
  ];
}

interface Slice {
  label: Content;
  figure: Figure | undefined;
  color?: Color | undefined;
}

const sizeOf = ({ figure }: Slice) => Math.max(figure?.number ?? 0, 0);
const totalOf = (slices: readonly Slice[]) => figureOf(sumOf(slices.map(({ figure }) => figure?.decimal)));

/** The largest slices in their order, and one for all the others. */
function withOther(slices: Slice[], most: number): Slice[] {
  if (slices.length <= most) return slices;
  const weight = ({ figure }: Slice) => Math.abs(figure?.number ?? 0);
  const largest = new Set(slices.toSorted((a, b) => weight(b) - weight(a)).slice(0, most - 1));
  const other: Slice = {
    label: say("other"),
    figure: totalOf(slices.filter((slice) => !largest.has(slice))),
    color: "text",
  };
  return [...slices.filter((slice) => largest.has(slice)), other];
}

function ring({ slices: given, format, maxSlices = 10 }: DonutSpec<Datum>, settings: LocaleSettings): Content {
  const slices = withOther(
    given.map(({ label, value, color, href }) => ({
      label: href === undefined ? label : a({ href }, label),
      color,
      figure: figureOf(value),
    })),
    maxSlices,
  );
  const total = totalOf(slices);
  if (!total) return noData();
  const drawn = slices.filter((slice) => sizeOf(slice) > 0);
  const whole = drawn.reduce((sum, slice) => sum + sizeOf(slice), 0);
  // Those that touch in the ring are the ones that must differ.
  const classes = colorClasses(drawn);
  const colors = new Map(drawn.map((slice, index) => [slice, classes[index]]));
  const write = roundedNumber(settings, format);
  const shares = numberFormat(settings, { style: "percent" });
  const shape = arc<PieArcDatum<Slice>>().innerRadius(62).outerRadius(88).cornerRadius(3).padAngle(0.02).digits(2);

  const arcs = pie<Slice>()
    .value(sizeOf)
    .sortValues(null)(drawn)
    .map((angles) =>
      g(
        { class: "bk-slice" },
        path({ class: colors.get(angles.data), d: shape(angles) }),
        centre(write(angles.data.figure?.decimal ?? "0"), shares.format(angles.value / whole)),
      ),
    );
  // The legend has every value, and so is the text alternative too.
  const entries = slices.map((slice) => ({
    color: colors.get(slice) ?? `is-${slice.color ?? "text"}`,
    content: [span(slice.label), " ", b(slice.figure ? write(slice.figure.decimal) : say("noData"))],
  }));
  return div(
    { class: "bk-donut" },
    svg(
      { viewBox: "-90 -90 180 180", width: 180, height: 180, "text-anchor": "middle", "aria-hidden": true },
      arcs,
      g({ class: "bk-total" }, centre(write(total.decimal), say("total"))),
    ),
    legend(entries),
  );
}

/**
 * Shares of a whole. A negative value has no share: it is in the legend and the total, but not in the ring.
 * @example DonutChart({ label: "Orders", slices: [{ label: "Paid", value: 8 }, { label: "Open", value: 3 }] })
 */
export function DonutChart(spec: DonutSpec<Datum>, ...items: ChartItem[]): ChartElement {
  if (spec.maxSlices !== undefined && !(spec.maxSlices >= 2))
    throw new RangeError(`A donut's maxSlices must be 2 or more, and not ${spec.maxSlices}.`);
  return Chart({ "aria-label": spec.label }, (scope) => ring(spec, scope.get(Locale)), ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(DonutChart, { _props: ["...format label maxSlices slices"] });
