import { component } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

/** A one-line input, for text unless it has another `type`. */
export const Input = /* @__PURE__ */ component<ModifiersOf<"input">, "input">("input.input[type=text]");

/** An input for several lines. Its text is its `value`, or else its content. */
export const Textarea = /* @__PURE__ */ component<ModifiersOf<"textarea">, "textarea">("textarea.textarea");
