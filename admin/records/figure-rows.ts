// Which rows a figure is about. The list behind it gets the same condition, and so has exactly those rows.
import { startOfDay } from "../../components/dashboard/internal.js";
import type { Stored } from "../database/catalogue.js";
import { allOf, isAmong, MAIN } from "../database/conditions.js";
import type { Sql } from "../database/dialect.js";
import { isNearRange, isOnSide } from "../database/ranges.js";
import { toStored } from "../database/stored-forms.js";
import type { Field, Figure, Resource } from "../model/resource.js";
import { addressOf, fromSegment, toSegment } from "./addresses.js";
import type { RequestContext } from "./context.js";
import { stop } from "./errors.js";
import { canRead, isConcealed, visibleFields } from "./gate.js";
import type { Narrowing } from "./list-page.js";
import { type Days, daysAfter, isUsableDay } from "./periods.js";
import { indexesForFigure } from "./wanted-indexes.js";

/** A figure's rows, or some of them. */
export interface Slice {
  figure: Figure;
  days?: Days | undefined;
  /** One value of its `by` or `per`. */
  group?: Stored | undefined;
}

/** The parameter that narrows a list to a slice. */
export const SLICE = "bk-figure";

/** A user has no figure that would tell of a field that is hidden from them. */
export function canSee(context: RequestContext, { resource, measured, dated, grouped, narrowed }: Figure): boolean {
  const fields = [measured, dated, grouped, ...narrowed].filter((field) => field !== undefined);
  return (
    canRead(context, resource) &&
    visibleFields(context, fields).length === fields.length &&
    !fields.some((field) => isConcealed(context, field))
  );
}

/** Whether a field is on one side of the start of a day. Only an instant depends on the user's zone. */
export function isFromDay(context: RequestContext, { kind, column }: Field, side: ">=" | "<", day: string): Sql {
  const start = kind === "instant" ? new Date(startOfDay(day, context.locale)).toISOString() : day;
  return isOnSide(context.app.dialect, MAIN, column, side, start);
}

/** What its `where` asks of a row. */
export function meetsWhere({ app }: RequestContext, { narrowed, options }: Figure, alias: string): Sql {
  const values = ({ name, column }: Field) => [options.where?.[name]].flat().map((one) => toStored(one, column));
  return allOf(narrowed.map((field) => isAmong(app.dialect, alias, field.column, values(field))));
}

export function isInSlice(context: RequestContext, { figure, days, group }: Slice): Sql {
  const { dated, grouped } = figure;
  return allOf([
    meetsWhere(context, figure, MAIN),
    dated && days && isNearRange(context.app.dialect, MAIN, dated.column, days.from, days.to),
    dated && days && isFromDay(context, dated, ">=", days.from),
    dated && days && isFromDay(context, dated, "<", daysAfter(days.to, 1)),
    grouped && group !== undefined && isAmong(context.app.dialect, MAIN, grouped.column, [group]),
  ]);
}

export function sliceAddress(context: RequestContext, { figure, days, group }: Slice): string {
  const list = addressOf(context, figure.resource);
  const ends = figure.dated && days ? [days.from, days.to] : [];
  const groups = group === undefined ? [] : [group];
  const isWholeList = figure.narrowed.length + ends.length + groups.length === 0;
  return isWholeList ? list : `${list}?${SLICE}=${toSegment([figure.name, ...ends, ...groups])}`;
}

/** The slice that a list's address names, if any. One that cannot be honoured is refused, and never gives more rows. */
export function askedSlice(context: RequestContext, resource: Resource): Slice | undefined {
  const text = context.url.searchParams.get(SLICE);
  if (text === null) return undefined;
  const [name, ...rest] = fromSegment(text) ?? [];
  const figure = resource.figures.find((one) => one.name === name && canSee(context, one)) ?? stop(404);
  const [from, to] = figure.dated ? rest.splice(0, 2) : [];
  const days = from && to && isUsableDay(from) && isUsableDay(to) ? { from, to } : undefined;
  if ((figure.dated && !days) || rest.length > (figure.grouped ? 1 : 0)) stop(404);
  return { figure, days, group: rest[0] };
}

/** The rows of the figure that led to a list, if one did. */
export function askedRows(context: RequestContext, resource: Resource): Narrowing | undefined {
  const slice = askedSlice(context, resource);
  return slice && { where: isInSlice(context, slice), needs: indexesForFigure(slice.figure) };
}
