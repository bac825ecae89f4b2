/*
 * No index serves "its note or its customer's name has this word", since that is an `or` across two tables. So each
 * place is first asked alone, where its own index serves. Most have no match, and drop out of the condition. One that
 * has a few becomes a list of keys.
 */
import { sql } from "kysely";
import type { Column } from "../database/catalogue.js";
import { allOf, anyOf, isAmong, MAIN, NEVER, textOf } from "../database/conditions.js";
import type { Sql } from "../database/dialect.js";
import type { Reference, Resource } from "../model/resource.js";
import { type RequestContext, run } from "./context.js";
import { from } from "./gate.js";
import { storedOf } from "./read.js";
import { hasWord, placesOf, refersToAny, refersToOne, textsHold, valuesAre } from "./search-places.js";
import { titleHolds } from "./titles.js";

/** The most keys in a list. */
const MAX_LISTED = 200;

/** Each word that is looked up may cost a scan, where there is no index. */
const MAX_LOOKED_UP = 3;

/** One place that may have a word: the record's own texts, or a reference's title. */
interface Lookup {
  reference?: Reference;
  /** The rows that have the word there, without a list. */
  condition: Sql;
  /** The `from` and `where` of what has the word. */
  source: Sql;
  /** What to read of each match, and the row's column that then has it. Not every key is found again by its text. */
  link?: { text: Sql; column: Column } | undefined;
}

export const isFoundByText = ({ kind, comparesAsText }: Column) =>
  !comparesAsText && (kind === "integer" || kind === "uuid" || kind === "text");

function inTitle(context: RequestContext, reference: Reference, words: readonly string[]): Lookup {
  const { foreignKey, target } = reference;
  const [column, theirs] = [foreignKey.columns[0] as Column, foreignKey.targetColumns[0] as Column];
  const where = allOf(words.map((word) => titleHolds(context, target, "r", word)));
  const canList = isFoundByText(column) && column.kind === theirs.kind;
  return {
    reference,
    condition: refersToAny(context, reference, where),
    source: from(context, target, "r", where),
    link: canList ? { text: textOf(context.app.dialect, "r", theirs), column } : undefined,
  };
}

function inOwnTexts(context: RequestContext, resource: Resource, condition: Sql, others: Sql): Lookup {
  const [column, ...more] = resource.table.key;
  const canList = column && more.length === 0 && isFoundByText(column);
  return {
    condition,
    source: from(context, resource, MAIN, others, condition),
    link: canList ? { text: textOf(context.app.dialect, MAIN, column), column } : undefined,
  };
}

/** Those of the places that have a match, from one query. */
async function lookUp(context: RequestContext, lookups: Lookup[]): Promise<(Lookup & { isListed: boolean })[]> {
  if (lookups.length === 0) return [];
  const parts = lookups.map(({ source, link }, at) => {
    const some = sql`select ${link?.text ?? sql`''`} as found ${source} limit ${sql.lit(link ? MAX_LISTED + 1 : 1)}`;
    return sql`select ${sql.lit(at)} as place, found from (${some}) as some_rows`;
  });
  const { rows } = await run(context, sql.join(parts, sql` union all `));
  return lookups.flatMap((lookup, at) => {
    const keys = rows.filter(({ place }) => Number(place) === at).map(({ found }) => storedOf(found));
    if (keys.length === 0) return [];
    // Bytes that are not valid as text have been replaced on their way here.
    const areWhole = keys.length <= MAX_LISTED && keys.every((key) => key !== null && !/[\0\ufffd]/.test(key));
    const listed = lookup.link && areWhole && isAmong(context.app.dialect, MAIN, lookup.link.column, keys);
    return { ...lookup, condition: listed || lookup.condition, isListed: Boolean(listed) };
  });
}

/** Conditions for the rows that have all the words, of those that meet `others`. */
export async function lookUpWords(
  context: RequestContext,
  resource: Resource,
  words: readonly string[],
  others: Sql,
): Promise<Sql[]> {
  const conditions: Sql[] = [];
  /** The words that many titles of one reference have, and nothing else does. */
  const inTitles = new Map<Reference, string[]>();
  // The longest is likely to be the rarest.
  const left = words.toSorted((a, b) => b.length - a.length);
  let isNarrow = false;
  for (let asked = 0; asked < MAX_LOOKED_UP && left.length > 0 && !isNarrow; asked++) {
    const word = left.shift() as string;
    const places = placesOf(context, resource, word);
    const [texts, values] = [textsHold(context, places), valuesAre(context, places)];
    const found = await lookUp(context, [
      ...(texts.length > 0 ? [inOwnTexts(context, resource, anyOf(texts), others)] : []),
      ...places.references.map((reference) => inTitle(context, reference, [word])),
    ]);
    if (found.length + values.length === 0) return [NEVER];
    isNarrow = places.options.length === 0 && found.every(({ isListed }) => isListed);
    const sole = !isNarrow && found.length === 1 && values.length === 0 && found[0]?.reference;
    if (sole) inTitles.set(sole, [...(inTitles.get(sole) ?? []), word]);
    else conditions.push(anyOf([...values, ...found.map(({ condition }) => condition)]));
  }
  for (const [reference, own] of inTitles) {
    const all = inTitle(context, reference, own);
    // Many people have each of two names, and few have both.
    const [found] = own.length > 1 ? await lookUp(context, [all]) : [all];
    conditions.push(found?.condition ?? NEVER);
  }
  return [...conditions, ...left.map((word) => hasWord(context, resource, word, refersToOne))];
}
