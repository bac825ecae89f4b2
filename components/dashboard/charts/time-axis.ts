import { scaleUtc } from "d3-scale";
import { dateFormat, type LocaleSettings } from "../values/locale.js";
import { asInstant, dayAt, exactDay } from "../values/moment.js";
import { plainText } from "../values/text.js";
import { DAY, instantAt, wallTime } from "../values/zone.js";
import type { Axis } from "./chart-data.js";

const TICKS = 8;

type Unit = "day" | "month" | "year";

/** SQL gives a month as `2030-01`. */
const withDay = (label: unknown) => (typeof label === "string" && /^\d{4}-\d\d$/.test(label) ? `${label}-01` : label);

/** The largest unit that ticks may be named by. A lone tick on the 1st stands for a month only if the data does. */
function largestUnit(ticks: number, span: number, areMonths: boolean): Unit {
  if (ticks > 1 || span >= 365 * DAY) return "year";
  return areMonths || span >= 28 * DAY ? "month" : "day";
}

/** Each tick says only what its neighbours do not. */
function tickFormat(wall: number, walls: number[], largest: Unit): Intl.DateTimeFormatOptions {
  const fits = (pattern: RegExp) => walls.every((one) => one % DAY === 0 && pattern.test(dayAt(one)));
  if (largest === "year" && fits(/-01-01$/)) return { year: "numeric" };
  if (largest !== "day" && fits(/-01$/)) return { month: "short", year: "numeric" };
  if (wall % DAY === 0) return { month: "short", day: "numeric" };
  return { timeStyle: walls.some((one) => one % 60_000 !== 0) ? "medium" : "short" };
}

/** Places labels that are days or instants by their time. Days are the same in every zone. */
export function timeAxis(labels: readonly unknown[], given: LocaleSettings): Axis {
  const days = labels.map((label) => exactDay(withDay(label)));
  const areDays = !days.includes(undefined);
  const settings = areDays ? { ...given, timeZone: "UTC" } : given;
  const times = labels.map((label, index) => {
    const time = asInstant(areDays ? days[index] : withDay(label))?.time;
    if (time === undefined)
      throw new TypeError(`A chart's time axis cannot read the label ${JSON.stringify(plainText(label))}.`);
    return time;
  });
  const order = [...times.keys()].sort((a, b) => (times[a] as number) - (times[b] as number));
  const sorted = order.map((index) => times[index] as number);
  const [first = 0, last = 0] = [sorted[0], sorted.at(-1)];
  const gaps = sorted.map((time, index) => time - (sorted[index - 1] ?? -Infinity)).filter((gap) => gap > 0);
  const step = Math.min(
    gaps.reduce((a, b) => Math.min(a, b), Infinity),
    last - first || 1,
  );
  const band = (100 * step) / (last - first + step);
  const x = (time: number) => band / 2 + ((time - first) / step) * band;

  const walls = scaleUtc([wallTime(first, settings), wallTime(last, settings)], [0, 1])
    .ticks(Math.min(TICKS, sorted.length))
    .map(Number)
    .filter((wall) => !areDays || wall % DAY === 0);
  const hasMonthLabel = labels.some((label) => withDay(label) !== label);
  const areMonths = areDays && (last > first || hasMonthLabel) && days.every((day) => day?.endsWith("-01"));
  const largest = largestUnit(walls.length, last - first, areMonths);
  const ticks = walls.flatMap((wall) => {
    const time = instantAt(wall, settings);
    if (time === undefined) return [];
    return { x: x(time), text: dateFormat(settings, tickFormat(wall, walls, largest)).format(time) };
  });
  const format = dateFormat(
    settings,
    areMonths ? { month: "short", year: "numeric" } : { dateStyle: "medium", timeStyle: areDays ? undefined : "short" },
  );
  return { order, band, ticks, positions: sorted.map(x), nameAt: (index) => format.format(sorted[index]) };
}
