import type { Dynamic } from "../../core/index.js";
import { Words } from "../index.js";
import { DASHBOARD_ENGLISH } from "../words/english.js";
import { fill, type Fillings } from "../words/fill.js";

type Name = keyof typeof DASHBOARD_ENGLISH;

/** One of the dashboard's words, in the language of the render, with the values put in for the names in braces. */
export function say(name: Name, values: Fillings = {}): Dynamic<string> {
  return (scope) => {
    const words = scope.get(Words);
    return fill(words[name] ?? DASHBOARD_ENGLISH[name], values, words.language);
  };
}

/** The attributes that hand a word to a script, which fills it in. */
export function wordForScript(name: Name): Record<`data-${string}`, Dynamic<string | undefined>> {
  return { "data-bk-words": say(name), "data-bk-language": (scope) => scope.get(Words).language };
}
