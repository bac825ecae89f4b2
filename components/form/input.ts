import { component, type Factory, type HtmlAttributes } from "../../core/index.js";
import { factory } from "../../core/internal.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { addButtons, type InputOptions } from "./input-buttons.js";

type InputAttributes = HtmlAttributes["input"] & InputOptions;

/**
 * A one-line input, for text unless it has another `type`.
 * @example Input({ type: "password", showable: true })
 * @key Up, Down: With `steppers`, adds or takes away one `step`.
 */
export const Input: Factory<InputAttributes, ModifiersOf<"input">> = /* @__PURE__ */ factory("input.input[type=text]", {
  arrange: addButtons,
});

/** An input for several lines. Its text is its `value`, or else its content. */
export const Textarea = /* @__PURE__ */ component<ModifiersOf<"textarea">, "textarea">("textarea.textarea");
