import { component, type ComponentElement, type ComponentItem, type Content } from "../../../core/index.js";
import { dd, div, dt } from "../../../core/tags/html.js";
import type { ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";

const Root = /* @__PURE__ */ component<ModifiersOf, "dl">("dl.bk-details", { requires: STYLED });

/**
 * The facts about one thing, as labels and values. An empty value shows as a dash.
 * @example DetailList([["Customer", order.customer], ["Status", Tag(order.status)]])
 */
export function DetailList(
  entries: Iterable<readonly [label: Content, value: Content]>,
  ...items: ComponentItem<ModifiersOf, "dl">[]
): ComponentElement<ModifiersOf, "dl"> {
  // In a function, whose result is only ever content: data cannot become attributes.
  return Root(
    [...entries].map(([label, value]) =>
      div(
        dt(label),
        dd(() => value),
      ),
    ),
    ...items,
  );
}
