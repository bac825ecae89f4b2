import { component, wrapEach } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

/** One column. Without a size it shares the free width equally. */
export const Column = /* @__PURE__ */ component<ModifiersOf<"column">>("div.column");

/** A row of columns, stacked on phones. Each loose child becomes a column. */
export const Columns = /* @__PURE__ */ component<ModifiersOf<"columns">>("div.columns", (children) =>
  wrapEach(children, Column),
);
