import {
  component,
  type ComponentElement,
  type ComponentItem,
  type Content,
  copyOf,
  defaults,
  matches,
} from "../../../core/index.js";
import { span } from "../../../core/tags/html.js";
import type { ModifiersOf } from "../../index.js";
import { SCRIPTED } from "../assets.js";

const Root = /* @__PURE__ */ component<ModifiersOf, "span">("span.bk-tooltip", {
  requires: SCRIPTED,
  arrange([tip, ...content], { id }) {
    const isControl =
      content.length === 1 && matches(content[0], "a", "button", "input", "textarea", ".select", ".checkbox");
    const target = (isControl && copyOf(content[0])) || span({ tabindex: 0 }, content);
    return [target.with(defaults({ "aria-describedby": id })), copyOf(tip)?.with({ id })];
  },
});

/**
 * A short hint that shows on hover and on focus, until Escape. Content that is no control is made focusable.
 * @example Tooltip("Includes tax", Button("Total"))
 * @key Escape: Hides it.
 */
export function Tooltip(
  hint: Content,
  ...items: ComponentItem<ModifiersOf, "span">[]
): ComponentElement<ModifiersOf, "span"> {
  return Root(span({ role: "tooltip" }, hint), ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Tooltip, { _props: ["hint"] });
