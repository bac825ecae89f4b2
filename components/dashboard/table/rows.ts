import type { Content } from "../../../core/index.js";
import { a, div, span, td, tfoot, th, tr } from "../../../core/tags/html.js";
import { Icon, is, Table, TableHead } from "../../index.js";
import { say } from "../say.js";
import { formatter } from "../values/kinds.js";
import { pageCheckbox, rowCheckbox } from "./bulk-bar.js";
import { settingOf, shownColumns, valueOf } from "./columns.js";
import { rowActions } from "./row-actions.js";
import type { TableColumn } from "./table-spec.js";
import type { View } from "./view.js";

const KIND_CLASSES: Record<string, string> = {
  number: "bk-number",
  money: "bk-number",
  date: "bk-date",
  datetime: "bk-date",
};

function kindClass<Row>({ type = "text" }: TableColumn<Row>): string | undefined {
  return KIND_CLASSES[type];
}

/** A text of more characters than this wraps. Without a space it may be longer, as a UUID is. */
const SHORT = { phrase: 20, word: 36 };

/** A short text stays on one line, so that ids and names are whole. Other content wraps as it would. */
function wrapClass(text: string, content: Content): string | undefined {
  const shown = typeof content === "string" ? content : text;
  if (shown.length > (shown.includes(" ") ? SHORT.phrase : SHORT.word)) return "bk-prose";
  return typeof content === "string" ? undefined : "bk-drawn";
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
  const { spec, scope, totals } = view;
  const columns = shownColumns(spec);
  const isSelectable = Boolean(spec.bulkActions?.length);
  const formats = columns.map((column) => formatter(column, settingOf(column, spec, scope)));

  const row = (data: Row) => {
    const texts = columns.map((column, index) => formats[index]?.(valueOf(column, data)) ?? "");
    const [name = ""] = texts;
    const cells = columns.map((column, index) => {
      const text = texts[index] as string;
      const drawn = column.cell ? column.cell(data, text) : text;
      // In a function, whose result is only ever content: data that a cell hands on cannot become attributes.
      const content = column.cell ? () => drawn : text;
      const shown = column.href && (column.cell || text !== "") ? a({ href: column.href(data) }, content) : content;
      return td({ class: kindClass(column) ?? wrapClass(text, drawn), "data-label": column.label }, shown);
    });
    // A post carries the table's state, so that its handler can send the visitor back to the same page.
    const actions = spec
      .rowActions?.(data)
      .map((action) => (action.post === undefined ? action : { ...action, post: view.withState(action.post) }));
    return tr(
      isSelectable && td({ class: "bk-pick" }, rowCheckbox(view, data, name)),
      cells,
      actions && td({ class: "bk-actions" }, rowActions(actions, name)),
    );
  };

  const totalsRow = (figures: NonNullable<View<Row>["totals"]>) => {
    const named = columns.findIndex(({ key }) => !Object.hasOwn(figures, key));
    const cells = columns.map((column, index) => {
      if (index === named) return th({ scope: "row" }, say("total"));
      if (!Object.hasOwn(figures, column.key)) return td();
      return td({ class: kindClass(column), "data-label": column.label }, formats[index]?.(figures[column.key]));
    });
    return tr(isSelectable && td({ class: "bk-pick" }), cells, spec.rowActions && td({ class: "bk-actions" }));
  };

  return div(
    { class: "bk-scroll", tabindex: 0, role: "region", "aria-label": spec.label },
    Table(
      is("fullwidth", "hoverable"),
      { "aria-label": spec.label },
      TableHead(
        isSelectable && td({ class: "bk-pick" }, pageCheckbox(view)),
        columns.map((column) => header(view, column)),
        spec.rowActions && th({ scope: "col", class: "bk-actions" }, span(is("sr-only"), say("actions"))),
      ),
      view.rows.map(row),
      totals && tfoot(totalsRow(totals)),
    ),
  );
}
