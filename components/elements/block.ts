import { component } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

/** A spacer: it has a margin below, unless it is the last child. */
export const Block = /* @__PURE__ */ component<ModifiersOf<"block">>("div.block");
