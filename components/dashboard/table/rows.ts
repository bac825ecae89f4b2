// The rows of a table, from a template for each set of columns.
import { type Content, type Id, template } from "../../../core/index.js";
import { a, button, input, td, tr } from "../../../core/tags/html.js";
import { opensModal } from "../../index.js";
import { say } from "../say.js";
import { byShape } from "../shapes.js";
import { relativeIfAsked } from "../values/relative-time.js";
import type { Action } from "../widgets/action.js";
import { kindClass, rowKeyOf, valueOf } from "./columns.js";
import { actionDrawer } from "./row-actions.js";
import type { TableColumn } from "./table-spec.js";
import type { View } from "./view.js";

interface Shape {
  isSelectable: boolean;
  hasActions: boolean;
  opensDrawer: boolean;
  columns: { label: string; kind: string | undefined; isLink: boolean }[];
}

interface Cell {
  text: string;
  content: Content;
  href: string | undefined;
}

interface Filling {
  formId: Id;
  key: string | undefined;
  selectLabel: string;
  cells: Cell[];
  actions: Content;
  /** The id of the drawer that the row opens. */
  drawer: string | undefined;
}

/** A text of more characters than this wraps. Without a space it may be longer, as a UUID is. */
const SHORT = { phrase: 20, word: 36 };

/** A short text stays on one line, so that ids and names are whole. Other content wraps as it would. */
function wrapClass({ text, content }: Cell): string | undefined {
  const shown = typeof content === "string" ? content : text;
  if (shown.length > SHORT.phrase && (shown.length > SHORT.word || shown.includes(" "))) return "bk-prose";
  return typeof content === "string" ? undefined : "bk-drawn";
}

// A hole is only ever content: data that a cell hands on cannot become attributes.
const templateFor = /* @__PURE__ */ byShape(({ isSelectable, hasActions, opensDrawer, columns }: Shape) =>
  template<Filling>((bind) => {
    // It belongs to the bulk form by id, since a form around the table could not hold the rows' own forms.
    const checkbox = () =>
      input({
        type: "checkbox",
        form: bind(({ formId }) => formId),
        name: "selected",
        value: bind(({ key }) => key),
        "aria-label": bind(({ selectLabel }) => selectLabel),
      });
    const drawer = opensDrawer ? bind(({ drawer }) => drawer) : undefined;
    // The row's first link opens its drawer. With no link, its first cell is a button.
    const opener = opensDrawer
      ? Math.max(
          columns.findIndex(({ isLink }) => isLink),
          0,
        )
      : -1;
    const cells = columns.map(({ label, kind, isLink }, index) => {
      const of = <T>(read: (cell: Cell) => T) => bind(({ cells }) => read(cells[index] as Cell));
      const content = of(({ content }) => content);
      const cell = td({ class: kind ?? of(wrapClass), "data-label": label });
      const opens = index === opener && { "data-bk-opener": "", "aria-haspopup": "dialog" as const };
      if (isLink) return cell.with(a({ href: of(({ href }) => href) }, opens, content));
      return cell.with(opens ? button(opensModal(drawer), opens, content) : content);
    });
    return tr(
      { "data-bk-drawer": drawer },
      isSelectable && td({ class: "bk-pick" }, checkbox()),
      cells,
      hasActions &&
        td(
          { class: "bk-actions" },
          bind(({ actions }) => actions),
        ),
    );
  }),
);

/** The rows, and whether any has an action that asks first. `formats` writes each column's values. */
export function bodyRows<Row>(
  { spec, scope, rows, formId, withState }: View<Row>,
  columns: TableColumn<Row>[],
  formats: ((value: unknown) => string)[],
): { rows: Content[]; asks: boolean } {
  const isSelectable = Boolean(spec.bulkActions?.length);
  const shapeOf = (cells: Cell[], opensDrawer: boolean): Shape => ({
    opensDrawer,
    isSelectable,
    hasActions: spec.rowActions !== undefined,
    columns: columns.map((column, at) => ({
      label: column.label,
      kind: kindClass(column),
      isLink: cells[at]?.href !== undefined,
    })),
  });
  const drawActions = actionDrawer();
  const aroundName = say("selectRow", { name: "\0" })(scope).split("\0");
  // A post carries the table's state, so that its handler can send the visitor back to the same page.
  const withAddress = (action: Action) =>
    action.post === undefined ? action : { ...action, post: withState(action.post) };
  let above: { cells: Cell[]; opensDrawer: boolean; draw: (filling: Filling) => Content } | undefined;
  let asks = false;

  const drawn = rows.map((row) => {
    const cells = columns.map((column, index): Cell => {
      const value = valueOf(column, row);
      const text = formats[index]?.(value) ?? "";
      const content = column.cell ? column.cell(row, text) : relativeIfAsked(value, text, column, spec);
      return { text, content, href: column.href && (column.cell || text !== "") ? column.href(row) : undefined };
    });
    const drawer = typeof spec.drawer === "function" ? spec.drawer(row) : spec.drawer;
    const opensDrawer = drawer !== undefined;
    // Only that, or an empty cell, which has no link, gives a row another shape.
    const hasSameLinks = above?.cells.every(({ href }, at) => (href === undefined) === (cells[at]?.href === undefined));
    if (!hasSameLinks || above?.opensDrawer !== opensDrawer)
      above = { cells, opensDrawer, draw: templateFor(shapeOf(cells, opensDrawer)) };
    const name = cells[0]?.text ?? "";
    const actions = spec.rowActions?.(row).map(withAddress);
    asks ||= actions?.some(({ confirm }) => confirm !== undefined) ?? false;
    return above.draw({
      formId,
      key: isSelectable ? rowKeyOf(spec, row) : undefined,
      selectLabel: aroundName.join(name),
      cells,
      drawer,
      actions: actions && drawActions(actions, name),
    });
  });
  return { rows: drawn, asks };
}
