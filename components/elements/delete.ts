import { component, type ComponentElement, type ComponentItem, defaults } from "../../core/index.js";
import { BEHAVIOUR } from "../assets/behaviour.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { word } from "../words/word.js";

type Modifiers = ModifiersOf<"delete">;

/** A small round cross. It reads "Close" unless labelled, and does nothing until you give it an action. */
export const Delete = /* @__PURE__ */ component<Modifiers, "button">("button.delete", (children, { root }) => [
  defaults({ type: root.tag === "button" ? "button" : undefined, "aria-label": word("close") }),
  children,
]);

/** A `Delete` that removes the notification, message, tag or joined tags around it, and passes the focus on. */
export function Dismiss(...items: ComponentItem<Modifiers, "button">[]): ComponentElement<Modifiers, "button"> {
  return Delete({ "data-bk-dismiss": "" }, BEHAVIOUR, ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Dismiss, { _props: [] });
