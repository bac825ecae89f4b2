// The indexes that a database has, and the statement that makes one.
import { sql } from "kysely";
import { type Column, columnsNamed, groupBy, type Table } from "./catalogue.js";
import { place, tableName } from "./conditions.js";
import type { Dialect, Query, Sql } from "./dialect.js";
import { columnsIn } from "./expressions.js";

/** One that covers all of a table's rows. */
export interface Index {
  /** In its order. An expression is `undefined`. */
  parts: (Column | undefined)[];
  /** The columns in its expressions. */
  computedFrom: Column[];
  hasTrigrams: boolean;
}

/** What `Dialect.indexParts` gives for each part of each index, in their order. */
type PartFacts = Record<"owner" | "name", string> & Record<"space" | "part" | "definition", string | null>;

export async function readIndexes(dialect: Dialect, query: Query, tables: Table[]): Promise<Map<Table, Index[]>> {
  const keyOf = (table: Table): Index => ({ parts: table.key, computedFrom: [], hasTrigrams: false });
  const indexes = new Map(tables.map((table) => [table, [keyOf(table)]]));
  const facts = await query<PartFacts>(dialect.indexParts);
  for (const group of groupBy(facts, ({ space, owner, name }) => JSON.stringify([space, owner, name]))) {
    const [{ space, owner, definition }] = group;
    const table = tables.find(({ schema = null, name }) => schema === space && name === owner);
    if (!table) continue;
    const parts = group.map(({ part }) => columnsNamed(table, part === null ? [] : [part])[0]);
    const named = columnsIn(table, definition?.replace(/^[^(]*/, "") ?? "");
    indexes.get(table)?.push({
      parts,
      computedFrom: named.filter((column) => !parts.includes(column)),
      hasTrigrams: /_trgm_ops\b/.test(definition ?? ""),
    });
  }
  return indexes;
}

/** An index that a query needs. */
export interface WantedIndex {
  table: Table;
  /** It starts with the `expression`, if there is one, and goes on with the `columns`. */
  expression?: { sql: Sql; of: Column[]; purpose: "search" | "order" | "length" };
  columns: Column[];
}

export function serves({ parts, computedFrom, hasTrigrams }: Index, { expression, columns }: WantedIndex): boolean {
  if (!expression) return !hasTrigrams && columns.every((column, at) => parts[at] === column);
  return (
    hasTrigrams === (expression.purpose === "search") && expression.of.every((column) => computedFrom.includes(column))
  );
}

/** PostgreSQL's limit, which is the lowest. */
const MAX_NAME = 63;

export function createIndex({ table, expression, columns }: WantedIndex): Sql {
  const named = [table, ...(expression?.of ?? []), ...columns].map(({ name }) => name).join("_");
  const ending = `_${expression?.purpose ?? "index"}`;
  const start = sql`create index ${sql.id(named.slice(0, MAX_NAME - ending.length) + ending)} on ${tableName(table)}`;
  if (expression?.purpose === "search")
    return sql`${start} using gin ((${expression.sql}) collate "default" gin_trgm_ops)`;
  const parts = [...(expression ? [sql`(${expression.sql})`] : []), ...columns.map((one) => place(undefined, one))];
  return sql`${start} (${sql.join(parts)})`;
}
