import { andThen, type Eventually } from "../and-then.js";
import { asDecimal, type Numeric, sumOf } from "../values/decimal.js";
import { applyTableQuery } from "./apply-query.js";
import { valueOf } from "./columns.js";
import { onPage, type TableQuery } from "./query.js";
import type { KeyOf, TableSpec } from "./table-spec.js";

/** One page of a table's rows, and how many rows match in all. */
export interface TablePage<Row> {
  rows: readonly Row[];
  total: number;
  /** Whether more rows match than were counted, as when the count is capped. */
  more?: boolean | undefined;
  /** The figures of the totals row, over all the rows that match. */
  totals?: { readonly [Key in KeyOf<Row>]?: unknown } | undefined;
}

/** A page as it may be given: its total may be text or a bigint, or missing if `more` says whether a page follows. */
export type GivenPage<Row> = Omit<TablePage<Row>, "total"> & { total?: Numeric | undefined };

/** Where a table's rows come from: all of them, one page of them, or a function that fetches a page. */
export type RowSource<Row> = Omit<GivenPage<Row>, "rows"> & {
  rows: readonly Row[] | ((query: TableQuery<Row>) => Eventually<GivenPage<Row>>);
};

/** A page, ready to be shown. */
export interface LoadedPage<Row> extends TablePage<Row> {
  query: TableQuery<Row>;
  /** Whether `total` came from a count, and not only from how far the visitor has come. */
  isCounted: boolean;
}

function checked<Row>(spec: TableSpec<Row>, page: GivenPage<Row>, query: TableQuery<Row>): LoadedPage<Row> {
  const isCounted = page?.total !== undefined;
  const count = isCounted ? Number(asDecimal(page.total)) : page?.more === undefined ? NaN : 0;
  if (!Array.isArray(page?.rows) || !(count >= 0))
    throw new TypeError("DataTable() needs `rows` as an array, and `total` as a number. Without a total, give `more`.");
  const summed = spec.columns.find(({ key, sum }) => sum && !Object.hasOwn(page.totals ?? {}, key));
  if (summed && page.rows.length > 0)
    throw new TypeError(
      `The column "${summed.key}" has \`sum\`, but the table has only one page. Give the sum in \`totals\`.`,
    );
  const seen = page.rows.length > 0 ? query.offset + page.rows.length : 0;
  const total = isCounted && !page.more ? count : Math.max(count, seen);
  // Past a capped count, only a page that is full may have another after it.
  const more = page.more === true && (!isCounted || seen <= count || page.rows.length === query.pageSize);
  return { rows: page.rows, totals: page.totals, total, more, isCounted, query };
}

function pagesOf<Row>(spec: TableSpec<Row> & RowSource<Row>, all: readonly Row[], asked: TableQuery<Row>) {
  const found = applyTableQuery(spec, asked, all);
  const sums = spec.columns
    .filter(({ sum }) => sum)
    .map((column) => [column.key, sumOf(found.map((row) => valueOf(column, row)))]);
  const totals = sums.length > 0 ? { ...(Object.fromEntries(sums) as object), ...spec.totals } : spec.totals;
  return ({ offset, pageSize }: TableQuery<Row>) => ({
    rows: found.slice(offset, offset + pageSize),
    total: found.length,
    totals,
  });
}

/** The page that a query asks for. If that has gone, as after a delete, it is the last one known to have rows. */
export function loadPage<Row>(
  spec: TableSpec<Row> & RowSource<Row>,
  asked: TableQuery<Row>,
): Eventually<LoadedPage<Row>> {
  const { rows } = spec;
  if (typeof rows !== "function" && (spec.total ?? spec.more) !== undefined)
    return checked(spec, { ...spec, rows }, asked);
  const fetch = typeof rows === "function" ? rows : pagesOf(spec, rows, asked);
  const load = (query: TableQuery<Row>) => andThen(fetch(query), (page) => checked(spec, page, query));
  return andThen(load(asked), (page) => {
    const last = Math.max(Math.ceil(page.total / asked.pageSize), 1);
    return asked.page > last ? load(onPage(asked, last)) : page;
  });
}
