import type { Tag } from "../markup/tag-name.js";
import type { Element } from "../tree/element.js";
import { FOREIGN, type Output, XML } from "./output.js";
import type { Piece } from "./printer.js";
import type { Scope } from "./scope.js";
import { writeSpecial } from "./write-special.js";

// White space shows nowhere between two edges of blocks, so that is the only place where it is added.
const BLOCK =
  /^(html|head|body|address|article|aside|blockquote|caption|col|colgroup|d[dlt]|details|div|fieldset|figcaption|figure|footer|form|h[1-6r]|header|hgroup|legend|li|main|menu|nav|[ou]l|optgroup|option|p|pre|search|section|summary|table|tbody|t[dhr]|tfoot|thead)$/;

/** Marks the spot as the inner edge of a block that opened, or the outer edge of one that closed. */
export function edge(kind: "open" | "closed"): Piece {
  return {
    print(printer) {
      printer.edge = kind;
    },
  };
}

/** Starts a new line if the spot is an edge. An empty element stays empty, for the sake of `:empty`. */
export function lineBreak(depth: number, beforeEndTag: boolean): Piece {
  return {
    print(printer) {
      if (printer.edge === "closed" || (printer.edge === "open" && !beforeEndTag)) {
        printer.write("\n" + "  ".repeat(depth));
      }
    },
  };
}

export function writeIndented(out: Output, element: Element, scope: Scope, parent: Tag): void {
  const { local } = element._tag;
  const style = element.getAttribute("style");
  const restyled = element.getAttribute("hidden") || (typeof style === "string" && /display|white-space/.test(style));
  const isBlock =
    out.place & XML || parent.local === "head" || (BLOCK.test(local) && !restyled && !(out.place & FOREIGN));
  // XML has no blocks, so every element counts as one until text, XHTML or SVG turns up.
  const keepsSpace =
    out.place & XML
      ? /^(html|div|p|svg)$/.test(local) || element.children.some((child) => typeof child === "string")
      : restyled || /^(pre|listing|textarea|code)$/.test(local);

  const depth = out.depth - 1;
  if (isBlock) out.defer(lineBreak(depth, false));
  out.pretty = !keepsSpace;
  writeSpecial(
    out,
    element,
    scope,
    parent,
    isBlock && !keepsSpace ? [edge("open"), lineBreak(depth, true)] : undefined,
  );
  out.pretty = true;
  if (isBlock) out.defer(edge("closed"));
}
