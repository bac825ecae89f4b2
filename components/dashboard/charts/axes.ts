import { scaleLinear } from "d3-scale";
import type { ComponentElement, ComponentItem, Content } from "../../../core/index.js";
import { div } from "../../../core/tags/html.js";
import { circle, g, line, rect, svg, text } from "../../../core/tags/svg.js";
import type { ModifiersOf } from "../../index.js";
import { Locale, type LocaleSettings, numberFormat } from "../locale.js";
import { say } from "../say.js";
import { type ChartSpec, colorClass, isKnown, rounded } from "./chart-spec.js";
import { Chart, dataTable, legend, noData } from "./frame.js";

// Across the plot all is in percent, and down it in pixels. So it fills any width, and its text keeps its size.
const TOP = 10;
const BOTTOM = 26;
/** About how wide a character of the chart's 12-pixel text is. */
const CHARACTER = 7;
const LINE = 18;

export type ChartItem = ComponentItem<ModifiersOf, "figure">;
export type ChartElement = ComponentElement<ModifiersOf, "figure">;

/** Where things go in a plot. */
export interface Plot {
  /** The middle of a category, in percent. */
  x: (index: number) => number;
  /** The width of a category, in percent. */
  band: number;
  y: (value: number) => number;
  height: number;
}

export function percent(value: number): string {
  return `${rounded(value)}%`;
}

/** Each label is marked with the narrowest of three widths at which it has room, and the stylesheet hides it below that. */
function categoryLabels(labels: readonly string[], { x, height }: Plot): Content {
  const room =
    Math.min(
      labels.reduce((most, label) => Math.max(most, label.length), 1),
      14,
    ) *
      CHARACTER +
    14;
  // Each step is a multiple of the next, so that the labels stay evenly spaced.
  const wide = Math.ceil((labels.length * room) / 800);
  const medium = wide * Math.ceil((labels.length * room) / 420 / wide);
  const narrow = medium * Math.ceil((labels.length * room) / 230 / medium);
  const first = Math.floor(wide / 2);
  return labels.map((label, index) => {
    const step = index - first;
    const size = step % narrow === 0 ? undefined : step % medium === 0 ? "bk-from-medium" : "bk-from-wide";
    const shown = [...label].length > 14 ? `${[...label].slice(0, 13).join("")}…` : label;
    return (
      step % wide === 0 && text({ class: size, x: percent(x(index)), y: height - 6, "text-anchor": "middle" }, shown)
    );
  });
}

/** A strip over one category, which shows its values while it is pointed at. */
function hover(
  { labels, series }: ChartSpec,
  index: number,
  plot: Plot,
  shown: (value: number) => string,
  withDots: boolean,
): Content {
  const rows = series.flatMap((one, at) => {
    const value = one.values[index];
    return isKnown(value) ? { value, color: colorClass(one, at), text: `${one.name}: ${shown(value)}` } : [];
  });
  const middle = plot.x(index);
  const width = Math.max(labels[index]?.length ?? 0, ...rows.map((row) => row.text.length + 2)) * CHARACTER + 16;
  const left = middle > 60 ? -width - 10 : middle < 40 ? 10 : -width / 2;
  return g(
    { class: "bk-slot" },
    rect({ x: percent(middle - plot.band / 2), width: percent(plot.band), y: TOP, height: plot.height - TOP - BOTTOM }),
    svg(
      { x: percent(middle) },
      withDots && rows.map(({ value, color }) => circle({ class: color, cy: rounded(plot.y(value)), r: 4 })),
      g(
        { class: "bk-tip", transform: `translate(${left} ${TOP})` },
        rect({ width, height: (rows.length + 1) * LINE + 12, rx: 6 }),
        text({ x: 10, y: LINE + 1, "font-weight": 600 }, labels[index]),
        rows.map((row, at) => [
          circle({ class: row.color, cx: 14, cy: (at + 2) * LINE - 3, r: 4 }),
          text({ x: 24, y: (at + 2) * LINE + 1 }, row.text),
        ]),
      ),
    ),
  );
}

function plotted(spec: ChartSpec, settings: LocaleSettings, draw: (plot: Plot) => Content, withDots: boolean): Content {
  const { label, labels, series, format, height = 260 } = spec;
  const values = series.flatMap((one) => one.values).filter(isKnown);
  if (values.length === 0) return noData();

  const [low, high] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b), 0)) as [number, number];
  const y = scaleLinear([low, low === high ? 1 : high], [height - BOTTOM, TOP]).nice(5);
  const band = 100 / labels.length;
  const plot: Plot = { x: (index) => (index + 0.5) * band, band, y, height };
  const ticks = y.ticks(5).filter((tick) => Number.isInteger(tick) || !values.every(Number.isInteger));
  const brief = numberFormat(settings, {
    ...format,
    notation: "compact",
    minimumSignificantDigits: 1,
    maximumSignificantDigits: 3,
  });
  const shown = (value: number) => numberFormat(settings, format).format(value);
  const axisWidth = Math.max(...ticks.map((tick) => brief.format(tick).length)) * CHARACTER + 12;

  const rows = labels.map((name, index) => [
    name,
    ...series.map(({ values }) => (isKnown(values[index]) ? shown(values[index]) : say("noData"))),
  ]);
  return [
    div(
      { class: "bk-plot", "aria-hidden": true },
      svg(
        { width: axisWidth, height },
        ticks.map((tick) =>
          text({ x: axisWidth - 8, y: rounded(y(tick)) + 4, "text-anchor": "end" }, brief.format(tick)),
        ),
      ),
      svg(
        { width: "100%", height },
        ticks.map((tick) =>
          line({ class: tick === 0 ? "bk-zero" : "bk-rule", x2: "100%", y1: rounded(y(tick)), y2: rounded(y(tick)) }),
        ),
        categoryLabels(labels, plot),
        draw(plot),
        labels.map((_, index) => hover(spec, index, plot, shown, withDots)),
      ),
    ),
    legend(series.map((one, index) => ({ color: colorClass(one, index), content: one.name }))),
    dataTable(
      label,
      series.map(({ name }) => name),
      rows,
    ),
  ];
}

/** A chart with axes, a legend, values on hover and a table for screen readers. `draw` gives its marks. */
export function axisChart(
  spec: ChartSpec,
  items: ChartItem[],
  draw: (plot: Plot) => Content,
  withDots = false,
): ChartElement {
  const long = spec.series.find(({ values }) => values.length > spec.labels.length);
  if (long)
    throw new RangeError(
      `The series "${long.name}" has ${long.values.length} values, but the chart has ${spec.labels.length} labels.`,
    );
  return Chart({ "aria-label": spec.label }, (scope) => plotted(spec, scope.get(Locale), draw, withDots), ...items);
}
