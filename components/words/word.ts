import { type Context, createContext, type Dynamic } from "../../core/index.js";
import { type DASHBOARD_ENGLISH, ENGLISH } from "./english.js";

type CoreWords = typeof ENGLISH;

type DashboardWords = typeof DASHBOARD_ENGLISH;

/** The words that the kit itself writes. The dashboard's are optional, since not every app has one. */
export interface KitWords extends CoreWords, Partial<DashboardWords> {}

/**
 * The context for translating the kit's own words. Those left out stay English.
 * @example provide(Words, { moreOptions: "Weitere Optionen" }, page)
 */
export const Words: Context<Partial<KitWords>> = /* @__PURE__ */ createContext({});

/** One of the kit's words, in the language of the render, with the values put in for the names in braces. */
export function word(name: keyof CoreWords, values?: Record<string, string | number>): Dynamic<string> {
  return (scope) => {
    const text = scope.get(Words)[name] ?? ENGLISH[name];
    return values ? text.replace(/\{(\w+)\}/g, (found, key: string) => String(values[key] ?? found)) : text;
  };
}
