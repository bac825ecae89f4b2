import { sql } from "kysely";
import type { Column, Stored, Table } from "../database/catalogue.js";
import { hasTuple, listed, MAIN, refersTo, rowsOf, textOf } from "../database/conditions.js";
import type { Lock, Sql } from "../database/dialect.js";
import { unmarked } from "../database/strays.js";
import type { AnyRecord } from "../model/options.js";
import type { Field, Reference, Resource } from "../model/resource.js";
import { toSegment } from "./addresses.js";
import { type RequestContext, run } from "./context.js";
import { from, isConcealed, visibleFields } from "./gate.js";
import { titleSql } from "./titles.js";

/** One record, as far as it was asked for. */
export interface Row {
  key: Stored[];
  /** Its key, as in an address. */
  id: string;
  values: Map<Column, Stored>;
  /** The records that its fields refer to, of those within reach. */
  targets: Map<Field, { id: string; title: string }>;
  /** Its fields that refer to a hidden column. Their `values` are not for the user. */
  concealed: ReadonlySet<Field>;
  /** As the app's own queries give it, once `addRecords` has run. */
  record?: AnyRecord | undefined;
  /** It has no `record`, since it has just gone, or its key does not find it alone. */
  isLost?: boolean;
  /** Its owner does not let it change, once `markClosed` has run. */
  isClosed?: boolean;
}

/** What is to be written, as the columns spell it. */
export type Changes = Map<Column, Stored>;

export interface Selection {
  where?: Sql | undefined;
  /** These are read with the titles of what they refer to. */
  fields?: readonly Field[];
  columns?: readonly Column[];
  order?: Sql | undefined;
  limit: number;
  offset?: number;
  lock?: Lock | undefined;
  /** Of a long text only the start is read, which is more than a cell of a list shows. */
  shortens?: boolean;
}

/** Counting further would make a page as slow as its table is large. */
export const MAX_COUNT = 10_000;

/** The characters that are read of a text that is shortened. */
const TEXT_START = 500;

/** Whether a value may be long, and is only shown. An address is also followed, so it is needed whole. */
function canBeShortened({ table }: Resource, { column, kind, reference, choices, options }: Field): boolean {
  const isProse = (kind === "text" || kind === "json") && options.type !== "url" && options.type !== "email";
  const isLong = (column.maxLength ?? Infinity) > TEXT_START;
  return isProse && isLong && !reference && !choices && !table.key.includes(column);
}

/** SQLite gives a real as a number. */
export const storedOf = (value: unknown): Stored => (value as string | number | null | undefined)?.toString() ?? null;

/** Something of the record that a row refers to, which is "r" in it. Null if that is out of reach. */
export function ofTarget(context: RequestContext, { foreignKey, target }: Reference, what: Sql): Sql {
  return sql`(select ${what} ${from(context, target, "r", refersTo(foreignKey, MAIN, "r"))} limit 1)`;
}

/** The rows, in one query. */
export async function selectRows(context: RequestContext, resource: Resource, selection: Selection): Promise<Row[]> {
  const { dialect } = context.app;
  const { where, fields = [], order, limit, offset = 0, lock, shortens } = selection;
  const selected: Sql[] = [];
  const select = (what: Sql) => {
    const alias = `c${selected.length}`;
    selected.push(sql`${what} as ${sql.id(alias)}`);
    return (found: AnyRecord) => storedOf(found[alias]);
  };
  const { key } = resource.table;
  const wanted = new Set([...key, ...fields.map(({ column }) => column), ...(selection.columns ?? [])]);
  const startOf = (text: Sql) => (shortens ? dialect.startOf(text, TEXT_START) : text);
  const shortened = fields.filter((field) => canBeShortened(resource, field)).map(({ column }) => column);
  const columns = [...wanted].map((column) => {
    const text = textOf(dialect, MAIN, column);
    return [column, select(shortened.includes(column) ? startOf(text) : text)] as const;
  });
  const references = fields.flatMap((field) => {
    const { reference } = field;
    if (!reference) return [];
    const { target, foreignKey } = reference;
    const keyOf = (column: Column) =>
      column === foreignKey.targetColumns[0]
        ? (columns.find(([own]) => own === field.column)?.[1] as typeof title)
        : select(ofTarget(context, reference, textOf(dialect, "r", column)));
    const title = select(ofTarget(context, reference, startOf(titleSql(context, target, "r"))));
    return { field, title, key: target.table.key.map(keyOf) };
  });

  const { rows } = await run(
    context,
    sql`select ${selected.length > 0 ? sql.join(selected) : sql`1`} ${from(context, resource, MAIN, where)}
      ${order ? sql`order by ${order}` : sql``} limit ${sql.lit(limit)} offset ${sql.lit(offset)}
      ${lock ? dialect.locking(lock) : sql``}`,
  );
  const concealed = new Set(fields.filter((field) => isConcealed(context, field)));
  return rows.map((found) => {
    const values = new Map(columns.map(([column, read]) => [column, read(found)]));
    const targets: Row["targets"] = new Map();
    for (const { field, title, key } of references) {
      const text = title(found);
      if (text !== null) targets.set(field, { id: toSegment(key.map((read) => read(found))), title: unmarked(text) });
    }
    const parts = key.map((column) => values.get(column) as Stored);
    return { key: parts, id: toSegment(parts), values, targets, concealed };
  });
}

/** How many rows match, up to one more than `most`. */
export async function countRows(
  context: RequestContext,
  resource: Resource,
  where?: Sql,
  most = MAX_COUNT,
): Promise<number> {
  const some = sql`select 1 as one ${from(context, resource, MAIN, where)} limit ${sql.lit(most + 1)}`;
  return Number((await run(context, sql`select count(*) as total from (${some}) as some_rows`)).rows[0]?.total);
}

/** Counts all of a table's rows that meet `where`, whoever may see them. During a write it locks them too. */
export async function lockAll(context: RequestContext, table: Table, where: Sql, lock: Lock, order?: Sql) {
  const locking = context.db.isTransaction ? context.app.dialect.locking(lock) : sql``;
  // Without a limit, MySQL would leave out the order.
  const ordered = order ? sql`order by ${order} limit ${sql.lit(Number.MAX_SAFE_INTEGER)}` : sql``;
  const all = sql`select 1 as one ${rowsOf(table, where)} ${ordered} ${locking}`;
  return Number((await run(context, sql`select count(*) as total from (${all}) as all_rows`)).rows[0]?.total);
}

export function hasKey({ app }: RequestContext, { table }: Resource, keys: readonly (readonly Stored[])[]): Sql {
  return hasTuple(app.dialect, MAIN, table.key, keys);
}

/** Whether a list has a function of the app's to ask about each record. */
export function listNeedsRecords({ options: { can, actions = {} }, fields }: Resource): boolean {
  const rules = [
    ...(typeof can === "object" ? [can.update, can.delete] : []),
    ...Object.values(actions).map(({ can }) => can),
  ];
  return [...rules, ...fields.map(({ options }) => options.cell)].some((one) => typeof one === "function");
}

function needsRecords(resource: Resource): boolean {
  const { actions, beforeSave, afterSave, beforeDelete } = resource.options;
  return listNeedsRecords(resource) || [actions, beforeSave, afterSave, beforeDelete].some(Boolean);
}

/**
 * Gives each row its `record`, in one more query, if any function of the app's may want it. This result does pass
 * through the app's plugins. With `only`, a record has just those columns.
 */
export async function addRecords(
  context: RequestContext,
  resource: Resource,
  rows: Row[],
  only?: readonly Column[],
): Promise<Row[]> {
  if (rows.length === 0 || !needsRecords(resource)) return rows;
  const { app } = context;
  const columns = resource.table.key.length > 0 ? resource.table.key : [...(rows[0] as Row).values.keys()];
  const tuples = rows.map(({ values }) => columns.map((column) => values.get(column) as Stored));
  const having = (some: Stored[][]) => hasTuple(app.dialect, MAIN, columns, some);
  const places = tuples.map((tuple, at) => sql`when ${having([tuple])} then ${sql.lit(at)}`);
  const selected = only ? listed(MAIN, only) : sql`${sql.id(MAIN)}.*`;
  const query = sql`select ${selected}, case ${sql.join(places, sql` `)} end as bkplace
    ${from(context, resource, MAIN, having(tuples))}`;
  const { rows: records } = await run(context, query, { usesPlugins: true });
  const found = new Map<string, AnyRecord | undefined>();
  for (const { bkplace, ...record } of records) {
    const name = JSON.stringify(tuples[Number(bkplace)]);
    // One record must not answer for another with the same key.
    found.set(name, found.has(name) && resource.table.key.length > 0 ? undefined : record);
  }
  return rows.map((row, at) => {
    const record = found.get(JSON.stringify(tuples[at]));
    return { ...row, record, isLost: record === undefined };
  });
}

/** What a write needs, whoever may see it: the columns that link its table with others, and the counts of saves. */
export function columnsForWriting({ app }: RequestContext, { table, fields }: Resource): Column[] {
  const linking = app.foreignKeys.flatMap((key) => [
    ...(key.target === table ? key.targetColumns : []),
    ...(key.table === table ? key.columns : []),
  ]);
  return [...linking, ...fields.flatMap(({ column, options }) => (options.onSave === "increment" ? column : []))];
}

/** The one record within reach that has this key, with all that the user may see of it. */
export async function findRow(
  context: RequestContext,
  resource: Resource,
  key: readonly Stored[],
  columns: readonly Column[] = [],
): Promise<Row | undefined> {
  const rows = await selectRows(context, resource, {
    where: hasKey(context, resource, [key]),
    fields: visibleFields(context, resource.fields),
    columns: [...columnsForWriting(context, resource), ...columns],
    limit: 2,
  });
  const [row] = rows.length === 1 ? await addRecords(context, resource, rows) : [];
  return row?.isLost ? undefined : row;
}

/** The rows that refer to this one by that foreign key. */
export function belongsTo(
  { app }: RequestContext,
  { columns, targetColumns }: Reference["foreignKey"],
  parent: Row,
): Sql {
  const values = targetColumns.map((column) => parent.values.get(column) ?? null);
  return hasTuple(app.dialect, MAIN, columns, values.includes(null) ? [] : [values]);
}
