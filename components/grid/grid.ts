import { type Child, component, wrapEach, wrapRuns } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

/** One cell of a grid. Its modifiers place it, and make it span columns and rows. */
export const Cell = /* @__PURE__ */ component<ModifiersOf<"cell">>("div.cell");

/** A grid with as many columns as fit. Each loose child becomes a cell. */
export const Grid = /* @__PURE__ */ component<ModifiersOf<"grid">>("div.grid", (children) => wrapEach(children, Cell));

const GAP = /^is-(gapless$|(column-|row-)?gap-)/;

/**
 * A grid with a set number of columns, two by default. Loose children and gaps go to the inner grid, the part `grid`.
 * @example FixedGrid(has("4-cols", "2-cols-mobile"), is("gap-2"), "A", "B", "C", "D")
 */
export const FixedGrid = /* @__PURE__ */ component<ModifiersOf<"fixed-grid">>("div.fixed-grid", {
  parts: ["grid"],
  arrange(children, self) {
    const gaps = self.root._classes.names.filter((name) => GAP.test(name));
    const grid = (run: Child[]) => {
      self.root.removeClass(...gaps);
      return Grid({ class: gaps }, run, self.part("grid"));
    };
    // An empty grid is still written if it has items of its own, such as an id to add cells by.
    return children.length === 0 && self.part("grid") ? grid([]) : wrapRuns(children, grid, { except: Grid });
  },
});
