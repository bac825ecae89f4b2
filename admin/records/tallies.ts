// Counts and adds up the rows that are within reach.
import { sql } from "kysely";
import { plainDecimal, scaleOf, sumOf, trimmed } from "../../components/dashboard/internal.js";
import type { Stored } from "../database/catalogue.js";
import { MAIN } from "../database/conditions.js";
import type { Sql } from "../database/dialect.js";
import { numberIn, sumFrom, sumParts } from "../database/sums.js";
import type { Field, Figure, Resource } from "../model/resource.js";
import { type RequestContext, run } from "./context.js";
import { from } from "./gate.js";
import { storedOf } from "./read.js";

export interface Tally {
  count: number;
  /** How many of the rows have a number in the measured field, and the sum of those, in whole units. */
  addends: number;
  sum: string;
}

export const NO_ROWS: Tally = { count: 0, addends: 0, sum: "0" };

/** The digits that an average has beyond those of its sum. */
const FINER = 10;

/** `name` is what tells a group, and `ending` what makes the groups: a `group by`, and whatever follows it. */
export interface Grouping {
  name: Sql;
  ending: Sql;
}

/** A tally for each group, by its name. With no grouping there is one, under `null`. */
export async function tallies(
  context: RequestContext,
  resource: Resource,
  measured: Field | undefined,
  where: Sql,
  grouping?: Grouping,
): Promise<Map<Stored, Tally>> {
  const { dialect } = context.app;
  const column = measured?.column;
  const parts = column ? sumParts(dialect, MAIN, column) : [];
  const selected = [
    sql`${grouping?.name ?? sql`null`} as bk_group`,
    sql`count(*) as bk_count`,
    ...(column ? [sql`count(${numberIn(dialect, MAIN, column)}) as bk_addends`] : []),
    ...parts.map(({ text }, at) => sql`${text} as ${sql.id(`bk_sum${at}`)}`),
  ];
  const { rows } = await run(
    context,
    sql`select ${sql.join(selected)} ${from(context, resource, MAIN, where)} ${grouping?.ending ?? sql``}`,
  );
  const entries = rows.map((row) => {
    const texts = parts.map((_, at) => storedOf(row[`bk_sum${at}`]));
    const stored = column ? sumFrom(parts, texts, column) : "0";
    const sum = column?.form?.places ? trimmed(column.form.read(stored)) : stored;
    return [
      storedOf(row.bk_group),
      { count: Number(row.bk_count), addends: Number(row.bk_addends ?? 0), sum },
    ] as const;
  });
  return new Map(entries);
}

/** A tally for each number from 0 that `place` gives. */
export async function talliesByPlace(context: RequestContext, figure: Figure, where: Sql, place: Sql, length: number) {
  const found = await tallies(context, figure.resource, figure.measured, where, {
    name: place,
    ending: sql`group by 1`,
  });
  return Array.from({ length }, (_, at) => found.get(`${at}`) ?? NO_ROWS);
}

export function together(all: Iterable<Tally>): Tally {
  return [...all].reduce(
    (one, other) => ({
      count: one.count + other.count,
      addends: one.addends + other.addends,
      sum: trimmed(`${sumOf([one.sum, other.sum])}`),
    }),
    NO_ROWS,
  );
}

/** What a figure makes of a tally, as decimal text. */
export function valueOf({ measured, options }: Figure, { count, addends, sum }: Tally): string | null {
  if (!measured) return `${count}`;
  if (options.average === undefined) return sum;
  if (addends === 0) return null;
  const quotient = (BigInt(sum.replace(".", "")) * 10n ** BigInt(FINER)) / BigInt(addends);
  return trimmed(plainDecimal(`${quotient}e-${scaleOf(sum) + FINER}`) as string);
}

/** The same as an aggregate, near enough to sort by. */
export function roughValue({ app }: RequestContext, { measured, options }: Figure, alias: string): Sql {
  if (!measured) return sql`count(*)`;
  // A sum of whole numbers could overflow.
  const value = sql`${numberIn(app.dialect, alias, measured.column)} * 1.0`;
  return options.average === undefined ? sql`coalesce(sum(${value}), 0)` : sql`avg(${value})`;
}
