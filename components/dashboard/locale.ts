import { type Context, createContext } from "../../core/index.js";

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

const MAX_FORMATS = 200;
const formats = /* @__PURE__ */ new Map<string, unknown>();

/** Making a formatter takes longer than formatting a whole page of rows with it. */
function remembered<T>(Format: new (locale: string, options: object) => T, locale: string, options: object): T {
  const key = JSON.stringify([Format.name, locale, options]);
  if (formats.size >= MAX_FORMATS) formats.clear();
  if (!formats.has(key)) formats.set(key, new Format(locale, options));
  return formats.get(key) as T;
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
