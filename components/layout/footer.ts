import { component } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

/** The padded footer of a page. */
export const Footer = /* @__PURE__ */ component<ModifiersOf<"footer">, "footer">("footer.footer");
