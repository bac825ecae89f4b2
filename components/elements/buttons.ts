import { component } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { sizeMembers } from "./group-size.js";

/** A row of buttons. A size applies to all of them, and `has("addons")` joins them. */
export const Buttons = /* @__PURE__ */ component<ModifiersOf<"buttons">>("div.buttons", (children, { root }) => {
  sizeMembers(root);
  return children;
});
