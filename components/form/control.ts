import {
  type Child,
  component,
  type Content,
  copyOf,
  type Element,
  type Item,
  matches,
  split,
} from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { isChoice, isUnseen, takesIcons } from "./control-kinds.js";
import { whenFieldKnown } from "./when-field-known.js";

const SIDES = ["left", "right"] as const;

/** Bulma wants icons after the input, with their side named on them and on the control. */
function placeIcons(children: Child[], root: Element): Content {
  const inputAt = children.findIndex(takesIcons);
  const [icons, rest] = split(children, ".icon");
  if (inputAt < 0 || icons.length === 0) return children;

  const sideOf = (icon: Child) => SIDES.find((side) => matches(icon, `.is-${side}`));
  const before = split(children.slice(0, inputAt), ".icon")[0].length;
  let awaitsLeft = root.hasClass("has-icons-left") && !icons.some((icon) => sideOf(icon) === "left");
  const placed = icons.map((icon, index) => {
    const side = sideOf(icon) ?? (index < before || awaitsLeft ? "left" : "right");
    if (side === "left") awaitsLeft = false;
    root.toggleClass(`has-icons-${side}`, true);
    return copyOf(icon)?.toggleClass(`is-${side}`, true);
  });
  return [rest, placed];
}

/** The wrapper that Bulma needs around each input. An icon before or after the input goes inside it, on that side. */
export const Control = /* @__PURE__ */ component<ModifiersOf<"control">>("div.control", (children, self) =>
  whenFieldKnown(children, self, placeIcons),
);

const isIcon = (child: Child) => matches(child, ".icon");
const isWrapper = (child: Child) => matches(child, Control, ".field", ".field-body");

/** Whether a child shares the control of the children before it. */
function joins(run: Child[], child: Child, next: Child | undefined): boolean {
  if (run.some(isWrapper) || isWrapper(child)) return false;
  const shown = run.filter((other) => !isUnseen(other));
  if (shown.length === 0 || isUnseen(child)) return true;
  if (isChoice(child)) return shown.every(isChoice);
  if (!isIcon(child)) return takesIcons(child) && shown.every(isIcon);
  // Between two inputs, an icon is the second one's unless it says otherwise.
  return shown.some(takesIcons) ? !takesIcons(next) || matches(child, ".is-right") : shown.every(isIcon);
}

/** Puts each loose child into a control: an input with its icons, and a run of checkboxes or radios together. */
export function wrapInControls(children: readonly Child[], items: Item<never, never>): Child[] {
  const runs: Child[][] = [];
  for (const [index, child] of children.entries()) {
    const run = runs.at(-1);
    if (run && joins(run, child, children[index + 1])) run.push(child);
    else runs.push([child]);
  }
  return runs.flatMap((run) => (run.some(isWrapper) || run.every(isUnseen) ? run : [Control(items, run)]));
}
