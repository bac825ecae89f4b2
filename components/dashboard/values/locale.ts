import { type Context, createContext } from "../../../core/index.js";
import type { Count } from "../../words/fill.js";
import { refusal } from "../refusal.js";
import { boundedCache } from "../shapes.js";

/** How numbers and dates are written. */
export interface LocaleSettings {
  /** Default: `"en-US"`, whatever the server's is. */
  locale?: string | undefined;
  /** Default: `"UTC"`, whatever the server's is. */
  timeZone?: string | undefined;
}

/**
 * The context for the locale and time zone of tables, charts and stats.
 * @example provide(Locale, { locale: "de-DE", timeZone: "Europe/Berlin" }, page)
 */
export const Locale: Context<LocaleSettings> = /* @__PURE__ */ createContext({});

const formats = /* @__PURE__ */ boundedCache();

/** Making a formatter takes longer than formatting a whole page of rows with it. */
function remembered<T>(Format: new (locale: string, options: object) => T, locale: string, options: object): T {
  return formats(JSON.stringify([Format.name, locale, options]), () => new Format(locale, options));
}

export function numberFormat(
  { locale = "en-US" }: LocaleSettings,
  options: Intl.NumberFormatOptions = {},
): Intl.NumberFormat {
  return remembered(Intl.NumberFormat, locale, options);
}

export function dateFormat(
  { locale = "en-US", timeZone = "UTC" }: LocaleSettings,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return remembered(Intl.DateTimeFormat, locale, { timeZone, ...options });
}

/** Orders text as the locale does, and the numbers in it by size. */
export function collatorOf({ locale = "en-US" }: LocaleSettings): Intl.Collator {
  return remembered(Intl.Collator, locale, { numeric: true });
}

/** The first settings that say anything win, for the locale and for the zone. */
export function firstSettings(...all: LocaleSettings[]): LocaleSettings {
  return { locale: all.find(({ locale }) => locale)?.locale, timeZone: all.find(({ timeZone }) => timeZone)?.timeZone };
}

/** The settings that a form or a link has carried along, as `bk-locale` and `bk-zone`. It throws if they are none. */
export function carriedSettings(get: (name: string) => string | undefined): LocaleSettings {
  const settings = { locale: get("bk-locale") || undefined, timeZone: get("bk-zone") || undefined };
  try {
    if (settings.locale ?? settings.timeZone) dateFormat(settings, {});
    return settings;
  } catch (cause) {
    throw refusal(400, "The request names a locale or a time zone that does not exist.", cause);
  }
}

/** A count for a word with plural forms. */
export function counted(count: number, settings: LocaleSettings): Count {
  return { count, text: numberFormat(settings).format(count) };
}
