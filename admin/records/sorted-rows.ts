/*
 * A page of many rows in a list's order. No index has empty values last in both directions, or the order of a field's
 * options. But such an order is a few stretches, one after another, and an index has the order within each.
 */
import { sql } from "kysely";
import type { TableQuery } from "../../components/dashboard/index.js";
import { listOptions } from "../../components/dashboard/internal.js";
import { allOf, isAmong, isNot, MAIN } from "../database/conditions.js";
import type { Sql } from "../database/dialect.js";
import { sortable } from "../database/ranges.js";
import { toStored } from "../database/stored-forms.js";
import type { AnyRecord } from "../model/options.js";
import type { Field, Reference, Resource } from "../model/resource.js";
import type { RequestContext } from "./context.js";
import { fieldAt, placeAmongOptions, tieBreakers } from "./matching.js";
import { countRows, type Row, type Selection, selectRows } from "./read.js";
import { refersToOne } from "./search-places.js";
import { canWalkTargets, rowsByTarget, targetStretches } from "./sorted-by-title.js";

/** Rows that follow each other in the order. */
interface Stretch {
  where: Sql;
  /** They have one value, so only their keys order them. MySQL would not see that, and sort them all. */
  areTied?: boolean;
  /** Its own way to read them. Otherwise they are in the order of the field's value. */
  read?: (selection: Selection) => Promise<Row[]>;
}

/** Each option may cost a query. */
const MAX_OPTIONS = 20;

function hasStretches(context: RequestContext, { options, choices = [], reference }: Field): boolean {
  if (options.sortBy) return listOptions(choices).length <= MAX_OPTIONS;
  return !reference || canWalkTargets(context, reference);
}

function byOptions(context: RequestContext, field: Field): Stretch[] {
  const { column, choices = [] } = field;
  const place = placeAmongOptions(context, field);
  const values = listOptions(choices).map(({ value }) => toStored(value, column));
  const among = (some: typeof values) => isAmong(context.app.dialect, MAIN, column, some);
  // Two options may be the same to the database, and the first then has the rows.
  const own = values.map((value, at) => ({
    where: allOf([among([value]), sql`${place} = ${sql.lit(at)}`]),
    areTied: true,
  }));
  const hasOthers = !column.options?.every((option) => values.includes(option));
  return [...own, ...(hasOthers ? [{ where: sql`${place} = ${sql.lit(values.length)}` }] : [])];
}

/** What `selectRows` gives for a selection in the order of this query. */
export async function sortedRows(
  context: RequestContext,
  resource: Resource,
  query: TableQuery<AnyRecord>,
  selection: Selection,
): Promise<Row[]> {
  const wholeOrder = selection.order as Sql;
  const field = fieldAt(context, resource, query.sort?.key);
  if (!field || !hasStretches(context, field)) return selectRows(context, resource, selection);

  const descending = query.sort?.descending ?? false;
  const own = sortable(context.app.dialect, MAIN, field.column);
  const byKey = sql.join(tieBreakers(context, resource, descending));
  const byValue = sql`${descending ? sql`${own} desc` : own}, ${byKey}`;
  const directed = <Item>(items: Item[]) => (descending ? items.toReversed() : items);
  const [hasValue, isEmpty] = [sql`${own} is not null`, sql`${own} is null`];

  function byTitle(reference: Reference): Stretch[] {
    const titled = directed(targetStretches(context, reference, descending)).map((targets) => ({
      where: refersToOne(context, reference, targets.where),
      read: (some: Selection) =>
        rowsByTarget(context, resource, reference, targets, { ...some, where: selection.where }, wholeOrder),
    }));
    return [...titled, { where: allOf([hasValue, isNot(refersToOne(context, reference))]) }];
  }
  const filled = field.options.sortBy
    ? directed(byOptions(context, field))
    : field.reference && byTitle(field.reference);
  if (!filled && !field.column.isNullable) return selectRows(context, resource, { ...selection, order: byValue });
  // Even a column that cannot be null is asked, since SQLite lets a key be.
  const empty = { where: isEmpty, areTied: context.app.dialect.indexesEndWithKey ?? false };
  const stretches: Stretch[] = [...(filled ?? [{ where: hasValue }]), empty];

  const rows: Row[] = [];
  let offset = selection.offset ?? 0;
  for (const { where: within, areTied, read = (some: Selection) => selectRows(context, resource, some) } of stretches) {
    const where = allOf([selection.where, within]);
    const order = areTied ? byKey : byValue;
    const found = await read({ ...selection, where, order, offset, limit: selection.limit - rows.length });
    rows.push(...found);
    if (rows.length >= selection.limit) break;
    const isPassedOver = found.length === 0 && offset > 0;
    offset = isPassedOver ? Math.max(offset - (await countRows(context, resource, where, offset)), 0) : 0;
  }
  return rows;
}
