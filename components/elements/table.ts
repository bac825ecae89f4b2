import { arrangeLater, isDeferred } from "../../core/compose/children.js";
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
} from "../../core/index.js";
import { caption, colgroup, tbody, td, tfoot, th, thead, tr } from "../../core/tags/html.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

type MakeCell = (content: Content) => Content;

const columnHeader: MakeCell = (content) => th({ scope: "col" }, content);

/** Scripts and templates may stand anywhere in a table. */
function isTag(child: Child, first: string, second = first): boolean {
  const tag = elementOf(child)?._tag.local;
  return tag !== undefined && (tag === first || tag === second || tag === "script" || tag === "template");
}

const isCell = (child: Child) => isTag(child, "td", "th");
const isRow = (child: Child) => isTag(child, "tr");

/** Empty text, and a function that gives nothing, still get a cell, or the columns after it would shift. */
function cells(children: readonly Child[], cell: MakeCell): Content {
  return children.map((child): Content => {
    if (isDeferred(child))
      return arrangeLater(child, (known) => (known.some(isCell) ? cells(known, cell) : cell(known)));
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
  const hasLooseCells = children.some((child) => child !== "" && !isDeferred(child) && !isRow(child));
  for (const child of children) {
    if (isRow(child)) {
      arranged.push(withCells(child, cell));
      loose = undefined;
    } else if (hasLooseCells) {
      if (!loose) arranged.push((loose = tr()));
      loose.with(cells([child], cell));
    } else if (child !== "") arranged.push(arrangeLater(child, (known) => rows(known, cell)));
  }
  return arranged;
}

/** Several things with no row among them are the cells of one row, even if they all come later. */
function edgeRows(children: readonly Child[], cell: MakeCell): Content {
  const isOneRow = children.length > 1 && !children.some(isRow);
  return isOneRow ? tr(cells(children, cell)) : rows(children, cell);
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
export const TableBody = /* @__PURE__ */ component<ModifiersOf, "tbody">("tbody", (children) => rows(children, td));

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

/** A table. Its caption, head and foot find their places, and rows go to the body, which is the part `body`. */
export const Table = /* @__PURE__ */ component<ModifiersOf<"table">, "table">("table.table", {
  parts: ["body"],
  arrange(children, self) {
    const [captions, columns, heads, bodies, feet, rest] = split(children, caption, colgroup, thead, tbody, tfoot);
    const body = (rest.length > 0 || self.part("body")) && tbody(self.part("body"), rows(rest, td));
    return [captions, columns, merged(heads, columnHeader), bodies, body, merged(feet, td)];
  },
});

/** Lets a wide table scroll sideways, by keyboard too. With an `aria-label` it is a named region. */
export const TableContainer = /* @__PURE__ */ component<ModifiersOf<"table-container">>(
  "div.table-container",
  (children, { root }) => [
    defaults({ tabindex: 0, role: root.getAttribute("aria-label") ? "region" : undefined }),
    children,
  ],
);
