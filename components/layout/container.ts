import { component } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

/** Centres its content, and limits its width on large screens. */
export const Container = /* @__PURE__ */ component<ModifiersOf<"container">>("div.container");
