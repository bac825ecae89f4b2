// A record's title as SQL: to show it, to sort by it and to search it.
import { sql } from "kysely";
import type { Column } from "../database/catalogue.js";
import { anyOf, place } from "../database/conditions.js";
import type { Dialect, Sql } from "../database/dialect.js";
import { readableText } from "../database/ranges.js";
import type { Resource } from "../model/resource.js";
import type { RequestContext } from "./context.js";
import { isConcealed, visibleFields } from "./gate.js";

/** Those of a title's columns that the user may see. */
export function titleColumns(context: RequestContext, { title }: Resource): Column[] {
  return visibleFields(context, title).flatMap((field) => (isConcealed(context, field) ? [] : field.column));
}

/** It is never null. */
export function titleSql(context: RequestContext, resource: Resource, alias: string | undefined): Sql {
  const { dialect } = context.app;
  const columns = titleColumns(context, resource);
  const texts = columns.map((column) => readableText(dialect, alias, column));
  const collations = new Set(columns.flatMap(({ collation }) => collation ?? []));
  return texts.length > 0 ? dialect.joined(texts, collations.size > 1) : sql`''`;
}

/** Whether a column is its own text, with nothing to convert. */
export const isPlainText = ({ kind, comparesAsText, form }: Column) =>
  kind === "text" && !comparesAsText && !form?.count;

/** Where the title is one text: that column, whose index then serves. It is null where the column is. */
export function soleTitle(context: RequestContext, resource: Resource, alias: string | undefined): Sql | undefined {
  const [column, ...others] = titleColumns(context, resource);
  return column && others.length === 0 && isPlainText(column)
    ? context.app.dialect.asTitle(place(alias, column))
    : undefined;
}

/** What records are put in the order of their titles by. It is never null. */
export function titleOrder(context: RequestContext, resource: Resource, alias: string): Sql {
  const sole = soleTitle(context, resource, alias);
  return sole ? sql`coalesce(${sole}, '')` : titleSql(context, resource, alias);
}

/** A column as a search reads it. */
export function searchedText(dialect: Dialect, alias: string | undefined, column: Column): Sql {
  return isPlainText(column) && !dialect.searchable ? place(alias, column) : readableText(dialect, alias, column);
}

/** A word has no spaces, so it is in the title only if it is in one of its columns, which may each have an index. */
export function titleHolds(context: RequestContext, resource: Resource, alias: string, word: string): Sql {
  const { dialect } = context.app;
  return anyOf(titleColumns(context, resource).map((one) => dialect.contains(searchedText(dialect, alias, one), word)));
}
