import { cannotTake } from "../markup/errors.js";
import { escapeAttribute } from "../markup/escape.js";
import { Markup } from "../markup/markup.js";
import { memo } from "../markup/memo.js";
import type { Scope } from "../render/scope.js";
import { Modifier } from "../tree/base.js";
import { deepCopy } from "../tree/deep-copy.js";
import type { Element } from "../tree/element.js";
import { isPlain } from "../tree/items.js";

const MAX_RESULTS = 32;

/** An immutable set of classes. Elements share it, and with it the markup that it has already made. */
export class ClassList {
  /** The attribute, with a space before it. */
  readonly markup: Markup;

  /** `pending` holds the first class value that needs the scope and all after it; `settled`, what came before. */
  constructor(
    readonly names: readonly string[],
    readonly pending: readonly unknown[] | null = null,
    readonly settled: ClassList = this,
  ) {
    this.markup = new Markup(names.length === 0 ? "" : ` class="${escapeAttribute(names.join(" "))}"`);
  }

  /** Works out the pending values. */
  resolve(scope: Scope): ClassList {
    let list = this.settled;
    for (const value of this.pending ?? []) list = addClasses(list, value, scope);
    return list;
  }
}

export const NO_CLASSES = /* @__PURE__ */ new ClassList([]);

/** Adds classes, after dropping those that they replace. It remembers its results, which saves merging again. */
export class ClassChange extends Modifier {
  private readonly results = new Map<ClassList, ClassList>();
  private lastList: ClassList | null = null;
  private lastResult = NO_CLASSES;

  constructor(
    private readonly added: readonly string[],
    private readonly drops?: (name: string) => boolean,
  ) {
    super();
  }

  override applyTo(element: Element): void {
    element._classes = this.change(element._classes);
  }

  change(list: ClassList): ClassList {
    if (list === this.lastList) return this.lastResult;
    if (list.pending) return postpone(list, this);
    let result = this.results.get(list);
    if (result === undefined) {
      const kept = list.names.filter((name) => this.added.includes(name) || !this.drops?.(name));
      result = new ClassList([...new Set([...kept, ...this.added])]);
      if (this.results.size >= MAX_RESULTS) this.results.clear();
      this.results.set(list, result);
    }
    this.lastList = list;
    return (this.lastResult = result);
  }
}

export function classNames(text: string): string[] {
  return text.match(/[^\t\n\f\r ]+/g) ?? [];
}

const adding = /* @__PURE__ */ memo((text) => new ClassChange(classNames(text)));

function postpone(list: ClassList, value: unknown): ClassList {
  return new ClassList(list.names, [...(list.pending ?? []), deepCopy(value)], list.settled);
}

/** Merges any class value into a list. Without a scope, functions are kept for later. */
export function addClasses(list: ClassList, value: unknown, scope?: Scope): ClassList {
  if (typeof value === "string") return adding(value).change(list);
  if (!value || value === true) return list;
  if (typeof value === "function") return scope ? addClasses(list, value(scope), scope) : postpone(list, value);
  if (value instanceof ClassChange) return value.change(list);
  if (Array.isArray(value)) return value.reduce<ClassList>((sum, entry) => addClasses(sum, entry, scope), list);
  if (!isPlain(value)) throw cannotTake('"class"', value, "Give a string, a list, or a map to booleans.");
  for (const [name, on] of Object.entries(value)) {
    if (typeof on !== "function") list = addClasses(list, on && name);
    else list = scope ? addClasses(list, { [name]: on(scope) as unknown }, scope) : postpone(list, { [name]: on });
  }
  return list;
}
