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
import { addCheck, columnsIn, tokensIn, unquoted } from "./expressions.js";

/** SQLite takes any name for a type. */
const KINDS: [RegExp, Kind][] = [
  [/^bool/i, "boolean"],
  [/(?<!po)int(?!erval)/i, "integer"],
  [/^timestamp(tz| with time)/i, "instant"],
  [/^(datetime|timestamp)/i, "wall"],
  [/^date/i, "day"],
  [/^time/i, "time"],
  [/^jsonb?$/i, "json"],
  [/char|clob|text|string|uuid|^$/i, "text"],
  [/blob|binary/i, "binary"],
  [/real|floa|doub/i, "float"],
  [/^(num|dec|money)/i, "decimal"],
];

/** Numbers may come as bigints. */
interface ColumnFacts {
  name: string;
  type: string;
  notnull: unknown;
  dflt_value: string | null;
  pk: unknown;
  hidden: unknown;
}

function columnOf({ name, type, notnull, dflt_value, pk, hidden }: ColumnFacts): Column {
  const kind = KINDS.find(([pattern]) => pattern.test(type))?.[1] ?? "other";
  const [size, scale] = /\((\d+),? ?(\d*)\)/.exec(type)?.slice(1).map(Number) ?? [];
  return {
    name,
    kind,
    type,
    // A key's column can hold null, by an old oversight, but must not be given it.
    isNullable: !Number(notnull) && !Number(pk),
    fallback: dflt_value?.replace(/^null$/i, "") || undefined,
    isAutomatic: Number(hidden) > 0,
    // With no type, a column does not take the text "5" for the number.
    comparesAsText: type === "" || kind === "other",
    ...(kind === "text" && { maxLength: size }),
    ...(kind === "decimal" && { precision: size, scale, significant: 15 }),
    ...(kind === "integer" && { range: integerRange(64) }),
  };
}

/** The checks in a table's definition. A failed one is known by its name, or else by its text. */
function checksIn(definition: string): [name: string, expression: string][] {
  const tokens = tokensIn(definition);
  return tokens.flatMap(([token], at) => {
    const open = tokens[at + 1];
    if (!/^check$/i.test(token) || open?.[0] !== "(") return [];
    let depth = 0;
    const close = tokens.slice(at + 1).find(([sign]) => (depth += Number(sign === "(") - Number(sign === ")")) === 0);
    const expression = definition.slice(open.index + 1, close?.index).trim();
    const isNamed = /^constraint$/i.test(tokens[at - 2]?.[0] ?? "");
    return [[isNamed ? unquoted(tokens[at - 1]?.[0] ?? "") : expression, expression]];
  });
}

type TableFacts = Record<"name" | "definition" | "type", string>;

const ROLES: Record<string, Table["role"]> = { table: "table", shadow: "part" };

function tableOf({ name, definition, type }: TableFacts, facts: ColumnFacts[]): Table {
  const role = ROLES[type] ?? "view";
  const table = newTable({ name, role, isOnPath: true, columns: facts.map(columnOf) });
  const key = facts.filter(({ pk }) => Number(pk)).sort((a, b) => Number(a.pk) - Number(b.pk));
  table.key = columnsNamed(
    table,
    key.map(({ name }) => name),
  );
  const isCounter = key.length === 1 && /^integer$/i.test(key[0]?.type ?? "") && !/without\s+rowid/i.test(definition);
  if (isCounter) (table.key[0] as Column).isAutomatic = true;
  table.resolvesConflicts = tokensIn(definition).some(([token]) => /^conflict$/i.test(token));
  for (const [title, check] of checksIn(definition)) addCheck(table, title, check);
  return table;
}

type KeyFacts = Record<"table" | "from" | "on_delete" | "on_update", string> & { id: unknown; to: string | null };

type IndexFacts = Record<"owner" | "name", string> &
  Record<"part" | "definition", string | null> & { partial: unknown };

async function addUniqueIndexes(query: Query, tables: Map<string, Table>): Promise<void> {
  const parts = await query<IndexFacts>(sql`
    select m.name as owner, l.name, l.partial, i.name as part, d.sql as definition
    from sqlite_master as m join pragma_index_list(m.name) as l join pragma_index_info(l.name) as i
      left join sqlite_master as d on d.name = l.name
    where m.type = 'table' and m.rootpage > 0 and l."unique" and l.origin <> 'pk' order by m.rowid, l.seq desc, i.seqno`);
  for (const group of groupBy(parts, ({ name }) => name)) {
    const [{ owner, name, partial, definition }] = group;
    const table = tables.get(owner.toLowerCase());
    if (!table) continue;
    const columns = columnsNamed(
      table,
      group.flatMap(({ part }) => part ?? []),
    );
    const named = columnsIn(table, definition?.replace(/^[^(]*/, "") ?? "");
    for (const column of [...columns, ...named]) table.uniqueColumns.add(column);
    // An index on an expression is known by its name when it fails.
    if (columns.length < group.length) table.constraints.set(`index '${name}'`, named);
    else if (!Number(partial)) addUnique(table, columns);
  }
}

export const INDEX_PARTS = sql`
  select null as space, m.name as owner, l.name, i.name as part, d.sql as definition
  from sqlite_master as m join pragma_index_list(m.name) as l join pragma_index_info(l.name) as i
    left join sqlite_master as d on d.name = l.name
  where m.type = 'table' and m.rootpage > 0 and not l.partial order by i.seqno`;

export async function readCatalogue(query: Query): Promise<Catalogue> {
  const tables = new Map<string, Table>();
  const all = sql`
    select m.name, m.sql as definition, l.type from sqlite_master as m join pragma_table_list as l on l.name = m.name
    where l.schema = 'main' and m.type in ('table', 'view') and m.name not glob 'sqlite_*' order by m.rowid`;
  for (const table of await query<TableFacts>(all)) {
    const { name } = table;
    // A view of a table that has gone cannot be read, nor a virtual table whose module is missing.
    const facts = await query<ColumnFacts>(sql`select * from pragma_table_xinfo(${name})`).catch(() => []);
    if (facts.length > 0) tables.set(name.toLowerCase(), tableOf(table, facts));
  }
  await addUniqueIndexes(query, tables);
  const foreignKeys: Catalogue["foreignKeys"] = [];
  for (const table of tables.values()) {
    const parts = await query<KeyFacts>(sql`select * from pragma_foreign_key_list(${table.name}) order by id, seq`);
    for (const group of groupBy(parts, ({ id }) => id)) {
      const target = tables.get(group[0].table.toLowerCase());
      if (!target) continue;
      const columns = columnsNamed(
        table,
        group.map(({ from }) => from),
      );
      const targetColumns =
        group[0].to === null
          ? target.key
          : columnsNamed(
              target,
              group.map(({ to }) => to ?? ""),
            );
      if (targetColumns.length !== columns.length) continue;
      const [onDelete, onUpdate] = [keyRule(group[0].on_delete), keyRule(group[0].on_update)];
      foreignKeys.push({ table, columns, target, targetColumns, onDelete, onUpdate });
    }
  }
  // A key that is also a reference is chosen, and not counted.
  for (const { table, columns } of foreignKeys)
    for (const column of columns) if (table.key.includes(column)) column.isAutomatic = false;
  return { tables: [...tables.values()], foreignKeys };
}
