import type { Dynamic } from "../../core/index.js";
import { Words } from "../index.js";
import { DASHBOARD_ENGLISH } from "../words/english.js";

/** One of the dashboard's words, in the language of the render, with the values put in for the names in braces. */
export function say(
  name: keyof typeof DASHBOARD_ENGLISH,
  values: Record<string, string | number> = {},
): Dynamic<string> {
  return (scope) =>
    (scope.get(Words)[name] ?? DASHBOARD_ENGLISH[name]).replace(/\{(\w+)\}/g, (found, key: string) =>
      String(values[key] ?? found),
    );
}
