import { component } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { spanTextBesideIcons } from "./beside-icons.js";
import { PLAIN_BUTTON } from "./plain-button.js";

/** A small label, or a link if it has an `href`. */
export const Tag = /* @__PURE__ */ component<ModifiersOf<"tag">, "span" | "a">("span.tag", (children, { root }) => {
  if (root.tag === "span") {
    if (root.getAttribute("href") !== undefined) root.tag = "a";
  } else if (root.tag === "button") root.with(PLAIN_BUTTON);
  return spanTextBesideIcons(children);
});
