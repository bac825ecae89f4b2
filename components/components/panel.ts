import { type Child, component, type Content, copyOf, elementOf, mapChildren, matches } from "../../core/index.js";
import { currentLink, linkGroup, supportHono } from "../../core/internal.js";
import { a } from "../../core/tags/html.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { asItem, chooseTag, hasAttribute } from "./clickable.js";
import { lineUp, nameBy, splitLabel } from "./split-label.js";

// It makes ids, and needs no asset that would do this.
supportHono();

/** The heading of a panel, which also names it. */
export const PanelHeading = /* @__PURE__ */ component<ModifiersOf<"panel-heading">, "p">("p.panel-heading");

/** A row of links in a panel. The one that best matches the render's `url` is active. */
export const PanelTabs = /* @__PURE__ */ component<ModifiersOf<"panel-tabs">, "p">("p.panel-tabs", (children) =>
  linkGroup(
    mapChildren(children, (child) => {
      const link = typeof child === "string" ? a(child) : child;
      const copy = matches(link, a) ? copyOf(link) : undefined;
      return copy ? currentLink("is-active", copy) : child;
    }),
  ),
);

/** Free content in a panel, whose links take the colour of text. */
export const PanelList = /* @__PURE__ */ component<ModifiersOf<"panel-list">>("div.panel-list");

/** The frame of a glyph in a panel's block. An `Icon` in a block becomes one. */
export const PanelIcon = /* @__PURE__ */ component<ModifiersOf<"panel-icon">, "span">("span.panel-icon");

function withPanelIcons(children: readonly Child[]): Content {
  return mapChildren(children, (child) =>
    matches(child, ".icon") ? copyOf(child)?.removeClass("icon").toggleClass("panel-icon", true) : child,
  );
}

/** One row of a panel. It is a link if it has an `href`, and a label if it holds a checkbox `input`. */
export const PanelBlock = /* @__PURE__ */ component<ModifiersOf<"panel-block">, "a" | "button">(
  "div.panel-block",
  (children, { root }) => {
    chooseTag(root);
    const hasCheckbox = children.some(
      (child) => matches(child, "input") && elementOf(child)?.getAttribute("type") === "checkbox",
    );
    if (root.tag === "div" && hasCheckbox) root.tag = "label";
    return withPanelIcons(children);
  },
);

function block(child: Child): Content {
  if (matches(child, PanelTabs, PanelList, PanelHeading, ".modal", ".modal-card")) return child;
  const row = matches(child, PanelBlock) ? copyOf(child) : asItem(child, "panel-block", "a", "label");
  if (!row) return PanelBlock(child);
  row.with(withPanelIcons(row.children.splice(0)));
  return row.tag === "a" || hasAttribute(row, "href") ? currentLink("is-active", row) : row;
}

/**
 * A heading over rows of links and controls. Text becomes the heading, and each other child a block.
 * @example Panel("Files", a({ href: "/files/notes" }, Icon("book"), "Notes"), Checkbox("Show hidden files"))
 */
export const Panel = /* @__PURE__ */ component<ModifiersOf<"panel">, "nav">("nav.panel", (children, self) => {
  const index = children.findIndex((child) => matches(child, PanelHeading));
  const [label, rest] = index < 0 ? splitLabel(children) : [[], children.toSpliced(index, 1)];
  const heading = copyOf(children[index]) ?? (label.length > 0 && PanelHeading(lineUp(label)));
  if (heading && self.root.tag === "nav") nameBy(heading, self.root, () => self.id);
  return [heading, linkGroup(mapChildren(rest, block))];
});
