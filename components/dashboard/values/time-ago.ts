// How long ago something was, in words. It imports nothing, since the browser runs it.
const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** Writes an instant, or a day as `YYYY-MM-DD`, as seen from `now`. */
export type TimeAgo = (moment: string, now: number) => string;

/** The whole months from one day to a later one. */
function monthsBetween(earlier: Date, later: Date): number {
  const months = 12 * (later.getUTCFullYear() - earlier.getUTCFullYear()) + later.getUTCMonth() - earlier.getUTCMonth();
  return later.getUTCDate() < earlier.getUTCDate() ? months - 1 : months;
}

/** Units are whole and never rounded up. Days are those of the zone's calendar, so "yesterday" is yesterday there. */
export function timeAgo(locale: string, timeZone: string): TimeAgo {
  const inWords = new Intl.RelativeTimeFormat(locale, { numeric: "auto" });
  // "Last year" would name a year of the calendar, which 20 months ago may not be in.
  const inNumbers = new Intl.RelativeTimeFormat(locale, { numeric: "always" });
  const calendar = new Intl.DateTimeFormat("en-US", { timeZone, year: "numeric", month: "numeric", day: "numeric" });

  function dayOf(instant: number): Date {
    const parts = calendar.formatToParts(instant);
    const part = (name: string) => Number(parts.find(({ type }) => type === name)?.value);
    return new Date(new Date(0).setUTCFullYear(part("year"), part("month") - 1, part("day")));
  }

  return (moment, now) => {
    const [instant, today] = [Date.parse(moment), dayOf(now)];
    const hasTime = moment.includes("T");
    const day = hasTime ? dayOf(instant) : new Date(instant);
    const days = (day.getTime() - today.getTime()) / DAY;
    const gap = instant - now;
    if (hasTime) {
      if (Math.abs(gap) < MINUTE) return inWords.format(0, "second");
      if (Math.abs(gap) < HOUR) return inNumbers.format(Math.trunc(gap / MINUTE), "minute");
      // A day on which the clocks go back has 25 hours.
      if (Math.abs(gap) < DAY || days === 0) return inNumbers.format(Math.trunc(gap / HOUR), "hour");
    }
    const months = days < 0 ? -monthsBetween(day, today) : monthsBetween(today, day);
    if (months === 0) return inWords.format(days, "day");
    return Math.abs(months) < 12
      ? inNumbers.format(months, "month")
      : inNumbers.format(Math.trunc(months / 12), "year");
  };
}
