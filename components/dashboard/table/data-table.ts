import {
  component,
  type ComponentElement,
  type ComponentItem,
  type Content,
  type Scope,
  withId,
} from "../../../core/index.js";
import type { ModifiersOf } from "../../index.js";
import { SCRIPTED } from "../assets.js";
import { Locale } from "../locale.js";
import { applyTableQuery } from "./apply-query.js";
import { emptyState, footer } from "./pager.js";
import { onPage, parseTableQuery, type TableQuery, toParameters } from "./query.js";
import { grid } from "./rows.js";
import { bulkBar } from "./selection.js";
import type { TableSpec } from "./table-spec.js";
import { toolbar } from "./toolbar.js";
import type { TablePage, View } from "./view.js";

/** Fetches the page that a query asks for. */
export type LoadPage<Row> = (query: TableQuery<Row>) => TablePage<Row> | Promise<TablePage<Row>>;

/** A table with its rows: all of them, one page of them with the `total`, or a function that fetches a page. */
export type DataTableSpec<Row> = TableSpec<Row> & { rows: readonly Row[] | LoadPage<Row>; total?: number };

const Frame = /* @__PURE__ */ component<ModifiersOf>("div.bk-data", { requires: SCRIPTED });

function andThen<T>(value: T | Promise<T>, next: (value: T) => Content): Content {
  return value instanceof Promise ? value.then(next) : next(value);
}

function loader<Row>(spec: DataTableSpec<Row>, asked: TableQuery<Row>): LoadPage<Row> {
  const { rows, total } = spec;
  if (typeof rows === "function") return rows;
  if (total !== undefined) return () => ({ rows, total });
  const found = applyTableQuery(spec, asked, rows);
  return ({ offset, pageSize }) => ({ rows: found.slice(offset, offset + pageSize), total: found.length });
}

function pieces<Row>(
  spec: TableSpec<Row>,
  query: TableQuery<Row>,
  { rows, total }: TablePage<Row>,
  scope: Scope,
): Content {
  if (!Array.isArray(rows) || !(total >= 0))
    throw new TypeError("DataTable() needs `rows` as an array, and `total` as a number.");
  const link: View<Row>["link"] = (change) =>
    `?${toParameters(spec, { ...query, page: 1, ...change }, scope.url).toString()}`;
  return withId((formId) => {
    const view: View<Row> = { spec, query, rows, total: Number(total), scope, formId, link };
    return [toolbar(view), rows.length > 0 ? [bulkBar(view), grid(view), footer(view)] : emptyState(view)];
  });
}

/**
 * A table that sorts, searches, filters and pages through the address, and so works without JavaScript.
 * It reads the render's `url`. Other items go above it.
 * @example DataTable({ label: "Users", columns: [{ key: "name", label: "Name", sortable: true }], rows: users })
 */
export function DataTable<Row>(
  given: DataTableSpec<Row>,
  ...items: ComponentItem<ModifiersOf>[]
): ComponentElement<ModifiersOf> {
  if (given.bulkActions?.length && given.rowKey === undefined)
    throw new TypeError("DataTable() needs a `rowKey` for its bulk actions.");
  if (typeof given.rows !== "function" && !Array.isArray(given.rows))
    throw new TypeError("DataTable() needs `rows`: an array, or a function that loads a page.");
  return Frame(...items, (scope) => {
    const { locale, timeZone } = scope.get(Locale);
    const spec = { ...given, locale: given.locale ?? locale, timeZone: given.timeZone ?? timeZone };
    const asked = parseTableQuery(spec, scope.url);
    const load = loader(spec, asked);
    return andThen(load(asked), (page) => {
      // After rows were deleted, the page that was asked for may be gone.
      const last = onPage(asked, Math.max(Math.ceil(Number(page.total) / asked.pageSize), 1));
      const canTurnBack = asked.page > last.page && (typeof spec.rows === "function" || spec.total === undefined);
      return canTurnBack
        ? andThen(load(last), (page) => pieces(spec, last, page, scope))
        : pieces(spec, asked, page, scope);
    });
  });
}
