import type { Content } from "../../../core/index.js";
import { a, div, span, td, th, tr } from "../../../core/tags/html.js";
import { Buttons, Icon, is, Table, TableHead } from "../../index.js";
import { actionButton } from "../widgets/action.js";
import { say } from "../say.js";
import { withQuery } from "./query.js";
import { pageCheckbox, rowCheckbox } from "./selection.js";
import type { TableColumn } from "./table-spec.js";
import { formatter, isNumeric, valueOf } from "./values.js";
import type { View } from "./view.js";

function kindClass<Row>(column: TableColumn<Row>): string | undefined {
  return isNumeric(column) ? "bk-number" : column.type === "date" || column.type === "datetime" ? "bk-date" : undefined;
}

function header<Row>({ query: { sort }, link }: View<Row>, column: TableColumn<Row>): Content {
  const { key, label } = column;
  const order = sort?.key === key ? (sort.descending ? "descending" : "ascending") : undefined;
  const icon = Icon(order === undefined ? "sort" : order === "ascending" ? "arrow-up" : "arrow-down", is("small"));
  return th(
    { scope: "col", class: kindClass(column), "aria-sort": order },
    column.sortable ? a({ href: link({ sort: { key, descending: order === "ascending" } }) }, label, icon) : label,
  );
}

/** The table itself. */
export function grid<Row>(view: View<Row>): Content {
  const { spec, query, scope } = view;
  const { columns, rowActions } = spec;
  const isSelectable = Boolean(spec.bulkActions?.length);
  const formats = columns.map((column) => formatter(column, spec, scope));

  const row = (data: Row) => {
    const texts = columns.map((column, index) => formats[index]?.(valueOf(column, data)) ?? "");
    const [name = ""] = texts;
    const cells = columns.map((column, index) => {
      const text = texts[index] as string;
      // In a function, whose result is only ever content: data that a cell hands on cannot become attributes.
      const content = column.cell ? () => column.cell?.(data, text) : text;
      const shown = column.href && (column.cell || text !== "") ? a({ href: column.href(data) }, content) : content;
      return td({ class: kindClass(column), "data-label": column.label }, shown);
    });
    // A post carries the table's state, so that its handler can send the visitor back to the same page.
    const actions = rowActions?.(data).map((action) =>
      actionButton(action.post === undefined ? action : { ...action, post: withQuery(spec, query, action.post) }, {
        about: name,
      }),
    );
    return tr(
      isSelectable && td({ class: "bk-pick" }, rowCheckbox(view, data, name)),
      cells,
      actions && td({ class: "bk-actions" }, Buttons(is("right"), actions)),
    );
  };

  return div(
    { class: "bk-scroll", tabindex: 0, role: "region", "aria-label": spec.label },
    Table(
      is("fullwidth", "hoverable"),
      { "aria-label": spec.label },
      TableHead(
        isSelectable && td({ class: "bk-pick" }, pageCheckbox()),
        columns.map((column) => header(view, column)),
        rowActions && th({ scope: "col" }, span(is("sr-only"), say("actions"))),
      ),
      view.rows.map(row),
    ),
  );
}
