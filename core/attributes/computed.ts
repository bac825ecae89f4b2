import type { AttributeName } from "../markup/attribute-name.js";
import type { Scope } from "../render/scope.js";
import type { Element } from "../tree/element.js";
import { styleText } from "./style.js";
import { checkValue, resolve } from "./value.js";

/** A copy of the element with every function among its attributes called. */
export function withComputedAttributes(element: Element, scope: Scope): Element {
  const copy = element._open();
  const list = copy._attributes ?? [];
  copy._classes = copy._classes.resolve(scope);
  for (let index = 0; index < list.length; index += 2) {
    const name = list[index] as AttributeName;
    const value = list[index + 1];
    if (name.key === "style") list[index + 1] = [styleText(value as unknown[], copy._tag.label, scope)];
    else list[index + 1] = checkValue(name, resolve(value, scope), copy._tag);
  }
  return copy;
}
