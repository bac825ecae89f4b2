// Comparing and ordering a column by what its values mean, whatever their stored form.
import { sql } from "kysely";
import { DAY } from "../../components/dashboard/internal.js";
import { type Column, holdsNumbers } from "./catalogue.js";
import { inStoredUnit } from "./cents.js";
import { allOf, place, textOf } from "./conditions.js";
import type { Dialect, Sql } from "./dialect.js";
import { isMoment, toStored } from "./stored-forms.js";

/** A time that is counted, as a number, also where its digits are kept as text. */
function counted(alias: string | undefined, column: Column): Sql {
  const own = place(alias, column);
  return holdsNumbers(column) ? own : sql`cast(nullif(${own}, '') as decimal(30, 9))`;
}

/** Whether a column is on one side of the end of a range: decimal text, a day or an instant. */
export function isOnSide(dialect: Dialect, alias: string, column: Column, side: ">=" | "<=" | "<", end: string): Sql {
  const compared = (own: Sql, other: Sql) => sql`${own} ${sql.raw(side)} ${other}`;
  const [own, spelt] = [place(alias, column), toStored(end, column) as string];
  const asTimes = (other: string) => dialect.anyTime && compared(dialect.anyTime(own), dialect.anyTime(sql`${other}`));
  if (column.form?.count) {
    const asNumbers = compared(counted(alias, column), dialect.number(spelt));
    // In SQLite, every text is greater than every number. An index serves both halves.
    const texts = holdsNumbers(column) && asTimes(end);
    return texts ? sql`(${asNumbers} and ${own} < '' or ${own} >= '' and ${texts})` : asNumbers;
  }
  if (!isMoment(column.form?.kind ?? column.kind)) return compared(own, dialect.number(inStoredUnit(end, column)));
  return asTimes(spelt) ?? compared(own, dialect.value(spelt, column));
}

/**
 * No index serves `isOnSide` where any spelling of a time counts. This is true of all that it can be true of, and one
 * does serve it: a text starts with a day that is near its time, and every number comes before every text.
 */
export function isNearRange(dialect: Dialect, alias: string, column: Column, from?: string, to?: string) {
  if (!dialect.anyTime || column.form?.count || !isMoment(column.form?.kind ?? column.kind)) return undefined;
  const dayNear = (end: string | undefined, days: number) => {
    const time = Date.parse(end?.slice(0, 10) ?? "") + days * DAY;
    return Number.isNaN(time) ? undefined : /^\d{4}-\d\d-\d\d/.exec(new Date(time).toISOString())?.[0];
  };
  const [own, first, last] = [place(alias, column), dayNear(from, -2), dayNear(to, 3)];
  if (first === undefined) return last === undefined ? undefined : sql`${own} < ${last}`;
  return sql`(${allOf([sql`${own} >= ${first}`, last !== undefined && sql`${own} < ${last}`])} or ${own} < '')`;
}

/** What a column is ordered by. It is the column itself wherever that is right, so that an index serves. */
export function sortable(dialect: Dialect, alias: string, column: Column): Sql {
  if (column.form?.count) return counted(alias, column);
  return (column.form?.hasOffsets && dialect.anyTime?.(place(alias, column))) || place(alias, column);
}

/** A column as text for people, such as part of a title. */
export function readableText(dialect: Dialect, alias: string | undefined, column: Column): Sql {
  const { count, kind } = column.form ?? {};
  if (!count) return textOf(dialect, alias, column);
  const seconds = sql`(${counted(alias, column)} - ${sql.lit(count.start)}) * 1.0 / ${sql.lit(count.perSecond)}`;
  return sql`substr(${dialect.timeOfSeconds(seconds)}, 1, ${sql.lit(kind === "day" ? 10 : 16)})`;
}
