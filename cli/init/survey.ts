// Reads a database's catalogue, and a few rows of each table. It writes nothing.
import { type Kysely, sql } from "kysely";
import {
  type AnyDatabase,
  type Catalogue,
  type Column,
  type Dialect,
  dialectOf,
  type Query,
  sampleValues,
  type Sql,
  type Table,
  tableName,
} from "../../admin/database/index.js";
import { appFilesIn } from "./frameworks/app-files.js";
import type { Framework } from "./frameworks/framework.js";
import { recognise } from "./frameworks/recognise.js";

export interface Survey extends Catalogue {
  /** The start of some values. They only inform guesses, and are never written down. */
  samples: Map<Column, string[]>;
  unreadable: Set<Table>;
  /** The tables with too many rows to read for each page. */
  large: Set<Table>;
  dialect: Dialect;
  framework: Framework | undefined;
}

const isTelling = ({ key }: Table, column: Column) =>
  column.kind === "binary" ? key.includes(column) : column.kind !== "other";

/** A refusal that concerns one table: no right to read it, or a view that is broken or has not been filled. */
function isAboutTable(error: unknown): boolean {
  const { code = "", errno = 0 } = error as { code?: string; errno?: number };
  return /^(42|55000|0A000|HV|SQLITE_ERROR)/.test(code) || [1142, 1143, 1146, 1356, 1449, 1932].includes(errno);
}

/** A view may take long to give a row, so it is asked for none. */
async function sample(query: Query, dialect: Dialect, table: Table): Promise<[Column, string[]][]> {
  await query(sql`select 1 from (select * from ${tableName(table)} limit 0) as t`);
  const columns = table.columns.filter((column) => table.role === "table" && isTelling(table, column));
  return sampleValues(query, dialect, table, columns);
}

const MANY_ROWS = 100_000;

async function isLarge(query: Query, { samples }: Survey, table: Table): Promise<boolean> {
  if (table.role !== "table" || !table.columns.some((column) => samples.get(column)?.length)) return false;
  return (await query(sql`select 1 from ${tableName(table)} limit 1 offset ${sql.lit(MANY_ROWS)}`)).length > 0;
}

/** `folder` may hold the application that the database belongs to. */
export async function surveyOf(db: Kysely<AnyDatabase>, folder = "."): Promise<Survey> {
  const dialect = dialectOf(db);
  const query = async <Row>(statement: Sql) => (await statement.execute(db)).rows as Row[];
  const catalogue = await dialect.readCatalogue(query);
  const framework = await recognise({ tables: catalogue.tables, files: appFilesIn(folder), query });
  const found: Survey = {
    ...catalogue,
    dialect,
    framework,
    samples: new Map(),
    unreadable: new Set(),
    large: new Set(),
  };
  for (const table of found.tables.filter(({ role }) => role !== "part")) {
    try {
      for (const [column, values] of await sample(query, dialect, table)) found.samples.set(column, values);
      if (await isLarge(query, found, table)) found.large.add(table);
    } catch (error) {
      if (!isAboutTable(error)) throw error;
      found.unreadable.add(table);
    }
  }
  return found;
}
