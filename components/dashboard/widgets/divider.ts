import { component, defaults } from "../../../core/index.js";
import { span } from "../../../core/tags/html.js";
import type { ModifiersOf } from "../../index.js";
import { DIVIDER_FILES, styledWith } from "../assets.js";

/**
 * A line between two things, with its content as a label. `is("left")` and `is("right")` move the label to the start
 * and the end, and `is("vertical")` stands it in a row.
 * @example Divider("or")
 */
export const Divider = /* @__PURE__ */ component<ModifiersOf | "left" | "right" | "vertical">("div.bk-divider", {
  requires: /* @__PURE__ */ styledWith(DIVIDER_FILES),
  arrange(children, { root }) {
    // Screen readers skip what is inside a separator, so one with a label is plain content.
    if (children.some((child) => child !== "")) return span(children);
    return defaults({ role: "separator", "aria-orientation": root.hasClass("is-vertical") ? "vertical" : undefined });
  },
});
