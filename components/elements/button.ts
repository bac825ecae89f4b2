import { component } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { spanTextBesideIcons } from "./beside-icons.js";
import { PLAIN_BUTTON } from "./plain-button.js";

/** A button, or a link if it has an `href`. It submits a form only with `{ type: "submit" }`. */
export const Button = /* @__PURE__ */ component<ModifiersOf<"button">, "button" | "a">(
  "button.button",
  (children, { root }) => {
    if (root.tag === "button" && root.getAttribute("href") !== undefined) {
      // HTML has no disabled link, so that stays a button.
      if (root.getAttribute("disabled") === true) root.with({ href: null });
      else root.tag = "a";
    }
    if (root.tag === "button") PLAIN_BUTTON.applyTo(root);
    return spanTextBesideIcons(children);
  },
);
