import { component, type ComponentElement, type ComponentItem, wrapEach } from "../core/index.js";
import { li, span } from "../core/tags/html.js";
import { glyphOf, type IconSource } from "./fa.js";
import { STYLESHEET } from "./stylesheet.js";

/** An item of an `IconList`, with its bullet first. Screen readers skip the bullet. */
export function IconListItem(
  bullet: IconSource,
  ...items: ComponentItem<string, "li">[]
): ComponentElement<string, "li"> {
  return li(span({ class: "fa-li", "aria-hidden": true }, glyphOf(bullet)), ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(IconListItem, { _props: ["bullet"] });

/**
 * A list with icons for bullets. A loose child becomes an item with no bullet.
 * @example IconList(IconListItem("check", "Packed"), IconListItem("truck", "On its way"))
 */
export const IconList = /* @__PURE__ */ component<string, "ul">("ul.fa-ul", {
  requires: [STYLESHEET],
  arrange: (children) => wrapEach(children, li),
});
