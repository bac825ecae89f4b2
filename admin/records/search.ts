// Looks for a text in many resources, with what each one's list would match.
import { sql } from "kysely";
import { folded } from "../../components/dashboard/internal.js";
import { allOf, MAIN, NEVER } from "../database/conditions.js";
import type { Sql } from "../database/dialect.js";
import type { Field, Resource } from "../model/resource.js";
import { wordsIn } from "./choices.js";
import type { RequestContext } from "./context.js";
import { canRead, visibleFields } from "./gate.js";
import { findMatching } from "./matching.js";
import { hasKey, type Row, type Selection, selectRows } from "./read.js";
import { soleTitle, titleHolds, titleSql } from "./titles.js";
import { titleOf } from "./values.js";

/** What to look for in one resource. */
export interface Lookup {
  resource: Resource;
  text: string;
  /** The search starts with its name, as "invoice 5" does, and `text` is the rest. */
  isNamed: boolean;
}

export interface Hit {
  row: Row;
  title: string;
  /** The lower, the better its title fits. */
  rank: number;
}

/** The best are chosen among this many. With no order in the query, the database stops once it has them. */
const CANDIDATES = 50;

export function hasEveryWord(label: string, text: string): boolean {
  return wordsIn(folded(text)).every((word) => folded(label).includes(word));
}

function afterName({ label, options }: Resource, text: string): string | undefined {
  const words = text.trim().split(/\s+/);
  const lengths = [options.singular ?? label, label].map((name) => {
    const { length } = name.trim().split(/\s+/);
    return words.length > length && folded(words.slice(0, length).join(" ")) === folded(name) ? length : 0;
  });
  return lengths.some(Boolean) ? words.slice(Math.max(...lengths)).join(" ") : undefined;
}

/**
 * In the order in which to try them: the resources that the text names, those of the menu, and the others. A table with
 * no key has no page for a record, and a view may be slow, so those are left to their lists.
 */
export function lookupsFor(context: RequestContext, text: string, inMenu: readonly Resource[]): Lookup[] {
  const placeOf = (one: Resource) => (inMenu.includes(one) ? Number(Boolean(one.options.group)) : 2);
  const readable = context.app.resources
    .filter((one) => one.hasPages && one.table.key.length > 0 && canRead(context, one))
    .sort((a, b) => placeOf(a) - placeOf(b));
  const named = readable.flatMap((resource) => {
    const rest = afterName(resource, text);
    return rest === undefined ? [] : { resource, text: rest, isNamed: true };
  });
  return [...named, ...readable.map((resource) => ({ resource, text, isNamed: false }))];
}

function rankOf({ text, isNamed }: Lookup, row: Row, title: string): number {
  // Of titles that fit alike, the shortest has the least else in it.
  const excess = 1 - 1 / (1 + title.length);
  if (row.key.join() === text) return isNamed ? 0 : 1;
  if (folded(title) === folded(text)) return 0;
  if (folded(title).startsWith(folded(text))) return 2 + excess;
  return hasEveryWord(title, text) ? 3 + excess : 4;
}

type Wanted = Pick<Selection, "fields" | "limit" | "shortens">;

/** Of very many matches, the first may all be poor ones. A title that is the text itself is among the shortest. */
async function shortestTitles(context: RequestContext, { resource, text }: Lookup, wanted: Wanted, matches: Sql) {
  const title = soleTitle(context, resource, MAIN) ?? titleSql(context, resource, MAIN);
  const where = allOf([matches, ...wordsIn(text).map((word) => titleHolds(context, resource, MAIN, word))]);
  return where === NEVER ? [] : selectRows(context, resource, { ...wanted, where, order: sql`length(${title})` });
}

async function candidates(context: RequestContext, lookup: Lookup, wanted: Wanted): Promise<Row[]> {
  const { resource, text, isNamed } = lookup;
  const keyed = isNamed
    ? await selectRows(context, resource, { ...wanted, where: hasKey(context, resource, [[text]]) })
    : [];
  if (keyed.length > 0) return keyed;
  const query = { search: text, filters: {}, sort: undefined, page: 1, pageSize: 1, offset: 0 };
  const where = await findMatching(context, resource, query);
  const first = where === NEVER ? [] : await selectRows(context, resource, { ...wanted, where });
  if (first.length < CANDIDATES) return first;
  const all = [...(await shortestTitles(context, lookup, wanted, where)), ...first];
  return [...new Map(all.map((row) => [row.id, row])).values()];
}

/** The records that match, the best first, with their titles and these `fields`. */
export async function hitsOf(context: RequestContext, lookup: Lookup, fields: readonly Field[]): Promise<Hit[]> {
  const { resource } = lookup;
  const wanted = { fields: [...visibleFields(context, resource.title), ...fields], limit: CANDIDATES, shortens: true };
  const hits = (await candidates(context, lookup, wanted)).map((row) => {
    const title = titleOf(context, resource, row);
    return { row, title, rank: rankOf(lookup, row, title) };
  });
  return hits.sort((a, b) => a.rank - b.rank);
}
