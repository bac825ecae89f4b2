// One page of a list, and its count.
import { sql } from "kysely";
import type { TableQuery } from "../../components/dashboard/index.js";
import { MAIN, place } from "../database/conditions.js";
import type { Sql } from "../database/dialect.js";
import type { AnyRecord } from "../model/options.js";
import type { Resource } from "../model/resource.js";
import { reading, type RequestContext } from "./context.js";
import { ReadTimeout } from "./errors.js";
import { advising, type Need } from "./index-advice.js";
import { addListedRecords } from "./listed-records.js";
import { fieldAt, filtersOf, findMatching, orderOf } from "./matching.js";
import { countRows, listNeedsRecords, MAX_COUNT, type Row, type Selection, selectRows } from "./read.js";
import { sortedRows } from "./sorted-rows.js";
import { indexesForList } from "./wanted-indexes.js";

/** So few rows are sooner sorted than looked for along an index. */
const FEW_ROWS = 2000;

/** The same in a range, since its rows are together: last month's orders are all at the far end of the key. */
const FEW_IN_RANGE = 50_000;

/** A condition besides the query's, and the indexes that it needs. */
export interface Narrowing {
  where: Sql;
  needs: Need[];
}

type Query = TableQuery<AnyRecord>;

/** What is read of each row. The rows must meet `only` too. `order` is for a sort by something that is no field. */
type Wanted = Omit<Selection, "where" | "limit" | "offset"> & { only?: Narrowing | undefined };

export interface ListPage {
  rows: Row[];
  total: number;
  /** Whether more match than `total`. */
  more: boolean;
  /** All the rows that match. */
  where: Sql;
}

/**
 * The same order, but not that of any index. A planner would otherwise walk one in the hope of meeting the matches
 * early, and read the whole table when they are at its end.
 */
function unindexed({ table }: Resource, order: Sql | undefined): Sql | undefined {
  const [first] = table.key;
  return first && order
    ? sql`case when ${place(MAIN, first)} = ${place(MAIN, first)} then 0 else 0 end, ${order}`
    : order;
}

/** Whether an index finds the rows of a range, which the list then shows in the order of another column. */
function hasIndexedRange(context: RequestContext, resource: Resource, query: Query): boolean {
  const ranges = filtersOf(query).filter(({ operator }) => /^[<>]/.test(operator));
  const sorted = fieldAt(context, resource, query.sort?.key);
  const columns = ranges.map(({ key }) => fieldAt(context, resource, key)?.column);
  if (sorted?.reference ?? columns.includes(sorted?.column ?? resource.table.key[0])) return false;
  return (
    context.app.indexes.get(resource.table)?.some(({ parts: [first] }) => first && columns.includes(first)) ?? false
  );
}

async function areFew(context: RequestContext, resource: Resource, query: Query, where: Sql, count: number) {
  if (count <= FEW_ROWS) return true;
  if (count === Infinity || !hasIndexedRange(context, resource, query)) return false;
  return count <= MAX_COUNT || (await countRows(context, resource, where, FEW_IN_RANGE)) <= FEW_IN_RANGE;
}

/** With no `count`, it is taken that there are many. */
async function rowsOf(
  context: RequestContext,
  resource: Resource,
  query: Query,
  wanted: Wanted,
  where: Sql,
  count = Infinity,
) {
  const { pageSize: limit, offset } = query;
  if (count <= Math.min(offset, MAX_COUNT)) return [];
  // A row with no key finds its record by all of its values.
  const shortens = resource.table.key.length > 0 || !listNeedsRecords(resource);
  const order = wanted.order ?? orderOf(context, resource, query);
  const selection = { ...wanted, where, order, limit, offset, shortens };
  const rows = (await areFew(context, resource, query, where, count))
    ? await selectRows(context, resource, { ...selection, order: unindexed(resource, order) })
    : await sortedRows(context, resource, query, selection);
  return addListedRecords(context, resource, rows);
}

async function read(context: RequestContext, resource: Resource, query: Query, wanted: Wanted): Promise<ListPage> {
  let uncounted: Sql | undefined;
  try {
    return await reading(context, async (inside) => {
      const where = (uncounted = await findMatching(inside, resource, query, wanted.only?.where));
      const count = await countRows(inside, resource, where);
      uncounted = undefined;
      const rows = await rowsOf(inside, resource, query, wanted, where, count);
      return { rows, total: Math.min(count, MAX_COUNT), more: count > MAX_COUNT, where };
    });
  } catch (error) {
    if (!(error instanceof ReadTimeout) || !uncounted) throw error;
    // It was the count that took too long, and a page needs far fewer rows than that.
    const where = uncounted;
    const rows = await reading(context, (inside) => rowsOf(inside, resource, query, wanted, where));
    return { rows, total: rows.length && query.offset + rows.length, more: rows.length === query.pageSize, where };
  }
}

/** It takes the same few queries however many rows there are. */
export function readPage(context: RequestContext, resource: Resource, query: Query, wanted: Wanted): Promise<ListPage> {
  const indexes = () => indexesForList(context, resource, query, wanted.only?.needs ?? []);
  return advising(context, indexes, () => read(context, resource, query, wanted));
}
