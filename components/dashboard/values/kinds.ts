// How each kind of value is shown, exported and sorted. A new kind is one function, and a case in `kindFor`.
import type { Scope } from "../../../core/index.js";
import { say } from "../say.js";
import { asBoolean } from "./boolean.js";
import { asDecimal, isNumber, trimmed } from "./decimal.js";
import { dateFormat, type LocaleSettings } from "./locale.js";
import { asDay, asInstant, isDay } from "./moment.js";
import { optionKey, type Options, optionsByKey } from "./options.js";
import { numberWriter } from "./show-number.js";
import { plainText } from "./text.js";
import { wallTime } from "./zone.js";

type PlainFormat = { type?: "text" | "boolean" };
type NumberFormat = { type: "number"; format?: Intl.NumberFormatOptions };
type MoneyFormat = { type: "money"; currency: string; format?: Intl.NumberFormatOptions };
type TimeFormat = {
  type: "date" | "datetime";
  format?: Intl.DateTimeFormatOptions;
  /** For a `datetime` that has no zone, and so reads the same in all of them. */
  wallClock?: boolean;
  /** Shows it as "2 hours ago". What is sorted, searched and exported stays exact. */
  relative?: boolean;
};

/** What kind of value something is, and how it is written. */
export type ValueFormat = PlainFormat | NumberFormat | MoneyFormat | TimeFormat;

/** What a value sorts by: a number as decimal text, or text for the locale to order. */
export type SortKey = { decimal: string } | string;

/** Each function gives nothing for a value that is not of the kind. */
interface Kind {
  /** For people. */
  show: (value: unknown) => string | undefined;
  /** A number as decimal text, or a date as ISO text, which a spreadsheet reads as such. Nothing for text. */
  typed: (value: unknown) => { decimal: string } | string | undefined;
  sortKey: (value: unknown) => SortKey | undefined;
}

/** Without a scope, words stay English. */
type Setting = LocaleSettings & { scope?: Scope | undefined; labels?: Options | undefined };

function numeric(value: unknown): { decimal: string } | undefined {
  const decimal = asDecimal(value);
  return decimal === undefined ? undefined : { decimal };
}

function yesOrNo(value: boolean, scope: Scope | undefined): string {
  return scope ? say(value ? "yes" : "no")(scope) : String(value);
}

function textKind({ scope, labels }: Setting): Kind {
  const options = labels && optionsByKey(labels);
  const show = (value: unknown): string => {
    const label = options?.get(optionKey(value))?.label;
    if (label !== undefined) return label;
    if (Array.isArray(value)) return value.map(show).join(", ");
    return typeof value === "boolean" ? yesOrNo(value, scope) : plainText(value);
  };
  const typed = (value: unknown) => (!options && isNumber(value) ? numeric(value) : undefined);
  return { show, typed, sortKey: (value) => typed(value) ?? show(value) };
}

function booleanKind(setting: Setting): Kind {
  const { show } = textKind(setting);
  const ifBoolean = <T>(use: (value: boolean) => T) => {
    return (value: unknown) => (asBoolean(value) === undefined ? undefined : use(asBoolean(value) as boolean));
  };
  return { show: ifBoolean(show), typed: () => undefined, sortKey: ifBoolean((value) => numeric(Number(value))) };
}

function numberKind(setting: Setting, options: Intl.NumberFormatOptions | undefined): Kind {
  return { show: numberWriter(setting, options), typed: numeric, sortKey: numeric };
}

function moneyKind(setting: Setting, currency: string, options: Intl.NumberFormatOptions | undefined): Kind {
  // Sums of floats leave noise, such as 0.3 - 0.1 - 0.2, far below any coin.
  const denoised = (value: number) => trimmed(asDecimal(Number(value.toPrecision(15)).toFixed(10)) ?? "");
  const typed = (value: unknown) =>
    numeric(typeof value === "number" && !Number.isInteger(value) ? denoised(value) : value);
  return { ...numberKind(setting, { style: "currency", currency, ...options }), typed };
}

function dayKind(setting: Setting, options: Intl.DateTimeFormatOptions = { dateStyle: "medium" }): Kind {
  const [zoned, unzoned] = [dateFormat(setting, options), dateFormat(setting, { ...options, timeZone: "UTC" })];
  const typed = (value: unknown) => asDay(value, setting);
  const showsTime = (options.hour ?? options.timeStyle) !== undefined;
  return {
    show(value) {
      const day = typed(value);
      if (day === undefined) return undefined;
      return showsTime && value !== day ? zoned.format(asInstant(value)?.time) : unzoned.format(Date.parse(day));
    },
    typed,
    sortKey: (value) => numeric(asInstant(value)?.time),
  };
}

function instantKind(
  setting: Setting,
  options: Intl.DateTimeFormatOptions = { dateStyle: "medium", timeStyle: "short" },
): Kind {
  const [zoned, unzoned] = [dateFormat(setting, options), dateFormat(setting, { ...options, timeZone: "UTC" })];
  // Text with no time in it is no instant, and has no zone to be moved from.
  const isBareDay = (value: unknown): value is string => typeof value === "string" && isDay(value);
  return {
    show(value) {
      const instant = asInstant(value);
      return instant && (isBareDay(value) ? unzoned : zoned).format(instant.time);
    },
    typed(value) {
      const instant = asInstant(value);
      if (!instant || isBareDay(value)) return instant && (value as string);
      return new Date(wallTime(instant.time, setting)).toISOString().replace("T", " ").slice(0, -5);
    },
    sortKey(value) {
      const instant = asInstant(value);
      return instant && numeric(instant.time + Number(`0.${instant.finer}`));
    },
  };
}

/** The kind that a format declares. */
export function kindFor(declared: ValueFormat, setting: Setting): Kind {
  switch (declared.type) {
    case "number":
      return numberKind(setting, declared.format);
    case "money":
      return moneyKind(setting, declared.currency, declared.format);
    case "date":
      return dayKind(setting, declared.format);
    case "datetime":
      return instantKind(declared.wallClock ? { ...setting, timeZone: "UTC" } : setting, declared.format);
    case "boolean":
      return booleanKind(setting);
    default:
      return textKind(setting);
  }
}

/** Returns a function that writes values for people. One that is not of the declared kind is shown as it is. */
export function formatter(declared: ValueFormat, setting: Setting): (value: unknown) => string {
  const kind = kindFor(declared, setting);
  return (value) => kind.show(value) ?? plainText(value);
}
