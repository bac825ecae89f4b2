import { type Context, createContext, type Dynamic } from "../core/index.js";

const ENGLISH = {
  moreOptions: "More options",
};

/** The words that the kit itself writes. */
export type KitWords = typeof ENGLISH;

/**
 * The context for translating the kit's own words. Those left out stay English.
 * @example provide(Words, { moreOptions: "Weitere Optionen" }, page)
 */
export const Words: Context<Partial<KitWords>> = /* @__PURE__ */ createContext({});

/** One of the kit's words, in the language of the render. */
export function word<Name extends keyof KitWords>(name: Name): Dynamic<KitWords[Name]> {
  return (scope) => scope.get(Words)[name] ?? ENGLISH[name];
}
