import { type Context, createContext, type Dynamic } from "../core/index.js";

const ENGLISH = {
  breadcrumb: "Breadcrumb",
  chooseFile: "Choose a file…",
  close: "Close",
  darkTheme: "Dark",
  files: "{count} files",
  lightTheme: "Light",
  loading: "Loading",
  mainNavigation: "Main navigation",
  menu: "Menu",
  moreOptions: "More options",
  next: "Next",
  noFile: "No file chosen",
  page: "Page {page}",
  pagination: "Pagination",
  previous: "Previous",
  systemTheme: "System",
  theme: "Theme",
};

type CoreWords = typeof ENGLISH;

/** The words that the kit itself writes. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an interface, so that the dashboard can add its own
export interface KitWords extends CoreWords {}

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
