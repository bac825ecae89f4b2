import { type Child, component, split, wrapEach } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

/** One item of a level, with its content centred. */
export const LevelItem = /* @__PURE__ */ component<ModifiersOf<"level-item">>("div.level-item");

const items = (children: Child[]) => wrapEach(children, LevelItem);

/** The left side of a level. Each loose child becomes an item. */
export const LevelLeft = /* @__PURE__ */ component<ModifiersOf<"level-left">>("div.level-left", items);

/** The right side of a level. Each loose child becomes an item. */
export const LevelRight = /* @__PURE__ */ component<ModifiersOf<"level-right">>("div.level-right", items);

/** A row whose items are centred vertically, stacked on phones. Each loose child becomes an item between the sides. */
export const Level = /* @__PURE__ */ component<ModifiersOf<"level">>("div.level", (children) => {
  const [left, right, rest] = split(children, LevelLeft, LevelRight);
  // A function or a promise may still give a side.
  return [left, wrapEach(rest, LevelItem, { except: [LevelLeft, LevelRight] }), right];
});
