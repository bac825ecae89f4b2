import { component } from "../../../core/index.js";
import { input, span } from "../../../core/tags/html.js";
import type { ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";

/** A checkbox that looks, and is announced, as a switch. Content goes to the label, and attributes to the input. */
export const Switch = /* @__PURE__ */ component<ModifiersOf, "input">("label.bk-switch[data-bk-control]", {
  requires: STYLED,
  arrange: (children, self) => [input({ type: "checkbox", role: "switch" }, self.takeAttributes()), span(children)],
});
