/*
 * Orders by their customers' names. Asking each order for its name reads them all. So this walks the customers in the
 * order of their names, only as far as the page goes, and then reads the orders of those that are on it.
 */
import { sql } from "kysely";
import { type Column, groupBy, type Stored } from "../database/catalogue.js";
import { allOf, isAmong, MAIN, place, refersTo, tableName, textOf } from "../database/conditions.js";
import type { Sql } from "../database/dialect.js";
import type { Reference, Resource } from "../model/resource.js";
import { type RequestContext, run } from "./context.js";
import { reach } from "./gate.js";
import { type Row, type Selection, selectRows, storedOf } from "./read.js";
import { isFoundByText } from "./search-lookup.js";
import { refersToOne } from "./search-places.js";
import { soleTitle, titleColumns, titleSql } from "./titles.js";

/** Some of the records that are referred to, as "r", and their order. */
interface Targets {
  where?: Sql;
  order: Sql;
}

const columnsOf = ({ foreignKey }: Reference) =>
  [foreignKey.columns[0], foreignKey.targetColumns[0]] as [Column, Column];

export function canWalkTargets({ app }: RequestContext, reference: Reference): boolean {
  const [own, theirs] = columnsOf(reference);
  const { table, target } = reference.foreignKey;
  const isUnique = [target.key, ...target.otherKeys].some((key) => key.length === 1 && key[0] === theirs);
  // A join whose order is forced would read the whole table for each record, if no index led to its rows.
  const isIndexed = app.indexes.get(table)?.some(({ parts }) => parts[0] === own) ?? false;
  return isUnique && isFoundByText(own) && own.kind === theirs.kind && (isIndexed || !app.dialect.joinInOrder);
}

/** From the first title to the last. One that is null counts as empty, which no index does. */
export function targetStretches(context: RequestContext, reference: Reference, descending: boolean): Targets[] {
  const { target } = reference;
  const by = (...titles: Sql[]) =>
    sql.join([...titles, place("r", columnsOf(reference)[1])].map((one) => (descending ? sql`${one} desc` : one)));
  const [first] = titleColumns(context, target);
  const sole = soleTitle(context, target, "r");
  if (!first) return [{ order: by() }];
  if (!sole || !first.isNullable) return [{ order: by(sole ?? titleSql(context, target, "r")) }];
  return [
    { where: sql`(${sole} is null or ${sole} <= '')`, order: by() },
    { where: sql`${sole} > ''`, order: by(sole) },
  ];
}

/** A query for the record that each row refers to, in the order of those, and with its `limit` still to come. */
function walk(context: RequestContext, resource: Resource, reference: Reference, targets: Targets, where?: Sql): Sql {
  const { dialect } = context.app;
  const { foreignKey, target } = reference;
  const wanted = allOf([reach(context, resource, MAIN), where]);
  const conditions = allOf([
    refersTo(foreignKey, MAIN, "r"),
    reach(context, target, "r"),
    targets.where,
    // So that no other index is taken than the one that leads from a record to its rows.
    dialect.joinInOrder ? sql`${wanted} is true` : wanted,
  ]);
  return sql`select ${textOf(dialect, "r", columnsOf(reference)[1])} as target from ${tableName(target.table)} as r
    ${dialect.joinInOrder ?? sql`cross join`} ${tableName(resource.table)} as ${sql.id(MAIN)}
    where ${conditions} order by ${targets.order}`;
}

/** A page of the rows that refer to these records. The selection's order is that among the rows of one record. */
export async function rowsByTarget(
  context: RequestContext,
  resource: Resource,
  reference: Reference,
  targets: Targets,
  selection: Selection,
  wholeOrder: Sql,
): Promise<Row[]> {
  const { where, limit, offset = 0 } = selection;
  const all = walk(context, resource, reference, targets, where);
  const { rows: page } = await run(context, sql`${all} limit ${sql.lit(limit)} offset ${sql.lit(offset)}`);
  const [first, ...between] = groupBy(
    page.map(({ target }) => storedOf(target)),
    (key) => key,
  );
  if (!first) return [];
  const last = between.pop();

  const earlier = sql`select count(*) as total from (${all} limit ${sql.lit(offset)}) as earlier where target = ${first[0]}`;
  const shownEarlier = offset === 0 ? 0 : Number((await run(context, earlier)).rows[0]?.total);
  async function rowsOf(keys: Stored[] = [], more?: Partial<Selection>): Promise<Row[]> {
    if (keys.length === 0) return [];
    const theirs = isAmong(context.app.dialect, MAIN, columnsOf(reference)[0], [...new Set(keys)]);
    return selectRows(context, resource, {
      ...selection,
      where: allOf([where, theirs]),
      limit: keys.length,
      offset: 0,
      ...more,
    });
  }
  // The first and the last may have any number of rows beyond the page, which must not be sorted.
  const rows = [
    ...(await rowsOf(first, { offset: shownEarlier })),
    ...(await rowsOf(between.flat(), { order: wholeOrder })),
    ...(await rowsOf(last)),
  ];
  if (rows.length === page.length) return rows;
  // Some have changed meanwhile, or spell their reference otherwise than its record spells its key.
  const referring = allOf([where, refersToOne(context, reference, targets.where)]);
  return selectRows(context, resource, { ...selection, where: referring, order: wholeOrder });
}
