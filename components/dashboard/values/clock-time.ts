import { say } from "../say.js";
import type { Parsed } from "./parsed.js";
import { latinDigits } from "./text.js";

const TYPED = /^(\d\d?)(?:[:.h](\d\d)(?::(\d\d))?)? ?(?:([ap])\.? ?m\.?)?$/i;

/** Reads a time of day, such as "9:30" or "2 pm", as `HH:MM`, with seconds if it has any. */
export function parseClockTime(typed: string): Parsed<string> {
  const [, hours, minutes, seconds = "00", half] = TYPED.exec(latinDigits(typed.slice(0, 20)).replace("：", ":")) ?? [];
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const isHour = half ? Number(hours) >= 1 && Number(hours) <= 12 : minutes !== undefined && hour < 24;
  if (!isHour || Number(minutes) > 59 || Number(seconds) > 59)
    return { error: say("notAClockTime", { example: "14:30" }) };
  return { value: `${String(hour).padStart(2, "0")}:${minutes ?? "00"}${seconds === "00" ? "" : `:${seconds}`}` };
}

/** A stored time of day. Prisma gives one as a `Date` on the first day of 1970, in UTC. */
export function asClockTime(value: unknown): string | undefined {
  if (typeof value === "string") return /^\d\d:\d\d(:\d\d(\.\d+)?)?$/.test(value) ? value : undefined;
  const iso = value instanceof Date && !Number.isNaN(value.getTime()) ? value.toISOString() : "";
  return /^1970-01-01T(.*?)(\.000)?Z$/.exec(iso)?.[1];
}
