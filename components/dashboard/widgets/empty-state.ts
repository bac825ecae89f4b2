import {
  component,
  type ComponentElement,
  type ComponentItem,
  type Content,
  copyOf,
  split,
  whenKnown,
} from "../../../core/index.js";
import { div, p } from "../../../core/tags/html.js";
import { Buttons, type Color, is, type ModifiersOf } from "../../index.js";
import { EMPTY_FILES, styledWith } from "../assets.js";

type Modifiers = ModifiersOf | Color | "small";

const Root = /* @__PURE__ */ component<Modifiers>("div.bk-empty-state", {
  parts: ["title"],
  requires: /* @__PURE__ */ styledWith(EMPTY_FILES),
  arrange([title, ...children], self) {
    const heading = copyOf(title)?.with(self.part("title"));
    return whenKnown(children, (known) => {
      const [icons, images, drawings, buttons, rest] = split(known, ".icon", "img", "svg", ".button");
      return [
        icons,
        images,
        drawings,
        heading,
        rest.length > 0 && div({ class: "bk-empty-text" }, rest),
        buttons.length > 0 && Buttons(is("centered"), buttons),
      ];
    });
  },
});

/**
 * What stands where there is nothing to show. An `Icon` or a picture goes above the title, buttons go last, and the
 * rest explains.
 * @example EmptyState("No orders yet", Icon("inbox"), "They will show here.", Button({ href: "/orders/new" }, "Add one"))
 */
export function EmptyState(title: Content, ...items: ComponentItem<Modifiers>[]): ComponentElement<Modifiers> {
  return Root(p({ class: "bk-empty-title" }, title), ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(EmptyState, { _props: ["title"] });
