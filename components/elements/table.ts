import {
  type Child,
  component,
  type Content,
  copyOf,
  defaults,
  type Element,
  elementOf,
  matches,
  split,
  whenKnown,
} from "../../core/index.js";
import { arrangeWithin, isIndirect, markupOf } from "../../core/internal.js";
import { caption, colgroup, tbody, td, tfoot, th, thead, tr } from "../../core/tags/html.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { takingLists } from "./table-lists.js";

type MakeCell = (content: Content) => Content;

const columnHeader: MakeCell = (content) => th({ scope: "col" }, content);

/** Scripts, templates and comments may stand anywhere in a table. */
function isTag(child: Child, first: string, second = first): boolean {
  if (typeof child !== "object") return false;
  const tag = elementOf(child)?._tag.local ?? /^\s*<(!--|\w+)/.exec(markupOf(child) ?? "")?.[1]?.toLowerCase();
  return (
    tag !== undefined && (tag === first || tag === second || tag === "script" || tag === "template" || tag === "!--")
  );
}

const isCell = (child: Child) => isTag(child, "td", "th");
const isRow = (child: Child) => isTag(child, "tr");
const isOpaque = (child: Child) => typeof child !== "string" && !elementOf(child) && isIndirect(child);

/** What an indirect child gives is one cell, unless it holds cells. So even nothing gets one, and no column shifts. */
function asCells(known: readonly Child[], cell: MakeCell): Content {
  return known.some(isCell) || (known.length === 1 && known.every(isOpaque)) ? cells(known, cell) : cell(known);
}

function cells(children: readonly Child[], cell: MakeCell): Content {
  return children.map((child): Content => {
    if (isOpaque(child)) return arrangeWithin(child, (known) => asCells(known, cell));
    return isCell(child) ? child : cell(child);
  });
}

/** A row whose loose cells are of the section's kind. One with none is left as it is, and so stays prepared. */
function withCells(row: Child, cell: MakeCell): Content {
  // A `TableRow` makes data cells by itself.
  if (cell === td && elementOf(row)?._composite) return row;
  const isDone = !matches(row, tr) || elementOf(row)?.children.every(isCell);
  const copy = isDone ? undefined : copyOf(row);
  return copy?.with(cells(copy.children.splice(0), cell)) ?? row;
}

/** The rows of a section. Content that comes later counts as rows, unless it stands among loose cells. */
function rows(children: readonly Child[], cell: MakeCell): Content {
  const arranged: Content[] = [];
  let loose: Element | undefined;
  const hasLooseCells = children.some((child) => child !== "" && !isOpaque(child) && !isRow(child));
  for (const child of children) {
    if (isRow(child)) {
      arranged.push(withCells(child, cell));
      loose = undefined;
    } else if (hasLooseCells) {
      if (!loose) arranged.push((loose = tr()));
      loose.with(cells([child], cell));
    } else if (child !== "") arranged.push(arrangeWithin(child, (known) => rows(known, cell)));
  }
  return arranged;
}

/** Several things that all come later are the cells of one row, unless they turn out to be rows. */
function edgeRows(children: readonly Child[], cell: MakeCell): Content {
  if (children.length < 2 || children.some(isRow)) return rows(children, cell);
  if (!children.every((child) => typeof child === "function")) return tr(cells(children, cell));
  const settled = children.map((child) =>
    arrangeWithin(child, (known) => (known.some(isRow) ? known : asCells(known, cell))),
  );
  return whenKnown(settled as Child[], (known) => rows(known, cell));
}

/** A row. Loose children become cells. */
export const TableRow = /* @__PURE__ */ component<ModifiersOf<"table tr">, "tr">("tr", (children) =>
  cells(children, td),
);

/** The head of a table. Loose children become a row of column headers. */
export const TableHead = /* @__PURE__ */ component<ModifiersOf, "thead">("thead", (children) =>
  edgeRows(children, columnHeader),
);

/** A body of a table, for one that needs several or needs attributes on it. */
export const TableBody = /* @__PURE__ */ takingLists(
  /* @__PURE__ */ component<ModifiersOf, "tbody">("tbody", (children) => rows(children, td)),
);

/** The foot of a table. Loose children become a row of cells. */
export const TableFoot = /* @__PURE__ */ component<ModifiersOf, "tfoot">("tfoot", (children) => edgeRows(children, td));

/** HTML allows one head and one foot, so several become one, each giving its own rows. */
function merged(sections: Child[], cell: MakeCell): Content {
  const copies = sections.length > 1 ? sections.flatMap((section) => copyOf(section) ?? []) : [];
  const content = copies.map((copy) => edgeRows(copy.children.splice(0), cell));
  return (
    copies[0]?.with(
      copies.slice(1).map((copy) => copy.attributes),
      content,
    ) ?? sections
  );
}

/**
 * A table. Its caption, head and foot find their places, and rows go to the body, which is the part `body`.
 * A list of lists is a list of rows.
 */
export const Table = /* @__PURE__ */ takingLists(
  /* @__PURE__ */ component<ModifiersOf<"table">, "table">("table.table", {
    parts: ["body"],
    arrange(children, self) {
      const [captions, columns, heads, bodies, feet, rest] = split(children, caption, colgroup, thead, tbody, tfoot);
      const body = (rest.length > 0 || self.part("body")) && tbody(self.part("body"), rows(rest, td));
      return [captions, columns, merged(heads, columnHeader), bodies, body, merged(feet, td)];
    },
  }),
);

/** Lets a wide table scroll sideways, by keyboard too. With an `aria-label` it is a named region. */
export const TableContainer = /* @__PURE__ */ component<ModifiersOf<"table-container">>(
  "div.table-container",
  (children, { root }) => [
    defaults({ tabindex: 0, role: root.getAttribute("aria-label") ? "region" : undefined }),
    children,
  ],
);
