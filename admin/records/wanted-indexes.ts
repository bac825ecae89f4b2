// The indexes that serve a list's search, filters and order.
import type { TableQuery } from "../../components/dashboard/index.js";
import type { Column, Table } from "../database/catalogue.js";
import { misfit } from "../database/fits.js";
import type { AnyRecord } from "../model/options.js";
import type { Figure, Reference, Resource } from "../model/resource.js";
import { wordsIn } from "./choices.js";
import type { RequestContext } from "./context.js";
import { scopeOf } from "./gate.js";
import { indexForSearch, type Need } from "./index-advice.js";
import { fieldAt, filtersOf } from "./matching.js";
import { placesOf } from "./search-places.js";
import { isPlainText, soleTitle, titleColumns, titleSql } from "./titles.js";

/** MySQL can index only the start of such a column, which serves no order. */
const isTooLong = ({ encoding }: Column) => (encoding?.maxBytes ?? 0) > 3072;

function plain(table: Table, ...columns: Column[]): Need[] {
  return columns.length === 0 || columns.some(isTooLong) ? [] : [{ table, columns: [...new Set(columns)] }];
}

function inOrder({ app }: RequestContext, table: Table, ...columns: Column[]): Need[] {
  return plain(table, ...columns, ...(app.dialect.indexesEndWithKey ? [] : table.key));
}

function forTitleOrder(context: RequestContext, { target }: Reference): Need[] {
  const { table } = target;
  const columns = titleColumns(context, target);
  if (columns.length === 0 || soleTitle(context, target, undefined)) return inOrder(context, table, ...columns);
  if (!context.app.dialect.indexesExpressions || !columns.every((one) => isPlainText(one) && !one.options)) return [];
  const expression = { sql: titleSql(context, target, undefined), of: columns, purpose: "order" as const };
  return [{ table, expression, columns: table.key }];
}

function forWord(context: RequestContext, resource: Resource, word: string): Need[] {
  const { table } = resource;
  const { texts, exact, options, references } = placesOf(context, resource, word);
  const compared = [...exact.filter(([column]) => !misfit(word, column)), ...options];
  return [
    ...texts.map(([column]) => indexForSearch(context, table, column)),
    ...compared.flatMap(([column]) => plain(table, column)),
    ...references.flatMap(({ foreignKey, target }) => [
      ...plain(table, ...foreignKey.columns),
      ...titleColumns(context, target).map((column) => indexForSearch(context, target.table, column)),
    ]),
  ];
}

/** A figure reads the rows of a period, or of a record that they refer to. */
export function indexesForFigure({ resource, dated, grouped, shape }: Figure): Need[] {
  const fields = [dated, shape === "column" ? grouped : undefined];
  return fields.flatMap((field) => (field ? plain(resource.table, field.column) : []));
}

/** `narrowing` is for what narrows it besides its query: the record on whose page it is, or a figure. */
export function indexesForList(
  context: RequestContext,
  resource: Resource,
  query: TableQuery<AnyRecord>,
  narrowing: Need[],
): Need[] {
  const { table } = resource;
  const scoped = [...scopeOf(context, resource)].flatMap(([column, values]) => (values.length === 1 ? column : []));
  const sorted = fieldAt(context, resource, query.sort?.key);
  const filters = filtersOf(query).flatMap(({ key, operator, value }) => {
    const column = fieldAt(context, resource, key)?.column;
    return column ? { column, isOneValue: operator === "=" || (operator === "in" && value.length === 1) } : [];
  });
  // Rows with one value in each of these are in order along an index that starts with them.
  const fixed = [...scoped, ...filters.flatMap(({ column, isOneValue }) => (isOneValue ? column : []))];
  return [
    ...wordsIn(query.search).flatMap((word) => forWord(context, resource, word)),
    ...filters.flatMap(({ column }) => (fixed.includes(column) ? [] : plain(table, column))),
    ...narrowing,
    ...(sorted?.reference
      ? [...inOrder(context, table, sorted.column), ...forTitleOrder(context, sorted.reference)]
      : inOrder(context, table, ...fixed, ...(sorted ? [sorted.column] : []))),
  ];
}
