import { type Child, matches } from "../../core/index.js";

/** Sorts children into the text and icons that label a component, and the rest. */
export function splitLabel(children: readonly Child[]): [label: Child[], rest: Child[]] {
  const isLabel = (child: Child) => typeof child === "string" || matches(child, ".icon");
  return [children.filter((child) => child !== "" && isLabel(child)), children.filter((child) => !isLabel(child))];
}
