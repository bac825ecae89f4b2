import { type Context, createContext, type Dynamic } from "../../core/index.js";
import type { ADMIN_ENGLISH } from "./admin-english.js";
import { type DASHBOARD_ENGLISH, ENGLISH } from "./english.js";
import { fill, type Fillings } from "./fill.js";

type CoreWords = typeof ENGLISH;

/** An app's full translation for an earlier release lacks these, and must still compile. */
type OptionalWords = Pick<CoreWords, "decrease" | "increase" | "showPassword">;

type RequiredWords = Omit<CoreWords, keyof OptionalWords>;

type DashboardWords = typeof DASHBOARD_ENGLISH;

type AdminWords = typeof ADMIN_ENGLISH;

/** The words that the kit itself writes. The dashboard's and the admin's are optional, since not every app has those. */
export interface KitWords extends RequiredWords, Partial<OptionalWords>, Partial<DashboardWords>, Partial<AdminWords> {
  /** The words' language, such as `"de"`, whose rules choose among plural forms. Default: `"en"`. */
  language?: string;
}

/**
 * The context for translating the kit's own words. Those left out stay English.
 * @example provide(Words, { moreOptions: "Weitere Optionen" }, page)
 */
export const Words: Context<Partial<KitWords>> = /* @__PURE__ */ createContext({});

/** One of the kit's words, in the language of the render, with the values put in for the names in braces. */
export function word(name: keyof CoreWords, values?: Fillings): Dynamic<string> {
  return (scope) => {
    const words = scope.get(Words);
    const text = words[name] ?? ENGLISH[name];
    return values ? fill(text, values, words.language) : text;
  };
}
