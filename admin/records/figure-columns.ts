// The columns of a list that count or add up related rows, and its totals row.
import { sql } from "kysely";
import type { Column, Stored } from "../database/catalogue.js";
import { allOf, isAmong, MAIN, place, refersTo } from "../database/conditions.js";
import type { Sql } from "../database/dialect.js";
import type { Field, Figure, Reference, Resource } from "../model/resource.js";
import type { RequestContext } from "./context.js";
import { canSee, meetsWhere } from "./figure-rows.js";
import { from } from "./gate.js";
import type { Row } from "./read.js";
import { NO_ROWS, roughValue, tallies, talliesByPlace, together, valueOf } from "./tallies.js";

const referenceOf = ({ grouped }: Figure) => (grouped as Field).reference as Reference;

/** The column of the listed resource that a figure's rows refer to. */
export const referredColumn = (figure: Figure) => referenceOf(figure).foreignKey.targetColumns[0] as Column;

export const referredValue = (figure: Figure, { values }: Row): Stored => values.get(referredColumn(figure)) ?? null;

/** The figures that are columns in this resource's list, for this user. */
export function columnFigures(context: RequestContext, listed: Resource): Figure[] {
  return context.app.resources
    .flatMap(({ figures }) => figures)
    .filter((figure) => figure.shape === "column" && referenceOf(figure).target === listed && canSee(context, figure));
}

/** Its name in an address. No field has one that starts so. */
export const columnKey = ({ resource, name }: Figure) => `bk-${resource.name}.${name}`;

/** A figure for each of these rows, in one query. */
export async function columnValues(context: RequestContext, figure: Figure, rows: readonly Row[]) {
  const { column } = figure.grouped as Field;
  const values = [...new Set(rows.map((row) => referredValue(figure, row)))].filter((value) => value !== null);
  const refersToAny = (some: Stored[]) => isAmong(context.app.dialect, MAIN, column, some);
  const places = values.map((value, at) => sql`when ${refersToAny([value])} then ${sql.lit(at)}`);
  const where = allOf([meetsWhere(context, figure, MAIN), refersToAny(values)]);
  const placeOfRow = sql`case ${sql.join(places, sql` `)} end`;
  const found = values.length > 0 ? await talliesByPlace(context, figure, where, placeOfRow, values.length) : [];
  return rows.map((row) => valueOf(figure, found[values.indexOf(referredValue(figure, row) as string)] ?? NO_ROWS));
}

/** What a list is sorted by, for the column of a figure. */
export function columnOrder(context: RequestContext, figure: Figure, descending: boolean): Sql {
  const related = [refersTo(referenceOf(figure).foreignKey, "f", MAIN), meetsWhere(context, figure, "f")];
  const value = sql`(select ${roughValue(context, figure, "f")} ${from(context, figure.resource, "f", ...related)})`;
  const directed = descending ? sql`${value} desc` : value;
  return figure.options.average === undefined ? directed : context.app.dialect.nullsLast(directed, value);
}

/** A figure over all the rows of a list that meet `where`. */
export async function columnTotal(context: RequestContext, figure: Figure, where: Sql): Promise<string | null> {
  const listed = sql`select ${place(MAIN, referredColumn(figure))} ${from(context, referenceOf(figure).target, MAIN, where)}`;
  const isRelated = sql`${place(MAIN, (figure.grouped as Field).column)} in (${listed})`;
  const found = await tallies(
    context,
    figure.resource,
    figure.measured,
    allOf([meetsWhere(context, figure, MAIN), isRelated]),
  );
  return valueOf(figure, together(found.values()));
}

export async function fieldTotal(
  context: RequestContext,
  resource: Resource,
  field: Field,
  where: Sql,
): Promise<string> {
  return together((await tallies(context, resource, field, where)).values()).sum;
}
