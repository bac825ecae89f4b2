import { component, defaults } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { spanTextBesideIcons } from "./beside-icons.js";

/** A small label, or a link if it has an `href`. */
export const Tag = /* @__PURE__ */ component<ModifiersOf<"tag">, "span" | "a">("span.tag", (children, { root }) => {
  if (root.tag === "span") {
    if (root.getAttribute("href") !== undefined) root.tag = "a";
  } else if (root.tag === "button") root.with(defaults({ type: "button" }));
  return spanTextBesideIcons(children);
});
