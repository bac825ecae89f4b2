import { cannotTake } from "../markup/errors.js";
import { warnOfBareLength } from "../markup/habits.development.js";
import type { Scope } from "../render/scope.js";
import { isPlain } from "../tree/items.js";
import { resolve, trustedText } from "./value.js";

const TOKEN = /"(?:[^"\\\n\r\f]|\\.)*"|'(?:[^'\\\n\r\f]|\\.)*'|\/\*[^]*?(?:\*\/|$)|\\.|[^]/g;
const CLOSER: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** Splits CSS at the semicolons that end declarations, without comments. `sound` is false if something stays open. */
export function splitDeclarations(css: string): { declarations: string[]; sound: boolean } {
  const declarations = [""];
  const open: string[] = [];
  let sound = true;
  for (const token of css.match(TOKEN) ?? []) {
    const closer = CLOSER[token];
    if (closer) open.push(closer);
    else if (token === open.at(-1)) open.pop();
    else if (/^[)\]}"'\\]$|^\/\*(?![^]*\*\/$)/.test(token)) sound = false;
    if (token === ";" && open.length === 0) declarations.push("");
    else if (!token.startsWith("/*")) declarations[declarations.length - 1] += token;
  }
  return { declarations, sound: sound && open.length === 0 };
}

/** Whether every bracket, quote and comment that the CSS opens is closed, and no others. */
export function isSoundCss(css: string): boolean {
  return splitDeclarations(css).sound;
}

/** Escapes a value that would end its declaration or swallow the next one. */
function contain(value: string): string {
  if (!/[;"'\\()[\]{}]|\/\*/.test(value)) return value;
  const { declarations, sound } = splitDeclarations(value);
  // In an unquoted url(), which an escape can disguise, quotes, brackets and comments do not pair up as elsewhere.
  const oddUrl = /(url|\\[^"'()]{0,24})\(\s*(?!["'\s])[^)]*?(["'([{]|\/\*)/i.test(value);
  if (sound && !oddUrl && declarations.length === 1 && !value.includes("{")) return value;
  return value.replace(/[;"'\\()[\]{}*]/g, "\\$&");
}

function propertyName(key: string, owner: string): string {
  if (!/^[\w\-\u0080-\uffff]+$/.test(key))
    throw new TypeError(`${JSON.stringify(key)} on ${owner} is no CSS property.`);
  return key.startsWith("--") ? key : key.replace(/[A-Z]/g, "-$&").toLowerCase();
}

/** Merges style values by property. Without a scope, functions are passed over. */
export function styleText(values: readonly unknown[], owner: string, scope?: Scope): string {
  // With nothing to merge, trusted CSS stays as it is, so that a property can be given twice, as a fallback.
  const verbatim = values.length === 1 ? trustedText(values[0]) : undefined;
  if (verbatim !== undefined) return verbatim;
  const merged = new Map<string, string>();
  // A later value moves to the end, where it also beats a shorthand that came in between.
  const set = (property: string, value: string): void => {
    merged.delete(property);
    if (value) merged.set(property, `${property}:${value}`);
  };
  for (const given of values) {
    const style = resolve(given, scope);
    const css = typeof style === "string" ? style : trustedText(style);
    if (css !== undefined) {
      for (const declaration of splitDeclarations(css).declarations) {
        const [, name, value = ""] = /^\s*([\w\-\u0080-\uffff]+)\s*:([^]*)/.exec(declaration) ?? [];
        if (name) set(name.startsWith("--") ? name : name.toLowerCase(), value.trim());
      }
    } else if (isPlain(style)) {
      for (const [key, entry] of Object.entries(style)) {
        const name = propertyName(key, owner);
        const value = resolve(entry, scope);
        warnOfBareLength(name, value);
        const text = typeof value === "string" || typeof value === "number" ? contain(`${value}`) : trustedText(value);
        if (text !== undefined || value === null || value === false) set(name, text ?? "");
        else if (value !== undefined) throw cannotTake(`The style "${key}" on ${owner}`, value);
      }
    } else if (style) throw cannotTake(`"style" on ${owner}`, style, "Give a string or a plain object.");
  }
  return [...merged.values()].join(";");
}

export function styleNeedsScope(values: readonly unknown[]): boolean {
  const isFunction = (value: unknown): boolean => typeof value === "function";
  return values.some((value) => isFunction(value) || (isPlain(value) && Object.values(value).some(isFunction)));
}
