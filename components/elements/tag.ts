import { component } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { spanTextBesideIcons } from "./beside-icons.js";

/** A small label, or a link if it has an `href`. */
export const Tag = /* @__PURE__ */ component<ModifiersOf<"tag">, "span" | "a">("span.tag", (children, { root }) => {
  if (root.tag === "span" && root.getAttribute("href") !== undefined) root.tag = "a";
  return spanTextBesideIcons(children);
});
