import { LateValue, resolve, trustedText } from "../attributes/value.js";
import { escapeText } from "../markup/escape.js";
import { Markup } from "../markup/markup.js";
import type { Element } from "../tree/element.js";
import type { Child } from "../tree/items.js";
import { CHOICE, type Output, XML } from "./output.js";
import { Program } from "./program.js";
import type { Context, Scope } from "./scope.js";
import { Wrapped } from "./write-around.js";
import { writeChildren, writeNested } from "./write-content.js";

/** The escaped values that a `select` wants, and that no option has taken yet. */
const wanted: Context<Set<string> | undefined> = { fallback: undefined };

function escaped(value: unknown): string {
  return escapeText(trustedText(value) ?? String(value));
}

/** The content of a `select`, told which value to mark. */
export function chooseIn(given: unknown, children: readonly Child[]): Child {
  return new Wrapped(children, (out, content, scope, parent) => {
    const value = resolve(given, scope) ?? false;
    writeNested(
      out,
      content,
      scope._with(wanted, value === false ? undefined : new Set([value].flat().map(escaped))),
      parent,
    );
  });
}

/** Decided when printing, so that of two options with one value the first in the page is marked. */
class Selected extends LateValue {
  constructor(private readonly take: () => boolean) {
    super();
  }

  override _writeAs(out: Output): void {
    const html = out.place & XML ? ' selected=""' : " selected";
    out.defer({ print: (printer) => printer.write(this.take() ? html : "") });
  }
}

/** A copy of an option, selected only if the enclosing `select` asks for its value. */
export function markOption(out: Output, option: Element, scope: Scope): Element {
  const values = scope.get(wanted);
  if (!values) return option;
  const copy = option._open();
  const given = resolve(option.getAttribute("value"), scope) ?? false;
  let value: string;
  if (given !== false) value = given === true ? "" : escaped(given);
  else {
    const label = out.branch();
    label.place &= ~CHOICE;
    writeChildren(label, option.children, scope, option._tag);
    const parts = label.finish();
    if (parts.some((part) => typeof part !== "string")) {
      throw new TypeError("<option> needs a value attribute when its label is not plain text.");
    }
    const html = (parts as string[]).join("");
    value = html.replace(/([\t\n\f ]|&#13;)+/g, " ").replace(/^ | $/g, "");
    copy.children = [new Program([new Markup(html)], 0)];
  }
  return copy.with({ value: given, selected: values.has(value) && new Selected(() => values.delete(value)) } as never);
}
