// The days that figures are about. They are days of the user's calendar, as `YYYY-MM-DD`, and both ends count.
import { DAY, dayAt, isDay, wallTime } from "../../components/dashboard/internal.js";
import type { RequestContext } from "./context.js";
import { stop } from "./errors.js";

export interface Days {
  from: string;
  to: string;
}

export interface Period extends Days {
  preset?: Preset;
  /** What its trend is measured against. */
  before: Days;
}

/** A period in the stretches that a chart has a point for. Each of `starts` is the first day of one. */
export interface Steps {
  unit: "day" | "month" | "year";
  starts: string[];
}

export const daysAfter = (day: string, count: number) => dayAt(Date.parse(day) + count * DAY);
const lengthOf = ({ from, to }: Days) => (Date.parse(to) - Date.parse(from)) / DAY + 1;
const monthOf = (day: string) => Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7)) - 1;

/** The first day of the month that is this many after a day's. */
export function monthStart(day: string, count = 0): string {
  const start = new Date(`${day.slice(0, 7)}-01`);
  return dayAt(start.setUTCMonth(start.getUTCMonth() + count));
}

const monthEnd = (day: string, count = 0) => daysAfter(monthStart(day, count + 1), -1);

export const areWholeMonths = ({ from, to }: Days) => from === monthStart(from) && to === monthEnd(to);

/** It starts on the 1st. A month that is under way is compared with as much of the earlier one. */
function againstMonthsBefore(from: string, to: string, count: number): Period {
  const [sameDay, end] = [monthStart(to, -count).slice(0, 8) + to.slice(8), monthEnd(to, -count)];
  return {
    from,
    to,
    before: { from: monthStart(from, -count), to: to === monthEnd(to) || sameDay > end ? end : sameDay },
  };
}

function againstDaysBefore(from: string, to: string): Period {
  return { from, to, before: { from: daysAfter(from, -lengthOf({ from, to })), to: daysAfter(from, -1) } };
}

const lastDays = (count: number) => (today: string) => againstDaysBefore(daysAfter(today, 1 - count), today);

export const PRESETS = {
  today: lastDays(1),
  "last-7-days": lastDays(7),
  "last-30-days": lastDays(30),
  "this-month": (today: string) => againstMonthsBefore(monthStart(today), today, 1),
  "last-month": (today: string) => againstMonthsBefore(monthStart(today, -1), monthEnd(today, -1), 1),
  "this-year": (today: string) => againstMonthsBefore(`${today.slice(0, 4)}-01-01`, today, 12),
  "last-12-months": (today: string) => againstMonthsBefore(monthStart(today, -11), today, 12),
};

export type Preset = keyof typeof PRESETS;

export const todayOf = ({ locale }: RequestContext) => dayAt(wallTime(Date.now(), locale));

export function presetPeriod(context: RequestContext, preset: Preset): Period {
  return { ...PRESETS[preset](todayOf(context)), preset };
}

/** Within these, a period and the one before it have years of four digits, which every database takes. */
export const LIMITS: Days = { from: "1600-01-01", to: "2999-12-31" };

export const isUsableDay = (text: string) => isDay(text) && text >= LIMITS.from && text <= LIMITS.to;

function periodBetween(from: string, to: string): Period {
  const months = monthOf(to) - monthOf(from) + 1;
  return areWholeMonths({ from, to }) ? againstMonthsBefore(from, to, months) : againstDaysBefore(from, to);
}

/** The twelve months that end with a day's. */
export const yearUpTo = (day: string) => periodBetween(monthStart(day, -11), monthEnd(day));

/** The period that the address names, if any. With no end it goes up to today, and with no start it has twelve months. */
export function askedPeriod(context: RequestContext): Period | undefined {
  const [preset, from, to] = ["period", "period.from", "period.to"].map((name) => context.url.searchParams.get(name));
  if (preset) return Object.hasOwn(PRESETS, preset) ? presetPeriod(context, preset as Preset) : stop(400);
  if (!from && !to) return undefined;
  const last = to || todayOf(context);
  if (!isUsableDay(last) || (from && !isUsableDay(from))) stop(400);
  const yearBefore = monthStart(last, -11) < LIMITS.from ? LIMITS.from : monthStart(last, -11);
  return periodBetween(...([from || yearBefore, last].sort() as [string, string]));
}

/** What names a period in an address. */
export function periodParameters({ preset, from, to }: Period): [string, string][] {
  return Object.entries(preset ? { period: preset } : { "period.from": from, "period.to": to });
}

/** A chart has about this many points at most. */
const MAX_STEPS = 62;

export function unitFor(days: Days): Steps["unit"] {
  if (lengthOf(days) <= MAX_STEPS) return "day";
  return monthOf(days.to) - monthOf(days.from) < MAX_STEPS ? "month" : "year";
}

/** The first stretch starts with the period, which may be in the middle of a month or a year. */
export function stepsOf(days: Days, unit = unitFor(days)): Steps {
  const years = Math.ceil((monthOf(days.to) - monthOf(days.from) + 1) / 12 / MAX_STEPS);
  const next = {
    day: (day: string) => daysAfter(day, 1),
    month: (day: string) => monthStart(day, 1),
    year: (day: string) => monthStart(`${day.slice(0, 4)}-01`, 12 * years),
  }[unit];
  const starts: string[] = [];
  for (let day = days.from; day <= days.to; day = next(day)) starts.push(day);
  return { unit, starts };
}
