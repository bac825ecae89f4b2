import { type Arrangement, type Child, copyOf, type Element, type Item, matches } from "../../core/index.js";
import { onceKnown, type Reach } from "../../core/internal.js";

/** A field reads the content of its own wrappers, and whether an error shows. */
const FIELD: Reach = {
  computes: (element) =>
    element.hasClass("help") && (!!element._classes.pending || typeof element.getAttribute("hidden") === "function"),
  enters: (element) => matches(element, ".control", ".field", ".field-label", ".field-body", ".help.is-danger"),
};

/**
 * Arranges the children together, once the functions, template holes and promises among them have given their content.
 * One of those may be the input or the error, on which the attributes of its siblings and of the root depend.
 */
export function whenFieldKnown(
  children: Child[],
  self: Arrangement,
  arrange: (children: Child[], root: Element) => Item,
): Item {
  const later = onceKnown(children, FIELD, (known) => {
    const root = copyOf(self.root) as Element;
    return root.with(arrange(known, root));
  });
  if (!later) return arrange(children, self.root);
  self.wrap(() => later);
  return undefined;
}
