import type { Color } from "../../index.js";
import type { Numeric } from "../values/decimal.js";

/** A value. `null`, `undefined` and `NaN` are gaps. */
export type Point = number | null | undefined;

/** A value in any form that a database gives, or a gap. */
export type Datum = Numeric | null | undefined;

/** One line, or one set of bars. */
export interface Series<Value = Point> {
  name: string;
  /** One for each of the chart's labels. */
  values: readonly Value[];
  /** `"text"` is for a comparison, such as the year before: it is drawn to recede. */
  color?: Color;
}

interface ChartBase {
  /** What the chart shows, for screen readers. */
  label: string;
  format?: Intl.NumberFormatOptions;
}

/** A line or bar chart. */
export interface ChartSpec<Value = Point, Label = string> extends ChartBase {
  /** The categories along the bottom. */
  labels: readonly Label[];
  series: readonly Series<Value>[];
  /** Reads the labels as days or instants, and spaces them by time. Labels that are all `Date`s do that by themselves. */
  axis?: "time";
  /** The least that it is high, in pixels. It grows to fill a card. Default: 260. */
  height?: number;
}

/** A line or bar chart, as it may be given. */
export type AnyChartSpec = ChartSpec<Datum, string | number | Date>;

/** A donut chart. */
export interface DonutSpec<Value = Point> extends ChartBase {
  /** With an `href`, its name in the legend is a link. */
  slices: readonly { label: string; value: Value; color?: Color; href?: string }[];
  /** With more slices than this, the smallest become one, called "Other". Default: 10. */
  maxSlices?: number;
}

/** A coordinate, short enough not to bloat the page. */
export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

export function percent(value: number): string {
  return `${rounded(value)}%`;
}
