// The table itself: its head, its rows and its totals.
import { type Content } from "../../../core/index.js";
import { a, div, span, table, tbody, td, tfoot, th, thead, tr } from "../../../core/tags/html.js";
import { Icon, is } from "../../index.js";
import { say } from "../say.js";
import { byShape } from "../shapes.js";
import { formatter } from "../values/kinds.js";
import { pageCheckbox } from "./bulk-bar.js";
import { columnsInView, kindClass, settingOf } from "./columns.js";
import { questionDialog } from "./row-actions.js";
import { bodyRows } from "./rows.js";
import type { TableColumn } from "./table-spec.js";
import type { View } from "./view.js";

const ARROWS = { none: "sort", ascending: "arrow-up", descending: "arrow-down" } as const;

const arrow = /* @__PURE__ */ byShape((order: keyof typeof ARROWS) => Icon(ARROWS[order], is("small")).prepare());

function header<Row>({ query: { sort }, link }: View<Row>, column: TableColumn<Row>): Content {
  const { key, label, sortable } = column;
  const order = sort?.key === key ? (sort.descending ? "descending" : "ascending") : undefined;
  return th(
    { scope: "col", class: kindClass(column), "aria-sort": order },
    sortable
      ? a({ href: link({ sort: { key, descending: order === "ascending" } }) }, label, arrow(order ?? "none"))
      : label,
  );
}

export function grid<Row>(view: View<Row>): Content {
  const { spec, scope, totals } = view;
  const columns = columnsInView(spec, view.query);
  const isSelectable = Boolean(spec.bulkActions?.length);
  const formats = columns.map((column) => formatter(column, settingOf(column, spec, scope)));
  const { rows, asks } = bodyRows(view, columns, formats);

  const totalsRow = (figures: NonNullable<View<Row>["totals"]>) => {
    const named = columns.findIndex(({ key }) => !Object.hasOwn(figures, key));
    const cells = columns.map((column, index) => {
      if (index === named) return th({ scope: "row" }, say("total"));
      if (!Object.hasOwn(figures, column.key)) return td();
      return td({ class: kindClass(column), "data-label": column.label }, formats[index]?.(figures[column.key]));
    });
    return tr(isSelectable && td({ class: "bk-pick" }), cells, spec.rowActions && td({ class: "bk-actions" }));
  };

  const head = tr(
    isSelectable && td({ class: "bk-pick" }, pageCheckbox(view)),
    columns.map((column) => header(view, column)),
    spec.rowActions && th({ scope: "col", class: "bk-actions" }, span(is("sr-only"), say("actions"))),
  );
  return [
    div(
      { class: "bk-scroll", tabindex: 0, role: "region", "aria-label": spec.label },
      table(
        { class: "table is-fullwidth is-hoverable", "aria-label": spec.label },
        thead(head),
        tbody(rows),
        totals && tfoot(totalsRow(totals)),
      ),
    ),
    asks && questionDialog(null),
  ];
}
