import { type Modifier, modifier } from "../../core/index.js";

/**
 * Makes a component a plain element with its classes: it adds no wrappers and no default attributes.
 * @example Content(asIs(), "Text that is in no paragraph")
 */
export function asIs(): Modifier {
  return modifier((element) => {
    if (element._parts) throw new TypeError("asIs() leaves a component with no parts, so it cannot go with part().");
    element._composite = null;
  });
}
