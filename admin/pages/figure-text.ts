// How a figure's numbers, days and groups are written.
import { formatter } from "../../components/dashboard/internal.js";
import type { Stored } from "../database/catalogue.js";
import { unmarked } from "../database/strays.js";
import type { Field, Figure } from "../model/resource.js";
import { type RequestContext, say } from "../records/context.js";
import { titlesOf } from "../records/figures.js";
import { areWholeMonths, type Days, type Steps } from "../records/periods.js";
import { optionLabel, plainValue } from "../records/values.js";
import { placesOf } from "./values.js";

/** A sum keeps every digit, and an average is rounded. */
export function numberFormatOf({ measured, options }: Figure): Intl.NumberFormatOptions {
  if (!measured) return {};
  const isRounded = options.average !== undefined || measured.column.kind === "float";
  const { type, currency } = measured.options;
  const money = type === "money" && ({ style: "currency", currency } as const);
  const places = money
    ? (new Intl.NumberFormat("en", money).resolvedOptions().maximumFractionDigits ?? 2)
    : placesOf(measured);
  const roundedTo = money ? places : Math.max(places, 2);
  return { ...money, minimumFractionDigits: places, maximumFractionDigits: isRounded ? roundedTo : 20 };
}

export function figureText(context: RequestContext, figure: Figure, value: string | null): string {
  return value === null ? "—" : formatter({ type: "number", format: numberFormatOf(figure) }, context.locale)(value);
}

/** The days are already the user's, and the stretches are those of this calendar. */
export function dayFormat({ locale }: RequestContext, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale.locale ?? "en-US", { ...options, timeZone: "UTC", calendar: "gregory" });
}

export function daysText(context: RequestContext, days: Days): string {
  const format = dayFormat(context, {
    year: "numeric",
    month: "short",
    ...(!areWholeMonths(days) && { day: "numeric" }),
  });
  return format.formatRange(new Date(days.from), new Date(days.to));
}

export function stepLabels(context: RequestContext, { unit, starts }: Steps): string[] {
  const options = {
    day: { month: "short", day: "numeric" },
    month: { month: "short", ...(starts.length > 12 && { year: "numeric" }) },
    year: { year: "numeric" },
  } as const;
  const format = dayFormat(context, options[unit] as Intl.DateTimeFormatOptions);
  return starts.map((day) => format.format(new Date(day)));
}

/** What a list shows for each of these values. For a reference that takes one query. */
export async function groupLabels(context: RequestContext, field: Field, values: readonly Stored[]): Promise<string[]> {
  const titles = await titlesOf(context, field, values);
  return values.map((stored) => {
    const value = plainValue(field, stored);
    if (typeof value === "boolean") return say(context, value ? "yes" : "no");
    if (value === null) return say(context, "notSet");
    return titles.get(stored) ?? (unmarked(optionLabel(field, value)) || "—");
  });
}
