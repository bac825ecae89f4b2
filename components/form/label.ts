import { component } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

/** The label of a field. */
export const Label = /* @__PURE__ */ component<ModifiersOf<"label">, "label">("label.label");

/** A hint below a field. With `is("danger")` it is an error, and marks the input as invalid. */
export const Help = /* @__PURE__ */ component<ModifiersOf<"help">, "p">("p.help");
