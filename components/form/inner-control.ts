import type { Arrangement, AttributeValue, Element, Value } from "../../core/index.js";
import { resolve } from "../../core/internal.js";

/** Moves a wrapper's attributes to the control inside it. `hidden` stays, or the wrapper's decoration would show. */
export function passAttributes(self: Arrangement, control: Element, partName: string): Element {
  const hidden = self.takeAttributes("hidden");
  control.with(self.takeAttributes(), self.part(partName));
  self.root.with(hidden);
  return control;
}

/** Whether a boolean attribute with this value is written, now or as a function of the scope. */
export function isOn(value: AttributeValue): Value<boolean> {
  return typeof value === "function"
    ? (scope) => isOn(resolve(value, scope) as AttributeValue)
    : (value ?? false) !== false;
}
