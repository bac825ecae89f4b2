import { component, defaults, split } from "../../../core/index.js";
import { div } from "../../../core/tags/html.js";
import { type Color, Dismiss, Icon, type ModifiersOf } from "../../index.js";
import { SCRIPTED, STYLED } from "../assets.js";

const ICONS = { success: "circle-check", warning: "triangle-exclamation", danger: "circle-exclamation" } as const;

/**
 * A brief message in the corner of the screen. It goes after a few seconds, unless it is a warning or an error,
 * holds a link or a button, or is being pointed at.
 * @example Toast(is("success"), "Order saved.")
 */
export const Toast = /* @__PURE__ */ component<ModifiersOf | Color>("div.bk-toast.notification", {
  requires: SCRIPTED,
  arrange(children, { root }) {
    const [icons, rest] = split(children, ".icon");
    const icon = Object.entries(ICONS).find(([color]) => root.hasClass(`is-${color}`))?.[1] ?? "circle-info";
    return [
      defaults({ role: root.hasClass("is-danger") ? "alert" : "status" }),
      icons[0] ?? Icon(icon),
      div(rest),
      Dismiss(),
    ];
  },
});

/** Stacks toasts. `Shell` has one, for those given straight to it. */
export const Toasts = /* @__PURE__ */ component<ModifiersOf>("div.bk-toasts", { requires: STYLED });
