import { type Child, component, type Content } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

/** The label of a field. */
export const Label = /* @__PURE__ */ component<ModifiersOf<"label">, "label">("label.label");

/** A hint below a field. With `is("danger")` it is an error, and marks the input as invalid. */
export const Help = /* @__PURE__ */ component<ModifiersOf<"help">, "p">("p.help");

/** Whether a child is text that shows. */
export function isText(child: Child): child is string {
  return typeof child === "string" && child.trim() !== "";
}

/** Gathers the loose text into one label, if there is any, and gives that and the other children. */
export function labelText<T extends Content>(children: readonly Child[], label: (text: Child[]) => T): (T | Child)[] {
  const others = children.filter((child) => typeof child !== "string");
  return children.some(isText) ? [label(children.filter((child) => typeof child === "string")), ...others] : others;
}
