import * as htmlTags from "../../../core/tags/html.js";
import * as svgTags from "../../../core/tags/svg.js";
import * as kit from "../../../index.js";
import type { Source } from "./source-tree.js";

/** The modules that converted code imports from. */
export type Module = "bulmakit" | "bulmakit/html" | "bulmakit/svg";

/** A call of an imported function or, with no name, an array. */
export interface Call {
  name: string;
  from: Module;
  items: Expression[];
  /** The element of the input that it stands for, whole. */
  source?: Source;
  /** Comments for the lines before and after it. */
  notes?: readonly string[] | undefined;
  notesAfter?: readonly string[] | undefined;
  /** What kind of thing it passes on with no check. */
  unchecked?: string;
}

/** An object literal. */
export interface Entries {
  entries: (readonly [name: string, value: Expression])[];
}

/** A piece of converted code. It is both printed and evaluated, so what is checked is what is written. */
export type Expression = string | number | boolean | null | Entries | Call;

/** Whether an expression is a call or an array. */
export function isCall(expression: Expression | undefined): expression is Call {
  return typeof expression === "object" && expression !== null && "items" in expression;
}

/** A call of one of the kit's functions. */
export function call(name: keyof typeof kit | "", ...items: (Expression | Expression[])[]): Call {
  return { name, from: "bulmakit", items: items.flat() };
}

/** `trusted(text)` or `raw(text)`, noted for a warning. */
export function unchecked(name: "trusted" | "raw", text: string, kind: string): Call {
  return { ...call(name, text), unchecked: kind };
}

/** Every call in an expression. */
export function callsIn(expression: Expression, into: Call[] = []): Call[] {
  if (isCall(expression)) {
    into.push(expression);
    for (const item of expression.items) callsIn(item, into);
  } else if (typeof expression === "object" && expression) {
    for (const [, value] of expression.entries) callsIn(value, into);
  }
  return into;
}

/** How many arguments a call is given. An engine takes only so many, so the rest go in an array. */
const MAX_ARGUMENTS = 1000;

/** The arguments of a call. */
export function argumentsOf({ name, items }: Call): Expression[] {
  if (name === "" || items.length <= MAX_ARGUMENTS) return items;
  return [...items.slice(0, MAX_ARGUMENTS), call("", items.slice(MAX_ARGUMENTS))];
}

/** The function that an import gives. */
export function imported(name: string, from: Module = "bulmakit"): ((...items: unknown[]) => unknown) | undefined {
  const exports: object = from === "bulmakit" ? kit : from === "bulmakit/html" ? htmlTags : svgTags;
  return (exports as Record<string, (...items: unknown[]) => unknown>)[name];
}

/** Gives the value of an expression. Elements more than `depth` levels down are left empty, and added to `cut`. */
export function evaluate(expression: Expression, depth = Infinity, cut?: Set<Source>): unknown {
  if (typeof expression !== "object" || expression === null) return expression;
  if (!isCall(expression)) {
    return Object.fromEntries(expression.entries.map(([name, value]) => [name, evaluate(value)]));
  }
  const { name, from, source } = expression;
  if (source && depth <= 0 && name !== "" && name !== "raw" && source.children.length > 0) {
    cut?.add(source);
    const attributes = [...source.attributes].map(([name, value]) => [
      name,
      name === "class" ? value : kit.trusted(value),
    ]);
    return kit.el("div", kit.asTag(source.tag), Object.fromEntries(attributes) as kit.Attributes);
  }
  const items = argumentsOf(expression).map((item) => evaluate(item, source ? depth - 1 : depth, cut));
  return name === "" ? items : imported(name, from)?.(...items);
}
