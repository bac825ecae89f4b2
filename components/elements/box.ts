import { component } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

/** A white container with a shadow. */
export const Box = /* @__PURE__ */ component<ModifiersOf<"box">>("div.box");
