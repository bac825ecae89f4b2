// In development, a slow read names the indexes that it lacks.
import { sql } from "kysely";
import { isDevelopment } from "../../adapters/server/internal.js";
import { warnOnce } from "../../components/dashboard/internal.js";
import type { Column, Table } from "../database/catalogue.js";
import { tableName } from "../database/conditions.js";
import { createIndex, serves, type WantedIndex } from "../database/indexes.js";
import type { Resource } from "../model/resource.js";
import { type RequestContext, run } from "./context.js";
import { ReadTimeout } from "./errors.js";
import { isPlainText, searchedText, soleTitle, titleColumns } from "./titles.js";

const SLOW_MILLISECONDS = 200;

/** In a smaller table it was something else that was slow. */
const MANY_ROWS = 1000;

/** An index that a read needs, or a text that it searches where no index can serve that. */
export type Need = WantedIndex | { table: Table; scanned: Column };

export function indexForSearch({ app: { dialect } }: RequestContext, table: Table, column: Column): Need {
  // The text of a time or of an enum depends on more than its row.
  const isIndexable = (isPlainText(column) && !column.options) || /^(uuid|json|integer)$/.test(column.kind);
  if (!dialect.searchable || !isIndexable) return { table, scanned: column };
  const folded = dialect.searchable(searchedText(dialect, undefined, column));
  return { table, expression: { sql: folded, of: [column], purpose: "search" }, columns: [] };
}

export function indexesForPicker(context: RequestContext, target: Resource): Need[] {
  const { table } = target;
  const columns = titleColumns(context, target);
  const sole = context.app.dialect.searchable && soleTitle(context, target, undefined);
  const shortest = sole && { sql: sql`length(${sole})`, of: columns, purpose: "length" as const };
  return [
    ...columns.map((column) => indexForSearch(context, table, column)),
    ...(shortest ? [{ table, expression: shortest, columns: table.key }] : []),
  ];
}

function adviceOn({ app }: RequestContext, need: Need): string | undefined {
  const { table } = need;
  if (table.role === "view") return undefined;
  if ("scanned" in need)
    return `A search reads all of ${table.name}.${need.scanned.name}, which no index can serve on this database. A resource's \`search\` names the fields to look in.`;
  if (app.indexes.get(table)?.some((index) => serves(index, need))) return undefined;
  const extension = need.expression?.purpose === "search" ? "create extension if not exists pg_trgm;\n" : "";
  const statement = createIndex(need).compile(app.options.db.withoutPlugins()).sql.replace(/\n +/g, " ");
  return `It lacks this index:\n${extension}${statement};`;
}

async function advise(context: RequestContext, needs: Need[]): Promise<void> {
  for (const need of needs) {
    const advice = adviceOn(context, need);
    if (!advice) continue;
    const beyond = sql`select 1 as one from ${tableName(need.table)} limit 1 offset ${sql.lit(MANY_ROWS)}`;
    // Advice must not fail a page, nor hide why it failed.
    const found = await run(context, beyond).catch(() => undefined);
    if (found?.rows.length) warnOnce(`A page of the admin was slow. ${advice}`);
  }
}

/** Does the work, and in development says what it lacked if it was slow. */
export async function advising<Result>(
  context: RequestContext,
  needs: () => Need[],
  work: () => Promise<Result>,
): Promise<Result> {
  if (!isDevelopment()) return work();
  const start = performance.now();
  let wasStopped = false;
  try {
    return await work();
  } catch (error) {
    wasStopped = error instanceof ReadTimeout;
    throw error;
  } finally {
    if (wasStopped || performance.now() - start > SLOW_MILLISECONDS) await advise(context, needs());
  }
}
