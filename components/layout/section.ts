import { component } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

/** A padded section of a page. */
export const Section = /* @__PURE__ */ component<ModifiersOf<"section">, "section">("section.section");
