// A wall time is what the clocks of a zone show, held as the milliseconds at which clocks in UTC show the same.
import { dateFormat, type LocaleSettings } from "./locale.js";

export const DAY = 86_400_000;

/** The wall time of an instant. */
export function wallTime(instant: number, { timeZone = "UTC" }: LocaleSettings): number {
  if (timeZone === "UTC") return instant;
  const named = dateFormat({ timeZone }, { timeZoneName: "longOffset" }).format(instant);
  // Before standard time, offsets had seconds.
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(named) ?? [];
  return instant + (sign === "+" ? 1000 : -1000) * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds));
}

/** The instants that the wall time might be, by the offsets before and after it, earliest first. */
function candidates(wall: number, settings: LocaleSettings): number[] {
  return [wall - DAY, wall + DAY].map((near) => wall - (wallTime(near, settings) - near)).sort((a, b) => a - b);
}

/** When the clocks first show this wall time. Nothing if they skip it. */
export function instantAt(wall: number, settings: LocaleSettings): number | undefined {
  return candidates(wall, settings).find((instant) => wallTime(instant, settings) === wall);
}

/** When a day begins. Where the clocks skip its midnight, that is when they have. */
export function startOfDay(day: string, settings: LocaleSettings): number {
  const wall = Date.parse(day);
  return instantAt(wall, settings) ?? (candidates(wall, settings)[1] as number);
}
