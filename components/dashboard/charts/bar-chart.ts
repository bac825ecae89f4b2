import { scaleBand } from "d3-scale";
import type { Content } from "../../../core/index.js";
import { g, rect } from "../../../core/tags/svg.js";
import { plainText } from "../values/text.js";
import { type ChartElement, type ChartItem, middleOf, type Plot, plotted, seriesChart } from "./axes.js";
import { MAX_LABEL, MAX_TILTED, widthOf } from "./axis-labels.js";
import { isOverTime, spansAt } from "./chart-data.js";
import { type AnyChartSpec, percent } from "./chart-spec.js";
import { peaksOf } from "./figures.js";
import { horizontalBars } from "./horizontal-bars.js";

/** A bar chart. */
interface BarSpec extends AnyChartSpec {
  /** Piles the series up, and not side by side. */
  stacked?: boolean | undefined;
  /** One bar below the other, each beside its name. Default: only if the names would not fit under upright bars. */
  horizontal?: boolean | undefined;
  /** An address for each label, whose name is then a link. Such bars are horizontal. */
  hrefs?: readonly (string | undefined)[] | undefined;
}

/** The widest that a category's bars get together, in percent of the plot. */
const WIDEST = 12;

/** With more categories than this, a chart is for its shape, and nobody reads each name. */
const MAX_ROWS = 50;

function uprightBars({ data, y }: Plot, stacked: boolean | undefined): Content {
  const band = data.buckets.length < data.positions.length ? 100 / data.buckets.length : data.band;
  const half = Math.max(Math.min(band * 0.64, WIDEST), 0.2) / 2;
  const slot = scaleBand<number>(stacked ? [0] : data.series.keys(), [-half, half]).paddingInner(stacked ? 0 : 0.12);
  const spans = data.positions.map((_, place) => spansAt(data, place, stacked));
  const pile = (place: number) =>
    spans[place]?.reduce<number | undefined>((sum, span) => (span ? (sum ?? 0) + span[1] - span[0] : sum), undefined);

  return data.series.map(({ color, figures }, at) => {
    const bars = data.buckets.map((bucket) =>
      peaksOf(bucket, stacked ? pile : (place) => figures[place]?.number).map((place) => {
        const [start, end] = spans[place]?.[at]?.map(y) ?? [];
        if (start === undefined || end === undefined) return undefined;
        const x = percent(middleOf(data, bucket) + (slot(stacked ? 0 : at) ?? 0));
        const box = { y: percent(Math.min(start, end)), height: percent(Math.abs(end - start)) };
        return rect({ x, width: percent(slot.bandwidth()), ...box, rx: stacked ? undefined : 3 });
      }),
    );
    return g({ class: ["bk-bars", color] }, bars);
  });
}

/** Names must each be read. Labels with digits, such as days, form a scale, of which every few are enough. */
function needsRows(spec: AnyChartSpec): boolean {
  if (isOverTime(spec) || spec.labels.length > MAX_ROWS) return false;
  const names = spec.labels.map(plainText);
  return (
    names.some((name) => widthOf(name) > MAX_LABEL) ||
    (names.length > MAX_TILTED && names.some((name) => !/\d/.test(name)))
  );
}

/**
 * Bars over categories, side by side for several series unless `stacked`. Negative values go the other way from zero.
 * @example BarChart({ label: "Sales", labels: ["May", "June"], series: [{ name: "Orders", values: [3, 5] }] })
 */
export function BarChart(spec: BarSpec, ...items: ChartItem[]): ChartElement {
  const { stacked, hrefs, horizontal = hrefs !== undefined || needsRows(spec) } = spec;
  if (hrefs && !horizontal)
    throw new TypeError(
      "BarChart() can link only the names of horizontal bars, so `hrefs` cannot go with `horizontal: false`.",
    );
  const namesAll = !isOverTime(spec) && spec.labels.length <= MAX_TILTED;
  return seriesChart(spec, items, (data, settings) =>
    horizontal
      ? horizontalBars(data, stacked, hrefs)
      : plotted(spec, data, settings, { draw: (plot) => uprightBars(plot, stacked), stacked, namesAll }),
  );
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(BarChart, { _props: ["...axis format height horizontal hrefs label labels series stacked"] });
