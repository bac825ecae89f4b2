import type { Scope } from "../../../core/index.js";
import { dateFormat, type LocaleSettings, numberFormat } from "../locale.js";
import { listOptions } from "../options.js";
import { say } from "../say.js";
import type { TableColumn } from "./table-spec.js";

export function valueOf<Row>(column: TableColumn<Row>, row: Row): unknown {
  return column.value ? column.value(row) : row[column.key];
}

export function isNumeric<Row>({ type }: TableColumn<Row>): boolean {
  return type === "number" || type === "money";
}

export function isEmpty(value: unknown): boolean {
  return value === null || value === undefined || value === "";
}

/** A number in plain decimal notation. Databases give decimals as strings, to keep their digits. */
export function asNumeric(value: unknown): number | undefined {
  const isDecimal = typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value);
  // `Intl` takes all three.
  return isDecimal || typeof value === "bigint" || Number.isFinite(value) ? (value as number) : undefined;
}

/** Reads a `Date`, milliseconds, or ISO 8601 text, which is in UTC if it names no zone. A bare day has no zone at all. */
export function asMoment(value: unknown): { date: Date; isDay: boolean } | undefined {
  const [, day, time, zone = "Z"] =
    (typeof value === "string" && /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]+)(Z|[+-]\d\d(?::?\d\d)?)?)?$/.exec(value)) || [];
  const source = day
    ? `${day}T${time ?? "00:00"}${zone.length === 3 ? `${zone}:00` : zone}`
    : value instanceof Date || typeof value === "number"
      ? value
      : NaN;
  const date = new Date(source);
  return Number.isNaN(date.getTime()) ? undefined : { date, isDay: day !== undefined && time === undefined };
}

/** A date as `YYYY-MM-DD`, and perhaps its time, in the settings' time zone. */
export function isoText(value: unknown, { timeZone }: LocaleSettings, withTime: boolean): string | undefined {
  const moment = asMoment(value);
  if (moment?.isDay) return value as string;
  // Swedish writes dates as ISO 8601 does.
  return (
    moment &&
    dateFormat(
      { locale: "sv-SE", timeZone },
      { dateStyle: "short", timeStyle: withTime ? "medium" : undefined },
    ).format(moment.date)
  );
}

/** Any data as text. An object that has no text of its own is shown as JSON. */
export function plainText(value: unknown): string {
  if (isEmpty(value)) return "";
  if (Array.isArray(value)) return value.map(plainText).join(", ");
  if (value instanceof Date) return asMoment(value)?.date.toISOString() ?? "";
  const { toString } = value as { toString?: unknown };
  if (typeof toString === "function" && toString !== Object.prototype.toString) return String(toString.call(value));
  return JSON.stringify(value, (_, inner: unknown) => (typeof inner === "bigint" ? `${inner}` : inner));
}

/** Returns a function that writes a text column's values, with its filter's labels in place of its options. */
export function labeller<Row>({ filter }: TableColumn<Row>): (value: unknown) => string {
  const labels = new Map(listOptions(filter ?? []).map(({ value, label }) => [`${value}`, label]));
  return (value) => labels.get(plainText(value)) ?? plainText(value);
}

/** Returns a function that writes a column's values for people. A value of the wrong type is shown as it is. */
export function formatter<Row>(
  column: TableColumn<Row>,
  settings: LocaleSettings,
  scope?: Scope,
): (value: unknown) => string {
  if (column.type === "number" || column.type === "money") {
    const money = column.type === "money" && ({ style: "currency", currency: column.currency } as const);
    const format = numberFormat(settings, { ...money, ...column.format });
    return (value) => (asNumeric(value) === undefined ? plainText(value) : format.format(value as number));
  }
  if (column.type === "date" || column.type === "datetime") {
    const options = column.format ?? {
      dateStyle: "medium",
      timeStyle: column.type === "datetime" ? "short" : undefined,
    };
    const [zoned, unzoned] = [dateFormat(settings, options), dateFormat({ ...settings, timeZone: "UTC" }, options)];
    return (value) => {
      const moment = asMoment(value);
      return moment ? (moment.isDay ? unzoned : zoned).format(moment.date) : plainText(value);
    };
  }
  const label = labeller(column);
  return (value) =>
    typeof value === "boolean" && !column.filter && scope ? say(value ? "yes" : "no")(scope) : label(value);
}
