// Reads any number of rows, a few at a time.
import { sql } from "kysely";
import type { Stored } from "../database/catalogue.js";
import { allOf, comparable, isAfter, MAIN } from "../database/conditions.js";
import type { Sql } from "../database/dialect.js";
import type { Resource } from "../model/resource.js";
import { toSegment } from "./addresses.js";
import { reading, type RequestContext } from "./context.js";
import { countRows, hasKey, type Row, type Selection, selectRows } from "./read.js";

/** For rows whose keys go into a later query. SQLite takes a condition up to 1,000 levels deep. */
export const KEYS_AT_ONCE = 200;
const ROWS_AT_ONCE = 2000;

/** The most keys that are held, for the sake of an export's order. */
const MAX_ORDERED = 50_000;

/** Keys in batches that fit a query. There is always one. */
export function inBatches<Key>(keys: readonly Key[]): Key[][] {
  const length = Math.max(Math.ceil(keys.length / KEYS_AT_ONCE), 1);
  return Array.from({ length }, (_, at) => keys.slice(at * KEYS_AT_ONCE, (at + 1) * KEYS_AT_ONCE));
}

export function keyOrder({ app }: RequestContext, { table }: Resource): Sql {
  return sql.join(table.key.map((column) => comparable(app.dialect, MAIN, column)));
}

const lostRows = ({ name }: Resource) =>
  new Error(`Some rows of ${name} are not found by their keys. A key may be too long, or not valid as text.`);

/** Each batch starts after the last key of the one before. So no row is missed or repeated, whatever changes meanwhile. */
export async function* byKey(context: RequestContext, resource: Resource, selection: Selection): AsyncGenerator<Row[]> {
  const order = keyOrder(context, resource);
  for (let last: Row | undefined; ;) {
    const after = last && isAfter(context.app.dialect, resource.table.key, last.key);
    const rows = await selectRows(context, resource, { ...selection, order, where: allOf([selection.where, after]) });
    if (rows.some(({ id }) => id === last?.id)) throw lostRows(resource);
    if (rows.length > 0) yield rows;
    if (rows.length < selection.limit) return;
    last = rows.at(-1);
  }
}

/** The keys of all the rows that meet `where`. It has the time limit even in a write, since it may be a long search. */
export function allKeys(context: RequestContext, resource: Resource, where: Sql): Promise<Stored[][]> {
  return reading(context, async (inside) => {
    const keys: Stored[][] = [];
    for await (const rows of byKey(inside, resource, { where, limit: ROWS_AT_ONCE }))
      for (const { key } of rows) keys.push(key);
    return keys;
  });
}

/** The same items, of which the first has been read. So a download that cannot start is still an error's page. */
export async function started<Item>(items: AsyncGenerator<Item>): Promise<AsyncIterable<Item>> {
  const first = await items.next();
  return (async function* () {
    if (first.done) return;
    yield first.value;
    yield* items;
  })();
}

async function* byOffset(context: RequestContext, resource: Resource, selection: Selection): AsyncGenerator<Row, void> {
  for (let offset = 0; ; offset += selection.limit) {
    const rows = await selectRows(context, resource, { ...selection, offset });
    yield* rows;
    if (rows.length < selection.limit) return;
  }
}

/** Every row, in the selection's order, or by key if there are too many to hold the keys of. */
export async function* inOrder(
  context: RequestContext,
  resource: Resource,
  given: Omit<Selection, "limit">,
): AsyncGenerator<Row> {
  const selection = { ...given, limit: ROWS_AT_ONCE };
  if (resource.table.key.length === 0) return yield* byOffset(context, resource, selection);
  const readKeys = () => selectRows(context, resource, { ...given, fields: [], limit: MAX_ORDERED + 1 });
  // Counting first saves sorting a whole table, only to learn that it is too large.
  const isLarge = (await countRows(context, resource, given.where, MAX_ORDERED)) > MAX_ORDERED;
  const keys = isLarge ? [] : (await readKeys()).map(({ key }) => key);
  const missed = new Set<string>();
  if (isLarge || keys.length > MAX_ORDERED) {
    keys.length = 0;
    for await (const rows of byKey(context, resource, selection)) yield* rows;
  }
  while (keys.length > 0) {
    const some = keys.splice(0, KEYS_AT_ONCE);
    const where = allOf([given.where, hasKey(context, resource, some)]);
    const rows = await selectRows(context, resource, { ...selection, where });
    const found = new Set(rows.map(({ id }) => id));
    for (const key of some) if (!found.has(toSegment(key))) missed.add(toSegment(key));
    yield* rows;
  }
  if (missed.size === 0) return;
  // They have gone meanwhile, unless their keys are still there to be read.
  const ids = (await readKeys()).map(({ id }) => id);
  if (ids.some((id) => missed.has(id))) throw lostRows(resource);
}
