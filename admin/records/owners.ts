/*
 * To change one of a record's `rows` or `links` is to change that record. So whatever changes the row asks what the
 * form of its owner would have asked. A link may have two owners, of which one is enough.
 */
import type { ForeignKey } from "../database/catalogue.js";
import { allOf, anyOf, hasTuple, MAIN, referredBy, referringTo } from "../database/conditions.js";
import type { Sql } from "../database/dialect.js";
import type { Reference, Resource } from "../model/resource.js";
import { byKey, KEYS_AT_ONCE, keyOrder } from "./batches.js";
import type { RequestContext } from "./context.js";
import { stop } from "./errors.js";
import { canWrite } from "./gate.js";
import { addListedRecords } from "./listed-records.js";
import { addRecords, type Changes, countRows, hasKey, lockAll, type Row, selectRows } from "./read.js";

/** With `through`, that owner has said yes, so no other is asked. The model has no circle of owners. */
export function ownersOf(resource: Resource, through?: ForeignKey): Reference[] {
  const owners = resource.parents.filter(({ foreignKey, target }) =>
    target.nested.some((nested) => nested.child === resource && nested.foreignKey === foreignKey),
  );
  return owners.some(({ foreignKey }) => foreignKey === through) ? [] : owners;
}

/** The owner that these values name, if they name one. */
function namedBy({ app }: RequestContext, { columns, targetColumns }: ForeignKey, values?: Changes): Sql | undefined {
  const tuple = columns.map((column) => values?.get(column) ?? null);
  return tuple.includes(null) ? undefined : hasTuple(app.dialect, MAIN, targetColumns, [tuple]);
}

/** Locks the owners of the rows that meet `where`, and those that `entered` names. Their own owners come first. */
export async function lockOwners(
  context: RequestContext,
  resource: Resource,
  given: { where?: Sql | undefined; entered?: Changes | undefined; through?: ForeignKey | undefined },
): Promise<void> {
  for (const { foreignKey, target } of ownersOf(resource, given.through)) {
    const either = [given.where && referredBy(foreignKey, given.where), namedBy(context, foreignKey, given.entered)];
    for (const where of either.filter((one) => one !== undefined)) {
      await lockOwners(context, target, { where });
      await lockAll(context, target.table, where, "change", keyOrder(context, target));
    }
  }
}

/** Of the owners that meet `where`, those that the user may not change, as a condition. Nothing if there are none. */
async function closedOwners(context: RequestContext, owner: Resource, where: Sql): Promise<Sql | undefined> {
  const above = await closedByOwners(context, owner, where);
  const { can } = owner.options;
  if (can === true || can?.update === true) return above;
  // A row may have got another owner while its own lock was waited for.
  const lock = context.db.isTransaction ? "change" : undefined;
  const closed: Sql[] = above ? [above] : [];
  for await (const found of byKey(context, owner, { where, limit: KEYS_AT_ONCE, lock })) {
    const rows = await (lock ? addRecords : addListedRecords)(context, owner, found);
    const keys = rows.filter(({ record }) => !canWrite(context, owner, "update", record)).map(({ key }) => key);
    if (rows.some(({ isLost }) => isLost)) return where;
    if (keys.length > 0) closed.push(hasKey(context, owner, keys));
  }
  return closed.length > 0 ? anyOf(closed) : undefined;
}

/** Of the rows that meet `where`, those that no owner lets change, as a condition. Nothing if there are none. */
async function closedByOwners(context: RequestContext, resource: Resource, where: Sql, through?: ForeignKey) {
  const conditions: Sql[] = [];
  for (const { foreignKey, target } of ownersOf(resource, through)) {
    const closed = await closedOwners(context, target, referredBy(foreignKey, where));
    if (!closed) return undefined;
    conditions.push(referringTo(foreignKey, closed));
  }
  return conditions.length > 0 ? allOf(conditions) : undefined;
}

/** Whether each row that meets `where` has an owner that lets it change, or none. */
export async function ownersAllow(context: RequestContext, resource: Resource, where: Sql, through?: ForeignKey) {
  const closed = await closedByOwners(context, resource, where, through);
  return !closed || (await countRows(context, resource, allOf([where, closed]), 0)) === 0;
}

const keysOf = (rows: readonly Row[]) => rows.map(({ key }) => key);

export async function askOwners(context: RequestContext, resource: Resource, rows: Row[], through?: ForeignKey) {
  if (!(await ownersAllow(context, resource, hasKey(context, resource, keysOf(rows)), through))) stop(403);
}

/** The same for a row that is not written yet, and will have these values. */
export async function newOwnersAllow(context: RequestContext, resource: Resource, values: Changes) {
  const owners = ownersOf(resource);
  for (const { foreignKey, target } of owners) {
    const where = namedBy(context, foreignKey, values);
    const closed = where && (await closedOwners(context, target, where));
    if (!closed || (await countRows(context, target, allOf([where, closed]), 0)) === 0) return true;
  }
  return owners.length === 0;
}

/** For a page: marks the rows whose owners would refuse an edit or a delete, so that neither is offered. */
export async function markClosed<Some extends Row>(context: RequestContext, resource: Resource, rows: Some[]) {
  if (rows.length === 0 || ownersOf(resource).length === 0) return rows;
  const where = hasKey(context, resource, keysOf(rows));
  const closed = await closedByOwners(context, resource, where);
  if (!closed) return rows;
  const found = await selectRows(context, resource, { where: allOf([where, closed]), limit: rows.length });
  const ids = new Set(found.map(({ id }) => id));
  return rows.map((row) => ({ ...row, isClosed: ids.has(row.id) }));
}
