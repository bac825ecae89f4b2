import { scaleLinear } from "d3-scale";
import type { ComponentElement, ComponentItem, Content } from "../../../core/index.js";
import { div } from "../../../core/tags/html.js";
import { circle, g, line, rect, svg, text } from "../../../core/tags/svg.js";
import type { ModifiersOf } from "../../index.js";
import { Locale, type LocaleSettings, numberFormat } from "../values/locale.js";
import { allLabels, CHARACTER, thinnedLabels, widthOf } from "./axis-labels.js";
import {
  bucketFigures,
  bucketName,
  type ChartData,
  explanation,
  extentOf,
  figuresText,
  readChart,
} from "./chart-data.js";
import { type AnyChartSpec, percent } from "./chart-spec.js";
import type { Bucket } from "./figures.js";
import { Chart, noData } from "./frame.js";

// In a plot all is in percent. So it fills any width and height, and its text keeps its size.

/** The pixels that the stylesheet leaves above and below the plot, for labels. */
const MARGINS = 36;
const LINE = 18;

/** About how many steps the value axis has. */
const STEPS = 3;

export type ChartItem = ComponentItem<ModifiersOf, "figure">;
export type ChartElement = ComponentElement<ModifiersOf, "figure">;

/** Where things go in a plot. */
export interface Plot {
  data: ChartData;
  y: (value: number) => number;
}

/** How a kind of chart differs. */
interface Drawing {
  draw: (plot: Plot) => Content;
  stacked?: boolean | undefined;
  /** Whether pointing at a category marks its values with dots. */
  withDots?: boolean;
  /** Whether every category must show its name. */
  namesAll?: boolean;
}

/** The middle of a bucket. */
export function middleOf({ positions }: ChartData, bucket: Bucket): number {
  return ((positions[bucket[0] as number] as number) + (positions[bucket.at(-1) as number] as number)) / 2;
}

/** A strip over one bucket, which shows its values while it is pointed at. It reaches half-way to its neighbours. */
function hover({ data, y }: Plot, at: number, withDots: boolean | undefined): Content {
  const [before, bucket = [], after] = [data.buckets[at - 1], data.buckets[at], data.buckets[at + 1]];
  const rows = data.series.flatMap(({ name, color, figures: all }) => {
    const figures = bucketFigures(all, bucket);
    return figures.length > 0 ? { figures, color, text: `${name}: ${figuresText(data, figures)}` } : [];
  });
  const name = bucketName(data, bucket);
  const middle = middleOf(data, bucket);
  const start = before ? (middleOf(data, before) + middle) / 2 : 0;
  const end = after ? (middleOf(data, after) + middle) / 2 : 100;
  const width = Math.max(widthOf(name), ...rows.map((row) => widthOf(row.text) + 2)) * CHARACTER + 16;
  const left = middle > 60 ? -width - 10 : middle < 40 ? 10 : -width / 2;
  // A narrow chart has no room beside the point. There the tip is shifted by the point's share of the width, in
  // quarters, which compress well.
  const leftIfNarrow = Math.round((-width * Math.round(middle / 25)) / 4);
  return g(
    { class: "bk-slot" },
    rect({ x: percent(start), width: percent(end - start), height: "100%" }),
    svg(
      { x: percent(middle) },
      withDots &&
        rows.map(({ figures, color }) =>
          figures.map(({ number }) => circle({ class: color, cy: percent(y(number)), r: 4 })),
        ),
      g(
        { transform: `translate(${leftIfNarrow})` },
        g(
          { class: "bk-tip", transform: `translate(${left - leftIfNarrow})` },
          rect({ width, height: (rows.length + 1) * LINE + 12, rx: 6 }),
          text({ x: 10, y: LINE + 1, "font-weight": 600 }, name),
          rows.map((row, at) => [
            circle({ class: row.color, cx: 14, cy: (at + 2) * LINE - 3, r: 4 }),
            text({ x: 24, y: (at + 2) * LINE + 1 }, row.text),
          ]),
        ),
      ),
    ),
  );
}

/** A plot with a value axis, its categories along the bottom, and values on hover. */
export function plotted(
  { format, height = 260 }: AnyChartSpec,
  data: ChartData,
  settings: LocaleSettings,
  drawing: Drawing,
): Content {
  const y = scaleLinear(extentOf(data, drawing.stacked), [100, 0]).nice(2 * STEPS);
  const plot: Plot = { data, y };
  const least = Math.max(height - MARGINS, 0);
  const areWhole = data.series.every(({ figures }) => figures.every((figure) => Number.isInteger(figure?.number ?? 0)));
  const ticks = y.ticks(STEPS).filter((tick) => Number.isInteger(tick) || !areWhole);
  const brief = numberFormat(settings, {
    ...format,
    notation: "compact",
    minimumSignificantDigits: 1,
    maximumSignificantDigits: 3,
  });
  const axisWidth = Math.max(...ticks.map((tick) => widthOf(brief.format(tick)))) * CHARACTER + 12;
  const { labels, classes } = drawing.namesAll
    ? allLabels(data.ticks)
    : { labels: thinnedLabels(data.ticks), classes: [] };
  return div(
    { class: ["bk-plot", classes], "aria-hidden": true },
    svg(
      { width: axisWidth, height: least },
      ticks.map((tick) =>
        text({ x: axisWidth - 8, y: percent(y(tick)), dy: 4, "text-anchor": "end" }, brief.format(tick)),
      ),
    ),
    svg(
      { width: "100%", height: least },
      ticks.map((tick) =>
        line({ class: tick === 0 ? "bk-zero" : "bk-rule", x2: "100%", y1: percent(y(tick)), y2: percent(y(tick)) }),
      ),
      labels,
      drawing.draw(plot),
      data.buckets.map((_, at) => hover(plot, at, drawing.withDots)),
    ),
  );
}

/** A chart of series over categories, with a legend and a table for screen readers. `plot` gives its picture. */
export function seriesChart(
  spec: AnyChartSpec,
  items: ChartItem[],
  plot: (data: ChartData, settings: LocaleSettings) => Content,
): ChartElement {
  const long = spec.series.find(({ values }) => values.length > spec.labels.length);
  if (long)
    throw new RangeError(
      `The series "${long.name}" has ${long.values.length} values, but the chart has ${spec.labels.length} labels.`,
    );
  const body = (settings: LocaleSettings) => {
    const data = readChart(spec, settings);
    if (!data.series.some(({ figures }) => figures.some(Boolean))) return noData();
    return [plot(data, settings), explanation(spec.label, data)];
  };
  return Chart({ "aria-label": spec.label }, (scope) => body(scope.get(Locale)), ...items);
}
