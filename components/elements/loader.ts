import { component, defaults } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { word } from "../words/word.js";

/** A spinning ring, as large as the text. It reads "Loading" unless labelled. */
export const Loader = /* @__PURE__ */ component<ModifiersOf<"loader">, "span">("span.loader", (children) => [
  defaults({ role: "status", "aria-label": word("loading") }),
  children,
]);
