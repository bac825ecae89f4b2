import { say } from "../say.js";
import type { FormError } from "./form-spec.js";

/** A value, or why there is none. */
export type Parsed<T = unknown> = { value: T; error?: undefined } | { value?: undefined; error: FormError };

/** One mark with three digits after it: a thousands separator in half the world, and a decimal mark in the rest. */
const AMBIGUOUS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const PLAIN = /^(?<whole>\d*)(?:[.,](?<fraction>\d*))?$/;
/** In threes, or in twos and a last three as in India. The decimal mark, if any, is not the separator. */
const GROUPED =
  /^(?<whole>[1-9]\d{0,2}(?<mark>[.,'’ ])(?:(?:\d{3}\k<mark>)*|(?<=^\d\d?,)(?:\d\d,)+)\d{3})(?:(?!\k<mark>)[.,](?<fraction>\d+))?$/;

/** Reads a number as people of any locale type it, unless it could mean two things. */
export function parseNumber(typed: string): Parsed<number> {
  // Full-width digits and no-break spaces become ordinary ones.
  const text = typed
    .replace(/[\uff0b-\uff19\u00a0\u202f]/g, (mark) => mark.normalize("NFKC"))
    .replace(/^−/, "-")
    .replace(/^\+(?!-)/, "");
  if (AMBIGUOUS.test(text))
    return { error: say("ambiguousNumber", { whole: text.replace(/[.,]/, ""), fraction: `${text}0` }) };
  const unsigned = text.replace(/^-/, "");
  const { whole, fraction = "" } = (PLAIN.exec(unsigned) ?? GROUPED.exec(unsigned))?.groups ?? {};
  if (whole === undefined || whole + fraction === "") return { error: say("notANumber") };
  const digits = whole.replace(/\D/g, "");
  const value = Number(`${text === unsigned ? "" : "-"}0${digits}.${fraction}`);
  const significant = (text: string) => text.replace(/e.*|\D/g, "").replace(/^0+|0+$/g, "");
  const isExact = Number.isFinite(value) && significant(`${value}`) === significant(digits + fraction);
  return isExact ? { value: value || 0 } : { error: say("tooManyDigits") };
}

/** Writes a number so that `parseNumber` reads it back. */
export function writeNumber(value: number): string {
  const text = value.toLocaleString("en-US", { useGrouping: false, maximumSignificantDigits: 21 });
  return AMBIGUOUS.test(text) ? `${text}0` : text;
}

function isoDay(year = "", month = "", day = ""): string | undefined {
  const text = `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  const time = Date.parse(text);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text) ? text : undefined;
}

/** Reads a day as `YYYY-MM-DD`. With the year last, it is read only if day and month cannot be taken for each other. */
export function parseDay(typed: string): Parsed<string> {
  const [, first = "", second = "", third = ""] = /^(\d{1,4})[-/.] ?(\d{1,2})[-/.] ?(\d{1,4})$/.exec(typed) ?? [];
  const readings =
    first.length === 4
      ? [isoDay(first, second, third)]
      : third.length === 4
        ? [isoDay(third, second, first), isoDay(third, first, second)]
        : [];
  const [day, other] = new Set(readings.filter((reading) => reading !== undefined));
  if (day === undefined) return { error: say("notADate", { example: "2030-12-31" }) };
  return other === undefined ? { value: day } : { error: say("ambiguousDate", { example: "2030-12-31" }) };
}
