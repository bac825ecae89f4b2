import { component, type ComponentElement, type ComponentItem, type Dynamic } from "../../../core/index.js";
import { span } from "../../../core/tags/html.js";
import type { Color, ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";

type Modifiers = ModifiersOf | Color;

const Root = /* @__PURE__ */ component<Modifiers, "span">("span.bk-badge", {
  requires: STYLED,
  arrange([count, ...rest], self) {
    if (rest.length > 0) self.wrap((root) => span({ class: "bk-badged" }, rest, root));
    return count;
  },
});

/**
 * A count, such as of unread messages: alone, or on the corner of its content. It hides at 0, and stops at "99+".
 * @example Badge(3, is("danger"), Button("Inbox"))
 */
export function Badge(
  count: number | Dynamic<number>,
  ...items: ComponentItem<Modifiers, "span">[]
): ComponentElement<Modifiers, "span"> {
  const text = (known: number) => (known > 99 ? "99+" : known > 0 ? `${known}` : "");
  return Root(typeof count === "function" ? (scope) => text(count(scope)) : text(count), ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Badge, { _props: ["count"] });
