import { sql } from "kysely";
import {
  addUnique,
  type Catalogue,
  type Column,
  columnsNamed,
  groupBy,
  integerRange,
  keyRule,
  type Kind,
  newTable,
  type Table,
} from "./catalogue.js";
import type { Query } from "./dialect.js";
import { addCheck, stringsIn } from "./expressions.js";

const KINDS: [RegExp, Kind][] = [
  [/^(tinyint|bit)\(1\)/, "boolean"],
  [/^(\w*int|year)\b(?<!point)/, "integer"],
  [/^decimal/, "decimal"],
  [/^(float|double)/, "float"],
  [/^datetime/, "wall"],
  [/^timestamp/, "instant"],
  [/^date/, "day"],
  [/^time/, "time"],
  [/^json/, "json"],
  [/^uuid/, "uuid"],
  [/^(\w*char|\w*text|enum)/, "text"],
  [/^(\w*binary|\w*blob|bit|geom|\w*point|\w*linestring|\w*polygon)/, "binary"],
];

const BITS: Record<string, number> = { tiny: 8, small: 16, medium: 24, big: 64 };

type Facts<Name extends string> = Record<Name, string>;
type ColumnFacts = Facts<"owner" | "name" | "type" | "nullable" | "extra"> &
  Record<"fallback" | "charset" | "collated" | "bytes", string | null>;

/** Oracle's catalogue puts a backslash before each quote and backslash of an expression. */
const unescaped = (expression: string) => expression.replace(/\\(['\\])/g, "$1");

/** MariaDB writes a default as SQL, and so has the word for none. Oracle's MySQL writes a plain value bare. */
function defaultOf({ fallback, extra, type }: ColumnFacts, isMariaDb: boolean): string | undefined {
  if (isMariaDb || fallback === null) return fallback === "NULL" ? undefined : (fallback ?? undefined);
  if (extra.includes("DEFAULT_GENERATED")) return unescaped(fallback);
  return /^(bit|\w*binary)/.test(type) ? fallback || "''" : `'${fallback.replace(/['\\]/g, "$&$&")}'`;
}

function columnOf(facts: ColumnFacts, isMariaDb: boolean): Column {
  const { name, type, nullable, extra, charset, collated, bytes } = facts;
  const kind = KINDS.find(([pattern]) => pattern.test(type))?.[1] ?? "other";
  const [size, scale] = /^\w+\((\d+),?(\d*)\)/.exec(type)?.slice(1).map(Number) ?? [];
  const isEnum = type.startsWith("enum");
  return {
    name,
    kind,
    type,
    isNullable: nullable === "YES",
    fallback: defaultOf(facts, isMariaDb),
    isAutomatic: /auto_increment|(virtual|stored) generated/i.test(extra),
    options: isEnum ? stringsIn(type).map((value) => value.replaceAll("\\\\", "\\")) : undefined,
    comparesAsText: isEnum || ["float", "time", "json", "other"].includes(kind),
    ...(kind === "text" && { maxLength: size }),
    ...(charset && collated && { encoding: { charset, collation: collated, maxBytes: Number(bytes) } }),
    ...(kind === "decimal" && { precision: size, scale }),
    ...(kind === "integer" && {
      range: integerRange(BITS[type.split("int")[0] ?? ""] ?? 32, type.includes("unsigned")),
    }),
  };
}

/** In MariaDB the name of a check is its table's own. In Oracle's MySQL it is the database's. */
async function addChecks(query: Query, tables: Map<string, Table>, isMariaDb: boolean): Promise<void> {
  const owners = sql`join information_schema.table_constraints as t on t.constraint_type = 'CHECK'
    and t.constraint_schema = c.constraint_schema and t.constraint_name = c.constraint_name and t.enforced = 'YES'`;
  const checks = await query<Facts<"owner" | "name" | "expression">>(sql`
    select table_name as owner, c.constraint_name as name, check_clause as expression
    from information_schema.check_constraints as c ${isMariaDb ? sql`` : owners} where c.constraint_schema = database()`);
  for (const { owner, name, expression } of checks) {
    const table = tables.get(owner);
    if (table) addCheck(table, name, isMariaDb ? expression : unescaped(expression));
  }
}

export const INDEX_PARTS = sql`
  select null as space, table_name as owner, index_name as name, column_name as part, null as definition
  from information_schema.statistics where table_schema = database() and index_type = 'BTREE' order by seq_in_index`;

export async function readCatalogue(query: Query): Promise<Catalogue> {
  const tables = new Map<string, Table>();
  const [server] = await query<Facts<"version" | "log">>(
    sql`select version() as version, if(@@log_bin, @@binlog_format, '') as log`,
  );
  // A server that logs statements refuses writes at the lower level.
  const isolation = server?.log === "STATEMENT" ? "serializable" : "read committed";
  const isMariaDb = /mariadb/i.test(server?.version ?? "");
  const all = await query<ColumnFacts>(sql`
    select table_name as owner, column_name as name, cast(column_type as char) as type, is_nullable as nullable,
      extra as extra, cast(column_default as char) as fallback, character_set_name as charset,
      collation_name as collated, cast(character_octet_length as char) as bytes
    from information_schema.columns where table_schema = database() order by ordinal_position`);
  const listed = await query<Facts<"name" | "type" | "undoes">>(sql`
    select table_name as name, table_type as type, e.transactions as undoes
    from information_schema.tables as t left join information_schema.engines as e on e.engine = t.engine
    where table_schema = database()`);
  const byName = new Map(listed.map((one) => [one.name, one]));
  for (const columns of groupBy(all, ({ owner }) => owner)) {
    const [{ owner: name }] = columns;
    const { type, undoes } = byName.get(name) ?? {};
    tables.set(
      name,
      newTable({
        name,
        role: type === "VIEW" ? "view" : "table",
        cannotUndo: undoes === "NO",
        isolation,
        isOnPath: true,
        lacksReturning: !isMariaDb,
        columns: columns.map((one) => columnOf(one, isMariaDb)),
      }),
    );
  }

  const rules = await query<Facts<"owner" | "name" | "deletes" | "updates">>(sql`
    select table_name as owner, constraint_name as name, delete_rule as deletes, update_rule as updates
    from information_schema.referential_constraints where constraint_schema = database()`);
  const parts = await query<Facts<"owner" | "name" | "part" | "target" | "counterpart">>(sql`
    select table_name as owner, constraint_name as name, column_name as part, referenced_column_name as counterpart,
      if(referenced_table_schema = database(), referenced_table_name, '') as target
    from information_schema.key_column_usage where table_schema = database() order by ordinal_position`);
  const foreignKeys: Catalogue["foreignKeys"] = [];
  for (const group of groupBy(parts, ({ owner, name, target }) => JSON.stringify([owner, name, target]))) {
    const [{ owner, name }] = group;
    const [table, target] = [tables.get(owner), tables.get(group[0].target)];
    if (!table) continue;
    const columns = columnsNamed(
      table,
      group.map(({ part }) => part),
    );
    table.constraints.set(name, columns);
    if (name === "PRIMARY") table.key = columns;
    else if (group[0].counterpart === null) {
      addUnique(table, columns);
      // MySQL has no partial index, and a computed column serves for one. It may depend on any other.
      const isComputed = columns.some(({ isAutomatic }) => isAutomatic);
      for (const column of isComputed ? table.columns : columns) table.uniqueColumns.add(column);
    }
    if (!target) continue;
    const targetColumns = columnsNamed(
      target,
      group.map(({ counterpart }) => counterpart),
    );
    const { deletes, updates } = rules.find((one) => one.owner === owner && one.name === name) ?? {};
    foreignKeys.push({ table, columns, target, targetColumns, onDelete: keyRule(deletes), onUpdate: keyRule(updates) });
  }

  await addChecks(query, tables, isMariaDb);
  return { tables: [...tables.values()], foreignKeys };
}
