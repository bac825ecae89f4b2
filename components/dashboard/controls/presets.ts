import type { Content } from "../../../core/index.js";
import { say } from "../say.js";
import type { LocaleSettings } from "../values/locale.js";
import { dayAt, isDay } from "../values/moment.js";
import { DAY, wallTime } from "../values/zone.js";

/** A period with a name. Its days are `YYYY-MM-DD`. */
export interface Period {
  label: Content;
  from: string;
  to: string;
}

/** Days count back from today, which is the last of them. */
const days = (label: Content, first: number, last: number) => (now: Date) => ({
  label,
  from: dayAt(now.getTime() - first * DAY),
  to: dayAt(now.getTime() - last * DAY),
});

const months =
  (label: Content, length: number, back = 0) =>
  (now: Date) => {
    const [year, month] = [now.getUTCFullYear(), now.getUTCMonth()];
    const first = month - (month % length) - back * length;
    return { label, from: dayAt(Date.UTC(year, first, 1)), to: dayAt(Date.UTC(year, first + length, 0)) };
  };

const builtIn = () => ({
  today: days(say("today"), 0, 0),
  yesterday: days(say("yesterday"), 1, 1),
  "last-7-days": days(say("lastDays", { count: 7 }), 6, 0),
  "last-30-days": days(say("lastDays", { count: 30 }), 29, 0),
  "this-month": months(say("thisMonth"), 1),
  "last-month": months(say("lastMonth"), 1, 1),
  "this-quarter": months(say("thisQuarter"), 3),
  "this-year": months(say("thisYear"), 12),
});

/** The periods to offer: all of the kit's, or some of them and your own. */
export type Presets = boolean | readonly (keyof ReturnType<typeof builtIn> | Period)[];

/** The presets as they are today, in the zone. */
export function periodsOf(presets: Presets, settings: LocaleSettings): Period[] {
  const known = builtIn();
  const now = new Date(wallTime(Date.now(), settings));
  const wanted = presets === true ? (Object.keys(known) as (keyof typeof known)[]) : presets || [];
  return wanted.map((one) => {
    if (typeof one === "object" && isDay(`${one.from}`) && isDay(`${one.to}`)) return one;
    if (typeof one === "string" && Object.hasOwn(known, one)) return known[one](now);
    throw new TypeError(
      `A preset is { label, from, to } with days as YYYY-MM-DD, or one of: ${Object.keys(known).join(", ")}.`,
    );
  });
}
