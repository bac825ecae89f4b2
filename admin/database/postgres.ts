import { sql } from "kysely";
import { type Column, columnsNamed, type Table } from "./catalogue.js";
import type { Dialect, Query, Sql, Violation } from "./dialect.js";
import { INDEX_PARTS, readCatalogue } from "./postgres-catalogue.js";
import { contains, containsInAnyCase, foldedSql } from "./postgres-search.js";
import { postgresLimits } from "./time-limit.js";

/** JSON has dates in ISO 8601, whatever the session's `DateStyle` is. */
const iso = (moment: Sql) => sql`(to_json(${moment}) #>> '{}')`;

const RULES_BY_CODE: Record<string, Violation["rule"]> = {
  23502: "required",
  23503: "reference",
  23505: "unique",
  23514: "check",
  // A policy or a missing right, and a server that only reads.
  42501: "forbidden",
  25006: "forbidden",
  // A snapshot that is too old, a deadlock, and a lock that was not had in time.
  40001: "contended",
  "40P01": "contended",
  "55P03": "contended",
};

/** postgres.js has other names than pg for the parts of an error. */
function violation(error: Record<string, unknown>, table: Table): Violation | undefined {
  const { code, routine, message } = error;
  if (typeof code !== "string") return undefined;
  const constraint = (error.constraint ?? error.constraint_name) as string | undefined;
  const column = (error.column ?? error.column_name) as string | undefined;
  const columns = table.constraints.get(constraint ?? "") ?? columnsNamed(table, column ? [column] : []);
  if (code === "P0001" || (routine === "exec_stmt_raise" && !code.startsWith("40")))
    return { rule: "raised", columns, text: String(message) };
  // The rest of these two classes is bad data, and other constraints.
  const rule = RULES_BY_CODE[code] ?? (/^2[23]/.test(code) ? "other" : undefined);
  return rule && { rule, columns, ...(rule === "check" && constraint && { text: constraint }) };
}

/**
 * A parameter is text, and the server converts it. Left to take its column's type, it would be converted by postgres.js,
 * for which "1" is false. A type that is not built in needs no cast, and its schema may not be ours to name.
 */
function value(text: string, { kind, cast }: Column): Sql {
  if (kind === "binary") return sql`decode(${text}, 'hex')`;
  return cast === undefined ? sql`${text}` : sql`${text}::text::${sql.id("pg_catalog", cast)}`;
}

const relation = ({ schema = "", name }: Table) => sql`format('%I.%I', ${schema}::text, ${name}::text)::regclass`;
const withParts = (table: Table) =>
  sql`select ${relation(table)} union select relid from pg_partition_tree(${relation(table)})`;

async function readDifferences(query: Query): Promise<Partial<Dialect>> {
  const [server] = await query<Record<"encoding" | "version", string>>(
    sql`select current_setting('server_encoding') as encoding, current_setting('server_version_num') as version`,
  );
  const canNormalize = server?.encoding === "UTF8" && Number(server.version) >= 130_000;
  return canNormalize ? {} : { contains: containsInAnyCase, searchable: undefined };
}

/** As `concat_ws`, of which no index can be made. */
function joined(texts: Sql[], haveSeveralCollations: boolean): Sql {
  const collation = haveSeveralCollations ? sql` collate "default"` : sql``;
  const parts = texts.map((text) => sql`coalesce(' ' || (${text})${collation}, '')`);
  return sql`substr(${sql.join(parts, sql` || `)}, 2)`;
}

export const postgres: Dialect = {
  readCatalogue,
  readDifferences,
  indexParts: INDEX_PARTS,
  text(place, { kind }, bytes) {
    if (kind === "boolean") return sql`${place}::boolean::int::text`;
    if (kind === "day" || kind === "wall") return iso(place);
    if (kind === "binary") return sql`encode(substr(${place}, 1, ${sql.lit(bytes)}), 'hex')`;
    if (kind !== "instant") return sql`${place}::text`;
    return sql`${iso(sql`${place} at time zone 'UTC'`)} || case when isfinite(${place}) then 'Z' else '' end`;
  },
  value,
  held: (text, column) => sql`(${value(text, column)})::${sql.raw(column.wholeType ?? "text")}`,
  mayHaveTriggers: (
    table,
  ) => sql`(exists (select 1 from pg_trigger where not tgisinternal and tgrelid in (${withParts(table)}))
    or exists (select 1 from pg_rewrite where ev_class = ${relation(table)}))`,
  enforcesKeys: sql`current_setting('session_replication_role') <> 'replica'`,
  isInPart: (alias, part) => sql`${sql.id(alias, "tableoid")} in (${withParts(part)})`,
  // An index on integers does not serve a comparison with a `numeric`.
  number: (text) => sql`${text}::text::${sql.raw(/^-?\d{1,18}$/.test(text) ? "int8" : "numeric")}`,
  timeOfSeconds: (seconds) => sql`to_char(to_timestamp(${seconds}) at time zone 'UTC', 'YYYY-MM-DD HH24:MI')`,
  contains,
  searchable: foldedSql,
  startOf: (text, length) => sql`substr(${text}, 1, ${sql.lit(length)})`,
  joined,
  indexesExpressions: true,
  asTitle: (place) => sql`${place}::text`,
  timeLimits: postgresLimits,
  nullsLast: (order) => sql`${order} nulls last`,
  locking: (lock) => (lock === "delete" ? sql`for update` : sql`for no key update`),
  failureEndsTransaction: true,
  defaultRow: sql`default values`,
  violation,
};
