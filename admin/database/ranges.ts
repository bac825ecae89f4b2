// Comparing and ordering a column by what its values mean, whatever their stored form.
import { sql } from "kysely";
import { type Column, holdsNumbers } from "./catalogue.js";
import { inStoredUnit } from "./cents.js";
import { place, textOf } from "./conditions.js";
import type { Dialect, Sql } from "./dialect.js";
import { isMoment, toStored } from "./stored-forms.js";

/** A time that is counted, as a number, also where its digits are kept as text. */
function counted(alias: string, column: Column): Sql {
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

/** What a column is ordered by. It is the column itself wherever that is right, so that an index serves. */
export function sortable(dialect: Dialect, alias: string, column: Column): Sql {
  if (column.form?.count) return counted(alias, column);
  return (column.form?.hasOffsets && dialect.anyTime?.(place(alias, column))) || place(alias, column);
}

/** A column as text for people, such as part of a title. */
export function readableText(dialect: Dialect, alias: string, column: Column): Sql {
  const { count, kind } = column.form ?? {};
  if (!count) return textOf(dialect, alias, column);
  const seconds = sql`(${counted(alias, column)} - ${sql.lit(count.start)}) * 1.0 / ${sql.lit(count.perSecond)}`;
  return sql`substr(${dialect.timeOfSeconds(seconds)}, 1, ${sql.lit(kind === "day" ? 10 : 16)})`;
}
