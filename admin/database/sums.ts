// Adding up a column, with every digit kept.
import { sql } from "kysely";
import { asDecimal, plainDecimal, sumOf, trimmed } from "../../components/dashboard/internal.js";
import type { Column, Stored } from "./catalogue.js";
import { place, textOfValue } from "./conditions.js";
import type { Dialect, Sql } from "./dialect.js";

/** The digits of a real that mean anything. */
const FLOAT_DIGITS = 15;

/** SQLite adds up in pieces of this many digits, so that none overflows. */
const PIECE = 9;

/** A column's number. In SQLite it may hold anything else too, which then counts as no value. */
export function numberIn({ isLoose }: Dialect, alias: string, column: Column): Sql {
  const own = place(alias, column);
  return isLoose ? sql`(case when typeof(${own}) in ('integer', 'real') then ${own} end)` : own;
}

/** Aggregates that each give a part of the sum, with the power of ten that the part is counted in. */
export type SumParts = { text: Sql; power: number }[];

/** SQLite keeps a decimal as a real, and a sum of those drifts. A sum of whole numbers does not. */
function inWholeNumbers(value: Sql): [addend: Sql, power: number][] {
  const size = sql.lit(10 ** PIECE);
  const whole = sql`cast(${value} as integer)`;
  const places = sql`min(${sql.lit(PIECE)}, ${sql.lit(FLOAT_DIGITS)} - length(ltrim(${whole}, '-')))`;
  return [
    [sql`${whole} / ${size}`, PIECE],
    [sql`${whole} % ${size}`, 0],
    [sql`cast(round(round(${value} - ${whole}, ${places}) * ${size}) as integer)`, -PIECE],
  ];
}

export function sumParts(dialect: Dialect, alias: string, column: Column): SumParts {
  const value = numberIn(dialect, alias, column);
  // PostgreSQL would add up a `real` in single precision.
  const plain = column.kind === "float" ? sql`${value} * 1.0` : value;
  const addends = dialect.isLoose && column.kind !== "float" ? inWholeNumbers(value) : [[plain, 0] as const];
  return addends.map(([addend, power]) => ({ text: textOfValue(dialect, sql`sum(${addend})`, column), power }));
}

/** The sum as decimal text, from what the database gave for its parts. It throws if that is no number, as with NaN. */
export function sumFrom(parts: SumParts, texts: readonly Stored[], column: Column): string {
  const addends = parts.map(({ power }, at) => {
    const text = texts[at] ?? "0";
    const decimal = asDecimal(column.kind === "float" ? Number(text).toPrecision(FLOAT_DIGITS) : text);
    if (decimal === undefined) throw new RangeError(`The column "${column.name}" adds up to ${text}.`);
    return plainDecimal(`${decimal}e${power}`);
  });
  return trimmed(`${sumOf(addends)}`);
}
