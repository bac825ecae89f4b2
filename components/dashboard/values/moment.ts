import type { LocaleSettings } from "./locale.js";
import { DAY, wallTime } from "./zone.js";

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(\.\d+)? ?(Z|[+-]\d\d(?::?\d\d){0,2})?)?$/;

/** A point in time. */
export interface Instant {
  time: number;
  /** Its digits beyond the milliseconds, which a `Date` cannot hold. */
  finer: string;
}

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Whether the calendar has this `YYYY-MM-DD`. `Date` alone would take 30 February for a day in March. */
export function isDay(text: string): boolean {
  if (text.length !== 10 || !/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const [year, month, day] = [Number(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8))] as const;
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= (MONTH_LENGTHS[month - 1] ?? 0) + Number(month === 2 && isLeap);
}

const twoDigits = (number: number) => (number < 10 ? `0${number}` : `${number}`);

/** The day of a wall time. */
export function dayAt(wall: number): string {
  const date = new Date(wall);
  const year = date.getUTCFullYear();
  // `toISOString` is far slower, and is only needed to pad a year or give it a sign.
  if (!(year >= 1000 && year <= 9999)) return date.toISOString().split("T")[0] as string;
  return `${year}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
}

function offsetOf(zone: string): number {
  if (zone.length < 2) return 0;
  const [hours = 0, minutes = 0, seconds = 0] = (zone.match(/\d\d/g) ?? []).map(Number);
  return (zone.startsWith("-") ? -1000 : 1000) * (3600 * hours + 60 * minutes + seconds);
}

/** Reads a `Date`, milliseconds, or ISO 8601 text, which is in UTC if it names no zone. */
export function asInstant(value: unknown): Instant | undefined {
  let instant: Instant = { time: NaN, finer: "" };
  if (value instanceof Date || typeof value === "number" || typeof value === "bigint") instant.time = Number(value);
  else if (typeof value === "string") {
    const [, day = "", time = "00:00", fraction = ".", zone = "Z"] = ISO.exec(value) ?? [];
    const milliseconds = Number(fraction.slice(1, 4).padEnd(3, "0"));
    const finer = fraction.slice(4).replace(/0+$/, "");
    if (isDay(day)) instant = { time: Date.parse(`${day}T${time}Z`) + milliseconds - offsetOf(zone), finer };
  }
  // Two days short of what a `Date` can hold, so that it has a wall time in every zone.
  return Math.abs(instant.time) < 8.64e15 - 2 * DAY ? instant : undefined;
}

/** An instant as ISO 8601 text in UTC, with all its digits. */
export function isoInstant({ time, finer }: Instant): string {
  return new Date(time).toISOString().replace("Z", `${finer}Z`);
}

/** The day whose first moment this is in the server's zone, which is how pg and mysql2 give a day. */
function serverDay(date: Date): string | undefined {
  const start = new Date(date);
  start.setHours(0, 0, 0, 0);
  if (start.getTime() !== date.getTime()) return undefined;
  return dayAt(new Date(0).setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate()));
}

/** The day that a value is in every zone: it is a `Date` or text at midnight in UTC, or a `Date` at the server's. */
export function exactDay(value: unknown): string | undefined {
  const instant = typeof value === "string" || value instanceof Date ? asInstant(value) : undefined;
  if (!instant) return undefined;
  // Text with an offset names its zone, and so was meant as an instant.
  const hasOffset = typeof value === "string" && offsetOf(ISO.exec(value)?.[4] ?? "") !== 0;
  if (!hasOffset && instant.time % DAY === 0) return dayAt(instant.time);
  return value instanceof Date ? serverDay(value) : undefined;
}

/** The day of a value that is declared one, as `YYYY-MM-DD`. An instant falls on a day of the settings' zone. */
export function asDay(value: unknown, settings: LocaleSettings): string | undefined {
  if (typeof value === "string" && isDay(value)) return value;
  const instant = asInstant(value);
  return instant && (exactDay(value) ?? dayAt(wallTime(instant.time, settings)));
}
