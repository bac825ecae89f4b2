// Works out the figures of the overview.
import { sql } from "kysely";
import { asInstant, dayAt, wallTime } from "../../components/dashboard/internal.js";
import type { Stored } from "../database/catalogue.js";
import { comparable, isAmong, MAIN, tableName, textOf } from "../database/conditions.js";
import type { Sql } from "../database/dialect.js";
import type { Field, Figure, Resource } from "../model/resource.js";
import { isTrue, type RequestContext } from "./context.js";
import { isFromDay, isInSlice } from "./figure-rows.js";
import { visibleFields } from "./gate.js";
import { advising } from "./index-advice.js";
import { orderOf, parameterOf } from "./matching.js";
import { type Days, daysAfter, LIMITS, type Steps, todayOf } from "./periods.js";
import { type Row, selectRows } from "./read.js";
import { roughValue, tallies, talliesByPlace, type Tally, together } from "./tallies.js";
import { plainValue, titleOf } from "./values.js";
import { indexesForFigure } from "./wanted-indexes.js";

/** SQLite adds up this many rows in about a tenth of a second. */
const MANY_ROWS = 100_000;

/** A query of SQLite's blocks the process, so nothing can go on while one is slow. That has to be told beforehand. */
export async function wouldBlock(context: RequestContext, { table }: Resource): Promise<boolean> {
  if (!context.app.dialect.isLoose) return false;
  const isLarge = sql`exists (select 1 from ${tableName(table)} limit 1 offset ${sql.lit(MANY_ROWS)})`;
  return table.role === "view" || isTrue(context, isLarge);
}

export async function tallyOf(context: RequestContext, figure: Figure, days?: Days): Promise<Tally> {
  const found = await tallies(context, figure.resource, figure.measured, isInSlice(context, { figure, days }));
  return together(found.values());
}

/** Which of these stretches a row is in. Halving takes six comparisons for sixty days. */
function placeAmong(context: RequestContext, dated: Field, starts: readonly string[], first = 0): Sql {
  if (starts.length === 1) return sql`0 + ${sql.lit(first)}`;
  const half = starts.length >> 1;
  return sql`case when ${isFromDay(context, dated, "<", starts[half] as string)}
    then ${placeAmong(context, dated, starts.slice(0, half), first)}
    else ${placeAmong(context, dated, starts.slice(half), first + half)} end`;
}

/** The database only compares with instants that are worked out here. So it needs no zones, and any stored form does. */
export function talliesInSteps(
  context: RequestContext,
  figure: Figure,
  days: Days,
  { starts }: Steps,
): Promise<Tally[]> {
  const place = placeAmong(context, figure.dated as Field, starts);
  return talliesByPlace(context, figure, isInSlice(context, { figure, days }), place, starts.length);
}

/** The values of its `by` that have the most, the largest first. */
export function largestGroups(context: RequestContext, figure: Figure, days: Days | undefined, limit: number) {
  const { dialect } = context.app;
  const { column } = figure.grouped as Field;
  const size = roughValue(context, figure, MAIN);
  // A collation may take several spellings for one value. Any of them finds all the group's rows again.
  const name = sql`min(${textOf(dialect, MAIN, column)})`;
  const ending = sql`group by ${comparable(dialect, MAIN, column)}
    order by ${dialect.nullsLast(sql`${size} desc`, size)}, 1 limit ${sql.lit(limit)}`;
  return tallies(context, figure.resource, figure.measured, isInSlice(context, { figure, days }), { name, ending });
}

/** The titles of what these values of a reference stand for, as far as that is within reach. */
export async function titlesOf(context: RequestContext, { reference }: Field, values: readonly Stored[]) {
  const column = reference?.foreignKey.targetColumns[0];
  if (!reference || !column || values.length === 0) return new Map<Stored, string>();
  const { target } = reference;
  const where = isAmong(
    context.app.dialect,
    MAIN,
    column,
    values.filter((value) => value !== null),
  );
  const rows = await selectRows(context, target, {
    where,
    fields: visibleFields(context, target.title),
    columns: [column],
    limit: values.length,
  });
  return new Map(rows.map((row) => [row.values.get(column) ?? null, titleOf(context, target, row)]));
}

/** By a field, or with none by the key. */
export function newestFirst(context: RequestContext, resource: Resource, field?: Field): Sql | undefined {
  const sort = { key: field ? parameterOf(field) : "", descending: true };
  return orderOf(context, resource, { search: "", filters: {}, sort, page: 1, pageSize: 1, offset: 0 });
}

export function latestRows(
  context: RequestContext,
  figure: Figure,
  days: Days | undefined,
  fields: Field[],
): Promise<Row[]> {
  const { resource, dated, options } = figure;
  const [where, order] = [isInSlice(context, { figure, days }), newestFirst(context, resource, dated)];
  return selectRows(context, resource, { where, order, fields, limit: options.latest ?? 1 });
}

/** The last day up to today on which a figure has a row. */
export async function lastDayOf(context: RequestContext, figure: Figure): Promise<string | undefined> {
  const { resource } = figure;
  const dated = figure.dated as Field;
  // A year is left for the months before it.
  const days = { from: daysAfter(LIMITS.from, 366), to: todayOf(context) };
  const [where, order] = [isInSlice(context, { figure, days }), newestFirst(context, resource, dated)];
  const [row] = await selectRows(context, resource, { where, order, columns: [dated.column], limit: 1 });
  const instant = asInstant(plainValue(dated, row?.values.get(dated.column) ?? null));
  return instant && dayAt(wallTime(instant.time, dated.kind === "instant" ? context.locale : {}));
}

/** Does a figure's reads, and in development names the index that they lack if they are slow. */
export function advisingOn<Result>(
  context: RequestContext,
  figure: Figure,
  work: () => Promise<Result>,
): Promise<Result> {
  return advising(context, () => indexesForFigure(figure), work);
}
