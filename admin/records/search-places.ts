// What it means that a record has a word.
import { sql } from "kysely";
import { listOptions } from "../../components/dashboard/internal.js";
import type { Column } from "../database/catalogue.js";
import { anyOf, isAmong, MAIN, NEVER, place, refersTo } from "../database/conditions.js";
import type { Sql } from "../database/dialect.js";
import { misfit } from "../database/fits.js";
import { foldText } from "../database/folding.js";
import { toStored } from "../database/stored-forms.js";
import { type Field, isNamingNumber, type Reference, type Resource } from "../model/resource.js";
import type { RequestContext } from "./context.js";
import { from, isConcealed, visibleFields } from "./gate.js";
import { searchedText, titleColumns, titleHolds } from "./titles.js";

/** Where a word may be in a record. */
export interface Places {
  /** Columns that may hold it among other text, each with the word as it would be spelt there. */
  texts: [Column, string][];
  /** Columns that may have it as their whole value, such as a number. */
  exact: [Column, string][];
  /** Columns with options that have it, each with the values of those. */
  options: [Column, string[]][];
  /** References whose titles may hold it. */
  references: Reference[];
}

/** A shorter word is in many a uuid by chance. */
const MIN_OF_UUID = 8;

function searchedFields(context: RequestContext, { fields, options: { search } }: Resource): Field[] {
  return visibleFields(context, fields).filter(({ name, options }) =>
    search ? search.includes(name) : options.views?.length !== 0,
  );
}

/** Those of a field's options that have the word in their label or, if they are texts, in their value. */
function optionsWith({ column, kind, choices = [] }: Field, word: string): string[] {
  const has = (text: string) => foldText(text).includes(foldText(word));
  const byLabel = listOptions(choices).flatMap(({ value, label }) =>
    has(label) ? (toStored(value, column) as string) : [],
  );
  return [...new Set([...byLabel, ...(kind === "text" ? (column.options?.filter(has) ?? []) : [])])];
}

export function placesOf(context: RequestContext, resource: Resource, word: string): Places {
  const places: Places = { texts: [], exact: [], options: [], references: [] };
  const { table, options } = resource;
  for (const field of searchedFields(context, resource)) {
    const { column, kind, reference } = field;
    if (reference) {
      // One whose records have no title shows their keys.
      if (titleColumns(context, reference.target).length > 0) places.references.push(reference);
      else if (!isConcealed(context, field)) places.exact.push([column, word]);
      continue;
    }
    const values = optionsWith(field, word);
    if (values.length > 0) places.options.push([column, values]);
    const isNamed = options.search !== undefined;
    if (kind === "uuid" && word.length >= MIN_OF_UUID && /^[\da-f-]+$/i.test(word)) {
      const isWhole = column.kind === "uuid" && !misfit(word, column);
      places[isWhole ? "exact" : "texts"].push([column, toStored(word, column) as string]);
    }
    // Where the database lists a column's values, it holds no other.
    if ((kind === "text" && !column.options) || (kind === "json" && isNamed)) places.texts.push([column, word]);
    const namesRecord = (kind === "integer" && table.key.includes(column)) || isNamingNumber(table, field);
    const isNumber = kind === "integer" || kind === "decimal";
    if (namesRecord || (isNumber && isNamed && !field.choices)) places.exact.push([column, word]);
  }
  return places;
}

export function textsHold({ app: { dialect } }: RequestContext, { texts }: Places): Sql[] {
  return texts.map(([column, word]) => dialect.contains(searchedText(dialect, MAIN, column), word));
}

export function valuesAre({ app: { dialect } }: RequestContext, { exact, options }: Places): Sql[] {
  const wanted = [...exact.map(([column, word]) => [column, [word]] as const), ...options];
  return wanted.map(([column, values]) => isAmong(dialect, MAIN, column, values)).filter((one) => one !== NEVER);
}

/** The rows that refer to a record within reach that meets `where`, in which that record is "r". */
export function refersToAny(context: RequestContext, { foreignKey, target }: Reference, where: Sql): Sql {
  const [own, theirs] = [foreignKey.columns[0] as Column, foreignKey.targetColumns[0] as Column];
  return sql`${place(MAIN, own)} in (select ${place("r", theirs)} ${from(context, target, "r", where)})`;
}

/** The same, asked for each row. It is the faster of the two where there are few rows to ask about. */
export function refersToOne(context: RequestContext, { foreignKey, target }: Reference, where?: Sql): Sql {
  return sql`exists (select 1 ${from(context, target, "r", refersTo(foreignKey, MAIN, "r"), where)})`;
}

/** Whether a row has the word in one of the fields that are searched, and that the user can see. */
export function hasWord(context: RequestContext, resource: Resource, word: string, refers = refersToAny): Sql {
  const places = placesOf(context, resource, word);
  const titles = places.references.map((one) => refers(context, one, titleHolds(context, one.target, "r", word)));
  return anyOf([...valuesAre(context, places), ...textsHold(context, places), ...titles]);
}
