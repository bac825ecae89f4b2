// The pieces that queries are made of. An `alias` is what a query calls its table.
import { sql } from "kysely";
import type { Column, ForeignKey, Stored, Table } from "./catalogue.js";
import type { Dialect, Sql } from "./dialect.js";
import { misfit } from "./fits.js";
import { strayIn } from "./strays.js";

/** What a query calls the table that it is about. */
export const MAIN = "t";

/** The most that is read of binary data: enough for any key. */
const BYTES = 256;

export const NEVER = sql`1 = 0`;

export function tableName({ schema, name }: Table): Sql {
  return schema === undefined ? sql.id(name) : sql.id(schema, name);
}

/** With no alias, for an update or a delete. */
export function place(alias: string | undefined, { name }: Column): Sql {
  return alias === undefined ? sql.id(name) : sql.id(alias, name);
}

export function textOf(dialect: Dialect, alias: string | undefined, column: Column): Sql {
  return dialect.text(place(alias, column), column, BYTES);
}

/** The same for any expression of the column's type. */
export function textOfValue(dialect: Dialect, value: Sql, column: Column): Sql {
  return dialect.text(sql`(${value})`, column, BYTES);
}

export function allOf(conditions: readonly (Sql | undefined | false)[]): Sql {
  const given = conditions.filter((one): one is Sql => Boolean(one));
  if (given.includes(NEVER)) return NEVER;
  return given.length === 0 ? sql`1 = 1` : sql`(${sql.join(given, sql` and `)})`;
}

export function anyOf(conditions: readonly Sql[]): Sql {
  return conditions.length === 0 ? NEVER : sql`(${sql.join(conditions, sql` or `)})`;
}

/** A column as it is compared and, in a key, ordered. */
export function comparable(dialect: Dialect, alias: string | undefined, column: Column): Sql {
  return column.comparesAsText ? sql`(${textOf(dialect, alias, column)})` : place(alias, column);
}

function operand(dialect: Dialect, text: string, column: Column): Sql {
  return column.comparesAsText ? sql`${text}` : dialect.value(text, column);
}

/** Whether a column has one of these values. A text that it could not hold never reaches the database. */
export function isAmong(dialect: Dialect, alias: string | undefined, column: Column, values: readonly Stored[]): Sql {
  const takesAny = column.comparesAsText || (dialect.isLoose && column.kind !== "binary");
  const couldHold = (text: string) =>
    takesAny || (dialect.isLoose && strayIn(text)) ? !text.includes("\0") : !misfit(text, column);
  const operands = values.flatMap((text) => (text !== null && couldHold(text) ? operand(dialect, text, column) : []));
  // An index on one of MySQL's enums serves only the column itself, which is safe to compare with its own options.
  const areOptions = values.every((text) => text === null || column.options?.includes(text));
  const own = column.encoding && areOptions ? place(alias, column) : comparable(dialect, alias, column);
  return anyOf([
    ...(operands.length > 0 ? [sql`${own} in (${sql.join(operands)})`] : []),
    ...(values.includes(null) ? [sql`${place(alias, column)} is null`] : []),
  ]);
}

/** Whether the columns have one of these tuples of values. A tuple of another length matches nothing. */
export function hasTuple(
  dialect: Dialect,
  alias: string | undefined,
  columns: readonly Column[],
  given: readonly (readonly Stored[])[],
): Sql {
  const tuples = given.filter(({ length }) => length > 0 && length === columns.length);
  if (columns.length === 1) return isAmong(dialect, alias, columns[0] as Column, tuples.flat());
  return anyOf(
    tuples.map((tuple) => allOf(columns.map((column, at) => isAmong(dialect, alias, column, [tuple[at] as Stored])))),
  );
}

/** Whether a row's key comes after this one. Only SQLite has nulls in a key, and it puts them first. */
export function isAfter(
  dialect: Dialect,
  [column, ...rest]: readonly Column[],
  [text, ...texts]: readonly Stored[],
): Sql {
  if (!column || text === undefined) return NEVER;
  const own = comparable(dialect, MAIN, column);
  const later = rest.length > 0 ? [isAfter(dialect, rest, texts)] : [];
  if (text === null) return anyOf([sql`${own} is not null`, ...later]);
  const value = operand(dialect, text, column);
  return allOf([sql`${own} >= ${value}`, anyOf([sql`${own} > ${value}`, ...later])]);
}

export const isNot = (condition: Sql) => sql`(${condition}) is not true`;

/** The `from` and `where` for a table's rows, whoever may see them. */
export const rowsOf = (table: Table, where: Sql) => sql`from ${tableName(table)} as ${sql.id(MAIN)} where ${where}`;

type Link = Pick<ForeignKey, "table" | "columns" | "target" | "targetColumns">;

export const listed = (alias: string | undefined, columns: readonly Column[]) =>
  sql.join(columns.map((column) => place(alias, column)));

/** The rows that refer to those which meet `where`. */
export function referringTo({ columns, target, targetColumns }: Link, where: Sql): Sql {
  return sql`(${listed(MAIN, columns)}) in (select ${listed(MAIN, targetColumns)} ${rowsOf(target, where)})`;
}

/** The rows that are referred to by those which meet `where`. */
export function referredBy({ table, columns, target, targetColumns }: Link, where: Sql): Sql {
  return referringTo({ table: target, columns: targetColumns, target: table, targetColumns: columns }, where);
}

/** Whether the row `from` refers to the row `to`. */
export function refersTo({ columns, targetColumns }: ForeignKey, from: string, to: string): Sql {
  return allOf(columns.map((column, at) => sql`${place(to, targetColumns[at] as Column)} = ${place(from, column)}`));
}
