// A table's search, filters and order, as SQL.
import { sql } from "kysely";
import type { TableCondition, TableQuery } from "../../components/dashboard/index.js";
import { listOptions } from "../../components/dashboard/internal.js";
import { groupBy } from "../database/catalogue.js";
import { allOf, comparable, isAmong, MAIN, place } from "../database/conditions.js";
import type { Sql } from "../database/dialect.js";
import { isNearRange, isOnSide, sortable } from "../database/ranges.js";
import { toStored } from "../database/stored-forms.js";
import type { AnyRecord } from "../model/options.js";
import type { Field, Resource } from "../model/resource.js";
import { isChosen, wordsIn } from "./choices.js";
import type { RequestContext } from "./context.js";
import { from, isConcealed, visibleFields } from "./gate.js";
import { ofTarget } from "./read.js";
import { lookUpWords } from "./search-lookup.js";
import { hasWord } from "./search-places.js";
import { titleOrder } from "./titles.js";

type Query = TableQuery<AnyRecord>;

/** The name by which an address sorts and filters a field. It is the field's own, unless a table has a use for that. */
export function parameterOf({ name }: Field): string {
  return /^(q|sort|page|size|bk-.*|-.*)$/.test(name) ? `_${name}` : name;
}

export const isSortable = ({ kind }: Field) => kind !== "json" && kind !== "binary" && kind !== "other";

function passes(context: RequestContext, field: Field, { operator, value }: TableCondition<AnyRecord>): Sql {
  const { dialect } = context.app;
  const { column, reference } = field;
  if (reference && isConcealed(context, field)) {
    const chosen = from(context, reference.target, "r", isChosen(context, field, [value].flat().map(String), "r"));
    return sql`${place(MAIN, column)} in (select ${place("r", reference.foreignKey.targetColumns[0] ?? column)} ${chosen})`;
  }
  if (operator === "=" || operator === "in")
    return isAmong(
      dialect,
      MAIN,
      column,
      [value].flat().map((one) => toStored(one, column)),
    );
  return isOnSide(dialect, MAIN, column, operator, value);
}

/** The field that a query's filter or order names. */
export function fieldAt(context: RequestContext, resource: Resource, key: string | undefined): Field | undefined {
  return visibleFields(context, resource.fields).find((field) => parameterOf(field) === key);
}

/** A query's filters, in one form. */
export function filtersOf({ filters, conditions = [] }: Query): TableCondition<AnyRecord>[] {
  const chosen = Object.entries(filters).map(([key, value]) => ({ key, operator: "=" as const, value: `${value}` }));
  return [...chosen, ...conditions];
}

function filtered(context: RequestContext, resource: Resource, query: Query): Sql {
  return allOf(
    groupBy(filtersOf(query), ({ key }) => key).flatMap((conditions) => {
      const field = fieldAt(context, resource, conditions[0].key) as Field;
      const end = (side: string) => conditions.find(({ operator }) => operator.startsWith(side))?.value.toString();
      const near = isNearRange(context.app.dialect, MAIN, field.column, end(">"), end("<"));
      return [near, ...conditions.map((condition) => passes(context, field, condition))];
    }),
  );
}

/** The rows that a query matches. Each word of its search must be in one of the fields that the user can see. */
export function matching(context: RequestContext, resource: Resource, query: Query): Sql {
  const words = wordsIn(query.search).map((word) => hasWord(context, resource, word));
  return allOf([...words, filtered(context, resource, query)]);
}

/** Those of the same rows that meet `only`, as they are now. It looks the words up first, so that indexes serve. */
export async function findMatching(
  context: RequestContext,
  resource: Resource,
  query: Query,
  only?: Sql,
): Promise<Sql> {
  const others = allOf([filtered(context, resource, query), only]);
  return allOf([others, ...(await lookUpWords(context, resource, wordsIn(query.search), others))]);
}

/** A value's place among its field's options. Other values come after them all. */
export function placeAmongOptions({ app }: RequestContext, { column, choices = [] }: Field): Sql {
  const places = listOptions(choices).map(
    ({ value }, at) => sql`when ${isAmong(app.dialect, MAIN, column, [toStored(value, column)])} then ${sql.lit(at)}`,
  );
  return sql`(case ${sql.join(places, sql` `)} when ${place(MAIN, column)} is not null then ${sql.lit(places.length)} end)`;
}

/** An order ends with the key, or without one with every field, so that no row is on two pages. */
export function tieBreakers(context: RequestContext, { table, fields }: Resource, descending: boolean): Sql[] {
  const columns = table.key.length > 0 ? table.key : visibleFields(context, fields).map(({ column }) => column);
  const parts = columns.map((column) => comparable(context.app.dialect, MAIN, column));
  return descending ? parts.map((part) => sql`${part} desc`) : parts;
}

/** A query's order, with empty values last. */
export function orderOf(context: RequestContext, resource: Resource, { sort }: Query): Sql | undefined {
  const { dialect } = context.app;
  const fields = visibleFields(context, resource.fields);
  const directed = (what: Sql) => (sort?.descending ? sql`${what} desc` : what);
  const sorted = fields
    .filter((field) => parameterOf(field) === sort?.key)
    .flatMap((field) => {
      const { column, reference, options } = field;
      const own = sortable(dialect, MAIN, column);
      const title = reference && ofTarget(context, reference, titleOrder(context, reference.target, "r"));
      const first = options.sortBy ? placeAmongOptions(context, field) : title;
      // Only where there can be nulls, since it may keep the database from using an index.
      const byValue = column.isNullable ? dialect.nullsLast(directed(own), own) : directed(own);
      return first ? [dialect.nullsLast(directed(first), first), byValue] : [byValue];
    });
  const order = [...sorted, ...tieBreakers(context, resource, sort?.descending ?? false)];
  return order.length > 0 ? sql.join(order) : undefined;
}
