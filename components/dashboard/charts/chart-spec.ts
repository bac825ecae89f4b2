import type { Color } from "../../index.js";

/** A value. `null`, `undefined` and `NaN` are gaps. */
export type Point = number | null | undefined;

/** One line, or one set of bars. */
export interface Series {
  name: string;
  /** One for each of the chart's labels. */
  values: readonly Point[];
  color?: Color;
}

interface ChartBase {
  /** What the chart shows, for screen readers. */
  label: string;
  format?: Intl.NumberFormatOptions;
}

/** A line or bar chart. */
export interface ChartSpec extends ChartBase {
  /** The categories along the bottom. */
  labels: readonly string[];
  series: readonly Series[];
  /** In pixels. Default: 260. */
  height?: number;
}

/** A donut chart. */
export interface DonutSpec extends ChartBase {
  slices: readonly { label: string; value: Point; color?: Color }[];
}

const COLORS = ["link", "success", "warning", "danger", "info", "text", "primary"] as const;

export function colorClass({ color }: { color?: Color }, index: number): string {
  return `is-${color ?? COLORS[index % COLORS.length]}`;
}

export function isKnown(value: Point): value is number {
  return Number.isFinite(value);
}

/** A coordinate, short enough not to bloat the page. */
export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}
