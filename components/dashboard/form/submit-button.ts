import { type Child, type Content, copyOf, type Element, elementOf, fragment, matches } from "../../../core/index.js";
import { button, div } from "../../../core/tags/html.js";
import { Button } from "../../index.js";
import { warnOnce } from "../warn-once.js";

/** Attributes that give a button some other job. */
const BUSY = /^(href|type|command|popovertarget|on|hx-|data-|x-|@)/;
const LOUD = ["is-link", "is-primary", "is-success", "is-danger"];

function elementsIn(children: readonly Child[]): Element[] {
  return children.flatMap((child) => {
    const element = elementOf(child);
    return element ? [element, ...elementsIn(element.children)] : [];
  });
}

export function submits(element: Element): boolean {
  const type = element.getAttribute("type");
  return type === undefined
    ? element.tag === "button" && !matches(element, Button)
    : type === "submit" || type === "image";
}

function withReplaced(children: readonly Child[], old: Element, change: (copy: Element) => Element): Child[] {
  return children.map((child) => {
    const element = elementOf(child);
    if (!element || !elementsIn([child]).includes(old)) return child;
    const copy = copyOf(child) as Element;
    return element === old ? change(copy) : copy.with(withReplaced(copy.children.splice(0), old, change));
  });
}

/**
 * A `Button` submits only if it is told to. In a form that has no other way to submit, the one that has no other job
 * does, or of several the coloured one. `fields` gives what else the form holds.
 */
export function withSubmitButton(children: Child[], fields: () => Content): Child[] {
  const elements = elementsIn(children);
  const isIdle = (element: Element) => !Object.keys(element.attributes).some((name) => BUSY.test(name));
  const idle = elements.filter((element) => matches(element, Button) && isIdle(element));
  if (idle.length === 0 || elements.some(submits) || elementsIn([div(fragment(fields()))]).some(submits))
    return children;
  const [chosen, ...rivals] = idle.length > 1 ? idle.filter((one) => LOUD.some((name) => one.hasClass(name))) : idle;
  if (chosen && rivals.length === 0) return withReplaced(children, chosen, (copy) => copy.with({ type: "submit" }));
  warnOnce('A Form has several buttons, and none submits it. Give one { type: "submit" }.');
  return children;
}

/** Enter presses a form's first submit button. This stands in for the one that saves, before those that search or add. */
export function defaultButton(children: readonly Child[]): Content {
  const first = elementsIn(children).find(submits);
  const shared = ["name", "value", "formaction", "formmethod", "disabled"].map((name) => ({
    [name]: first?.getAttribute(name),
  }));
  return button({ type: "submit", class: "is-sr-only", tabindex: -1, "aria-hidden": true }, shared);
}
