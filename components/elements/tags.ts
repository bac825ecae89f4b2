import { type Child, component, type Content, copyOf, mapChildren, matches } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { sizeMembers } from "./group-size.js";

function addon(child: Child): Content {
  return matches(child, ".delete") ? copyOf(child)?.removeClass("delete").with({ class: "tag is-delete" }) : child;
}

/**
 * A row of tags. A size applies to all of them. With `has("addons")` they join, and a `Delete` becomes a delete tag.
 * @example Tags(has("addons"), Tag("Paid"), Dismiss({ "aria-label": "Remove Paid" }))
 */
export const Tags = /* @__PURE__ */ component<ModifiersOf<"tags">>("div.tags", (children, { root }) => {
  sizeMembers(root);
  return root.hasClass("has-addons") ? mapChildren(children, addon) : children;
});
