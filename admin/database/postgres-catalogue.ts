import { sql } from "kysely";
import {
  addUnique,
  type Catalogue,
  type Column,
  columnsNamed,
  groupBy,
  integerRange,
  type KeyRule,
  type Kind,
  newTable,
  type Table,
} from "./catalogue.js";
import type { Query, Sql } from "./dialect.js";
import { addCheck, columnsIn, stringsIn } from "./expressions.js";

const KINDS: Record<string, Kind> = {
  int2: "integer",
  int4: "integer",
  int8: "integer",
  numeric: "decimal",
  float4: "float",
  float8: "float",
  bool: "boolean",
  date: "day",
  timestamp: "wall",
  timestamptz: "instant",
  time: "time",
  json: "json",
  jsonb: "json",
  uuid: "uuid",
  bytea: "binary",
};

interface ColumnFacts {
  id: string;
  schema: string;
  table: string;
  visible: boolean;
  role: Table["role"];
  guarded: boolean;
  parent: string | null;
  builtin: boolean;
  spelt: string;
  sequence: string | null;
  name: string;
  type: string;
  category: string;
  size: number;
  required: boolean;
  automatic: boolean;
  fallback: string | null;
  labels: string[] | null;
  items: string[] | null;
  collated: string | null;
}

/** A date in an expression is printed in the session's `DateStyle`. The setting ends with the statement. */
const inIsoStyle = (text: Sql) => sql`case when set_config('datestyle', 'ISO', true) is not null then ${text} end`;

const COLUMNS = sql`
  select c.oid as id, n.nspname as schema, c.relname as table, pg_table_is_visible(c.oid) as visible,
    case when c.relispartition then 'part' when c.relkind in ('r', 'p') then 'table' else 'view' end as role,
    c.relrowsecurity and row_security_active(c.oid) as guarded,
    (select inhparent from pg_inherits where inhrelid = c.oid and c.relispartition) as parent,
    b.typnamespace = 'pg_catalog'::regnamespace as builtin,
    format_type(b.oid, greatest(a.atttypmod, t.typtypmod)) as spelt,
    case when a.attidentity <> '' then (
      select objid::regclass::text from pg_depend
      where classid = 'pg_class'::regclass and refobjid = c.oid and refobjsubid = a.attnum and deptype = 'i' limit 1
    ) end as sequence,
    a.attname as name, b.typname as type, b.typcategory as category, greatest(a.atttypmod, t.typtypmod) - 4 as size,
    a.attnotnull or t.typnotnull as required, a.attidentity <> '' or a.attgenerated <> '' as automatic,
    ${inIsoStyle(sql`coalesce(pg_get_expr(d.adbin, d.adrelid), pg_get_expr(t.typdefaultbin, 0))`)} as fallback,
    (select json_agg(enumlabel order by enumsortorder) from pg_enum where enumtypid = b.oid) as labels,
    (select json_agg(enumlabel order by enumsortorder) from pg_enum where enumtypid = b.typelem) as items,
    (select collname from pg_collation where oid = a.attcollation and collname <> 'default') as collated
  from pg_class c
    join pg_namespace n on n.oid = c.relnamespace
    join pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped
    join pg_type t on t.oid = a.atttypid
    join pg_type b on b.oid = coalesce(nullif(t.typbasetype, 0), t.oid)
    left join pg_attrdef d on d.adrelid = c.oid and d.adnum = a.attnum
  where c.relkind in ('r', 'p', 'v', 'm', 'f') and n.nspname !~ '^(pg_|information_schema$)'
  order by c.oid, a.attnum`;

interface RuleFacts {
  id: string;
  name: string;
  type: string;
  columns: string[] | null;
  target: string;
  targets: string[] | null;
  /** A letter for a delete, and one for an update. */
  actions: string | null;
  expression: string | null;
  whole: boolean;
}

const namesOf = (table: string, numbers: string) => sql`(
  select json_agg(attname order by place) from unnest(${sql.raw(numbers)}) with ordinality as k(number, place)
  join pg_attribute on attrelid = ${sql.raw(table)} and attnum = number)`;

const RULES = sql`
  select conrelid as id, conname as name, contype::text as type, ${namesOf("conrelid", "conkey")} as columns,
    confrelid as target, ${namesOf("confrelid", "confkey")} as targets, confdeltype::text || confupdtype::text as actions,
    pg_get_expr(conbin, conrelid) as expression, false as whole
  from pg_constraint where contype <> 'f' or conparentid = 0
  union all
  select attrelid, conname, 'domain', json_agg(attname), null, null, null, null, false
  from pg_constraint join pg_attribute on atttypid = contypid and not attisdropped where contypid <> 0 group by 1, 2
  union all
  select indrelid, relname, 'u', ${namesOf("indrelid", "indkey::int2[]")},
    null, null, null, concat_ws(' ', pg_get_expr(indexprs, indrelid), pg_get_expr(indpred, indrelid)),
    indexprs is null and indpred is null and indisvalid and indnatts = indnkeyatts
  from pg_index join pg_class on oid = indexrelid where indisunique and not indisprimary`;

export const INDEX_PARTS = sql`
  select n.nspname::text as space, c.relname::text as owner, indexrelid::text as name, a.attname::text as part,
    pg_get_indexdef(indexrelid) as definition
  from pg_index join pg_class c on c.oid = indrelid join pg_namespace n on n.oid = c.relnamespace
    cross join unnest(indkey::int2[]) with ordinality as k(number, place)
    left join pg_attribute a on a.attrelid = indrelid and a.attnum = k.number
  where indisvalid and indpred is null and not c.relispartition and n.nspname !~ '^pg_' order by indexrelid, k.place`;

/** As JSON in text, which no type parser of the app's can change. */
async function facts<Row>(query: Query, select: Sql): Promise<Row[]> {
  const [row] = await query<{ all: string | null }>(sql`select json_agg(f)::text as all from (${select}) as f`);
  return JSON.parse(row?.all ?? "[]") as Row[];
}

function columnOf(facts: ColumnFacts): Column {
  const { name, type, category, size, required, automatic, fallback, labels } = facts;
  const kind = KINDS[type] ?? (category === "S" || labels ? "text" : "other");
  return {
    name,
    kind,
    type: category === "A" ? `${type.slice(1)}[]` : type,
    isNullable: !required,
    fallback: fallback?.replace(/^NULL::.*/, "") || undefined,
    isAutomatic: automatic || /^nextval\(/.test(fallback ?? ""),
    cast: facts.builtin ? type : undefined,
    wholeType: facts.spelt,
    sequence: facts.sequence ?? (fallback?.startsWith("nextval(") ? stringsIn(fallback)[0] : undefined),
    options: labels ?? undefined,
    itemOptions: facts.items ?? undefined,
    ...(facts.collated !== null && { collation: facts.collated }),
    comparesAsText: kind === "other" || kind === "json" || kind === "time",
    ...(kind === "text" && size > 0 && { maxLength: size }),
    ...(kind === "decimal" && size > 0 && { precision: size >> 16, scale: size & 0x3ff }),
    ...(kind === "integer" && { range: integerRange(8 * Number(type.at(-1))) }),
  };
}

const KEY_RULES: Record<string, KeyRule> = { c: "cascade", n: "clear", d: "reset" };

/** A write to a partitioned table fails by the name of the partition's constraint. */
function shareConstraints(part: Table): void {
  for (let whole = part.whole; whole; whole = whole.whole)
    for (const [name, columns] of part.constraints) {
      const names = columns.map((column) => column.name);
      if (!whole.constraints.has(name)) whole.constraints.set(name, columnsNamed(whole, names));
    }
}

export async function readCatalogue(query: Query): Promise<Catalogue> {
  const tables = new Map<string, Table>();
  const all = groupBy(await facts<ColumnFacts>(query, COLUMNS), ({ id }) => id);
  for (const columns of all) {
    const [{ id, schema, table: name, visible: isOnPath, role, guarded: hasRowSecurity }] = columns;
    tables.set(id, newTable({ schema, name, isOnPath, role, hasRowSecurity, columns: columns.map(columnOf) }));
  }
  for (const [{ id, parent }] of all) if (parent !== null) (tables.get(id) as Table).whole = tables.get(parent);
  const foreignKeys: Catalogue["foreignKeys"] = [];
  for (const rule of await facts<RuleFacts>(query, RULES)) {
    const [table, target] = [tables.get(rule.id), tables.get(rule.target)];
    if (!table) continue;
    const columns = columnsNamed(table, rule.columns ?? []);
    if (rule.type === "c") addCheck(table, rule.name, rule.expression ?? "");
    table.constraints.set(
      rule.name,
      rule.type === "u" ? [...columns, ...columnsIn(table, rule.expression ?? "")] : columns,
    );
    if (rule.type === "u") for (const column of table.constraints.get(rule.name) ?? []) table.uniqueColumns.add(column);
    if (rule.type === "p") table.key = columns;
    if (rule.whole) addUnique(table, columns);
    if (!target) continue;
    const ruleAt = (at: number) => KEY_RULES[rule.actions?.[at] ?? ""] ?? "restrict";
    const targetColumns = columnsNamed(target, rule.targets ?? []);
    foreignKeys.push({ table, columns, target, targetColumns, onDelete: ruleAt(0), onUpdate: ruleAt(1) });
  }
  for (const table of tables.values()) shareConstraints(table);
  return { tables: [...tables.values()], foreignKeys };
}
