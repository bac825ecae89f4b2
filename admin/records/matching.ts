// A table's search, filters and order, as SQL.
import { sql } from "kysely";
import type { TableCondition, TableQuery } from "../../components/dashboard/index.js";
import { listOptions } from "../../components/dashboard/internal.js";
import { allOf, anyOf, comparable, isAmong, MAIN, place, textOf } from "../database/conditions.js";
import type { Sql } from "../database/dialect.js";
import { isOnSide, sortable } from "../database/ranges.js";
import { toStored } from "../database/stored-forms.js";
import type { AnyRecord } from "../model/options.js";
import { type Field, isNamingNumber, type Resource } from "../model/resource.js";
import { isChosen, wordsIn } from "./choices.js";
import type { RequestContext } from "./context.js";
import { from, isConcealed, visibleFields } from "./gate.js";
import { ofTarget, titleSql } from "./read.js";

type Query = TableQuery<AnyRecord>;

/** The name by which an address sorts and filters a field. It is the field's own, unless a table has a use for that. */
export function parameterOf({ name }: Field): string {
  return /^(q|sort|page|size|bk-.*|-.*)$/.test(name) ? `_${name}` : name;
}

export const isSortable = ({ kind }: Field) => kind !== "json" && kind !== "binary" && kind !== "other";

function holdsWord(context: RequestContext, { table }: Resource, field: Field, word: string): Sql[] {
  const { dialect } = context.app;
  const { column, kind, reference } = field;
  if (reference) {
    const { target, foreignKey } = reference;
    const titled = from(context, target, "r", dialect.contains(titleSql(context, target, "r"), word));
    return [sql`${place(MAIN, column)} in (select ${place("r", foreignKey.targetColumns[0] ?? column)} ${titled})`];
  }
  // A short word is in many a uuid by chance.
  if (kind === "text" || (kind === "uuid" && word.length >= 8))
    return [dialect.contains(textOf(dialect, MAIN, column), toStored(word, column) as string)];
  return (kind === "integer" && table.key.includes(column)) || isNamingNumber(table, field)
    ? [isAmong(dialect, MAIN, column, [word])]
    : [];
}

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

/** The rows that a query matches. Each word of its search must be in one of the fields that the user can see. */
export function matching(
  context: RequestContext,
  resource: Resource,
  { search, filters, conditions = [] }: Query,
): Sql {
  const fields = visibleFields(context, resource.fields).filter(({ options }) => options.views?.length !== 0);
  const fieldOf = (key: string) => fields.find((field) => parameterOf(field) === key) as Field;
  return allOf([
    ...wordsIn(search).map((word) => anyOf(fields.flatMap((field) => holdsWord(context, resource, field, word)))),
    ...Object.entries(filters).map(([key, value]) =>
      passes(context, fieldOf(key), { key, operator: "=", value: `${value}` }),
    ),
    ...conditions.map((condition) => passes(context, fieldOf(condition.key), condition)),
  ]);
}

/** A value's place among its field's options. Other values come after them all. */
function placeAmongOptions({ app }: RequestContext, { column, choices = [] }: Field): Sql {
  const places = listOptions(choices).map(
    ({ value }, at) => sql`when ${isAmong(app.dialect, MAIN, column, [toStored(value, column)])} then ${sql.lit(at)}`,
  );
  return sql`(case ${sql.join(places, sql` `)} when ${place(MAIN, column)} is not null then ${sql.lit(places.length)} end)`;
}

/** It ends with the key, or without one with every field, so that no row is on two pages. */
export function orderOf(context: RequestContext, resource: Resource, { sort }: Query): Sql | undefined {
  const { dialect } = context.app;
  const fields = visibleFields(context, resource.fields);
  const directed = (what: Sql) => (sort?.descending ? sql`${what} desc` : what);
  const sorted = fields
    .filter((field) => parameterOf(field) === sort?.key)
    .flatMap((field) => {
      const { column, reference, options } = field;
      const own = sortable(dialect, MAIN, column);
      const title = reference && ofTarget(context, reference, titleSql(context, reference.target, "r"));
      const first = options.sortBy ? placeAmongOptions(context, field) : title;
      // Only where there can be nulls, since it may keep the database from using an index.
      const byValue = column.isNullable ? dialect.nullsLast(directed(own), own) : directed(own);
      return first ? [dialect.nullsLast(directed(first), first), byValue] : [byValue];
    });
  const { key } = resource.table;
  const last = key.length > 0 ? key : fields.map(({ column }) => column);
  const order = [...sorted, ...last.map((column) => directed(comparable(dialect, MAIN, column)))];
  return order.length > 0 ? sql.join(order) : undefined;
}
