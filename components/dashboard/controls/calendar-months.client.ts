// Draws the months of a calendar. A day is its text, `YYYY-MM-DD`, and all sums are in UTC, which has no summer time.

const dateOf = (day: string) => new Date(`${day}T00:00Z`);
const dayOf = (date: Date) => date.toISOString().slice(0, 10);

export function addDays(day: string, count: number): string {
  return dayOf(new Date(dateOf(day).getTime() + count * 86_400_000));
}

export const monthOf = (day: string) => `${day.slice(0, 8)}01`;

/** The 31st becomes the last day of a shorter month. */
export function addMonths(day: string, count: number): string {
  const date = dateOf(monthOf(day));
  date.setUTCMonth(date.getUTCMonth() + count + 1, 0);
  date.setUTCDate(Math.min(date.getUTCDate(), Number(day.slice(8))));
  return dayOf(date);
}

/** From 0, in a week that starts on `firstWeekday`. */
export const placeInWeek = (day: string, firstWeekday: number) => (dateOf(day).getUTCDay() - firstWeekday + 7) % 7;

export function todayIn(timeZone: string | undefined): string {
  const digits = (part: "year" | "month" | "day") =>
    new Date().toLocaleDateString("en-US", { timeZone, [part]: part === "year" ? "numeric" : "2-digit" });
  return `${digits("year")}-${digits("month")}-${digits("day")}`;
}

export function monthTable(month: string, locale: string | undefined, firstWeekday: number): HTMLTableElement {
  const writer = (options: Intl.DateTimeFormatOptions) => {
    // The inputs beside it are Gregorian in every locale.
    const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC", calendar: "gregory" });
    return (day: string) => format.format(dateOf(day));
  };
  const [fullDate, weekday, initial] = [
    writer({ dateStyle: "full" }),
    writer({ weekday: "long" }),
    writer({ weekday: "narrow" }),
  ];
  const table = Object.assign(document.createElement("table"), { role: "grid", ariaMultiSelectable: "true" });
  table.createCaption().textContent = writer({ month: "long", year: "numeric" })(month);
  const [head, body] = [table.createTHead().insertRow(), table.createTBody()];
  const start = addDays(month, -placeInWeek(month, firstWeekday));
  for (let index = 0; index < 7; index++) {
    const day = addDays(start, index);
    head.append(
      Object.assign(document.createElement("th"), { textContent: initial(day), abbr: weekday(day), scope: "col" }),
    );
  }
  for (let week = start; monthOf(week) <= month; week = addDays(week, 7)) {
    const row = body.insertRow();
    for (let index = 0; index < 7; index++) {
      const [cell, day] = [row.insertCell(), addDays(week, index)];
      if (monthOf(day) !== month) continue;
      Object.assign(cell, { textContent: Number(day.slice(8)).toLocaleString(locale), ariaLabel: fullDate(day) });
      cell.dataset.day = day;
    }
  }
  return table;
}
