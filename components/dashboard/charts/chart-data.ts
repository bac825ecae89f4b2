import type { Content } from "../../../core/index.js";
import { say } from "../say.js";
import type { LocaleSettings } from "../values/locale.js";
import { roundedNumber } from "../values/show-number.js";
import { plainText } from "../values/text.js";
import type { AnyChartSpec } from "./chart-spec.js";
import { colorClasses } from "./colors.js";
import { type Bucket, bucketsOf, type Figure, figureOf, peaksOf } from "./figures.js";
import { dataTable, legend } from "./frame.js";
import { timeAxis } from "./time-axis.js";

/** Where the categories go. Across a plot all is in percent. */
export interface Axis {
  /** For each place from the left, the index of the label that it has. */
  order: number[];
  /** The middle of each place. */
  positions: number[];
  /** The width of one. */
  band: number;
  nameAt: (place: number) => string;
  /** What is written along the axis. */
  ticks: { x: number; text: string }[];
}

/** A chart's values, read and in their order. */
export interface ChartData extends Axis {
  series: { name: string; color: string; figures: (Figure | undefined)[] }[];
  /** What can be pointed at. */
  buckets: Bucket[];
  write: (decimal: string) => string;
}

/** Narrower strips could not be pointed at, and a longer table not be listened to. */
const MAX_BUCKETS = 120;

function categoryAxis(labels: readonly unknown[]): Axis {
  const band = 100 / labels.length;
  const ticks = labels.map((label, index) => ({ x: (index + 0.5) * band, text: plainText(label) }));
  return {
    band,
    ticks,
    order: [...labels.keys()],
    positions: ticks.map(({ x }) => x),
    nameAt: (place) => ticks[place]?.text ?? "",
  };
}

export function isOverTime({ axis, labels }: AnyChartSpec): boolean {
  return axis === "time" || (labels.length > 0 && labels.every((label) => label instanceof Date));
}

export function readChart(spec: AnyChartSpec, settings: LocaleSettings): ChartData {
  const axis = isOverTime(spec) ? timeAxis(spec.labels, settings) : categoryAxis(spec.labels);
  const colors = colorClasses(spec.series);
  const series = spec.series.map(({ name, values }, at) => ({
    name,
    color: colors[at] as string,
    figures: axis.order.map((index) => figureOf(values[index])),
  }));
  return {
    ...axis,
    series,
    buckets: bucketsOf(axis.positions, MAX_BUCKETS),
    write: roundedNumber(settings, spec.format),
  };
}

/** What a bucket is called: its category, or its first and its last. */
export function bucketName({ nameAt }: ChartData, bucket: Bucket): string {
  return [...new Set([bucket[0], bucket.at(-1)])].map((place) => nameAt(place as number)).join(" – ");
}

/** A series' value in a bucket, or its lowest and its highest. */
export function bucketFigures(figures: readonly (Figure | undefined)[], bucket: Bucket): Figure[] {
  const peaks = peaksOf(bucket, (index) => figures[index]?.number).map((index) => figures[index] as Figure);
  return peaks.sort((a, b) => a.number - b.number);
}

export function figuresText({ write }: ChartData, figures: readonly Figure[]): string {
  return figures.map(({ decimal }) => write(decimal)).join(" – ");
}

/** The legend, if there are series to tell apart, and the table for screen readers. */
export function explanation(label: string, data: ChartData): Content {
  const rows = data.buckets.map((bucket) => [
    bucketName(data, bucket),
    ...data.series.map(({ figures }) => figuresText(data, bucketFigures(figures, bucket)) || say("noData")),
  ]);
  return [
    data.series.length > 1 && legend(data.series.map(({ color, name }) => ({ color, content: name }))),
    dataTable(
      label,
      data.series.map(({ name }) => name),
      rows,
    ),
  ];
}

/** Where each series' bar starts and ends. Stacked, those above zero and those below it each pile up. */
export function spansAt(
  { series }: ChartData,
  place: number,
  stacked: boolean | undefined,
): ([number, number] | undefined)[] {
  const piles = { above: 0, below: 0 };
  return series.map(({ figures }) => {
    const value = figures[place]?.number;
    if (value === undefined) return undefined;
    const pile = value < 0 ? "below" : "above";
    const start = stacked ? piles[pile] : 0;
    return [start, (piles[pile] = start + value)];
  });
}

/** The lowest and the highest value that an axis must hold, zero included. */
export function extentOf(data: ChartData, stacked: boolean | undefined): [number, number] {
  const ends = data.positions.flatMap((_, place) => spansAt(data, place, stacked).map((span) => span?.[1] ?? 0));
  const [low, high] = [ends.reduce((a, b) => Math.min(a, b), 0), ends.reduce((a, b) => Math.max(a, b), 0)];
  return [low, low === high ? 1 : high];
}
