// The values that a field can be set to.
import { sql } from "kysely";
import type { OptionSource } from "../../components/dashboard/index.js";
import { listOptions } from "../../components/dashboard/internal.js";
import type { Column, Stored } from "../database/catalogue.js";
import { allOf, comparable, hasTuple, isAmong, isNot, MAIN, NEVER, textOf } from "../database/conditions.js";
import type { Sql } from "../database/dialect.js";
import { unmarked } from "../database/strays.js";
import type { Field, Reference, Resource } from "../model/resource.js";
import { fromSegment, toSegment } from "./addresses.js";
import { reading, type RequestContext, run } from "./context.js";
import { from, isConcealed, scopeOf } from "./gate.js";
import { advising, indexesForPicker } from "./index-advice.js";
import { type Row, selectRows, storedOf } from "./read.js";
import { soleTitle, titleHolds, titleSql } from "./titles.js";

/** With more than this, a form searches on the server. */
const MAX_LISTED = 50;

/** What stands for a hidden value whose record is out of reach. */
const UNNAMED = "—";

export const wordsIn = (search: string) => [...new Set(search.split(/\s+/).filter(Boolean))];

const referenceOf = (field: Field) => field.reference as Reference;
const referredColumn = (field: Field) => referenceOf(field).foreignKey.targetColumns[0] as Column;

/** A reference's value as the user gets it. Where that is hidden, it is the key of the record that has it. */
export function choiceIn({ values, targets, concealed }: Row, field: Field): Stored {
  const text = values.get(field.column) ?? null;
  return text !== null && concealed.has(field) ? (targets.get(field)?.id ?? UNNAMED) : text;
}

/** The records that these choices stand for. */
export function isChosen(context: RequestContext, field: Field, choices: readonly string[], alias = MAIN): Sql {
  const { dialect } = context.app;
  if (!isConcealed(context, field)) return isAmong(dialect, alias, referredColumn(field), choices);
  const keys = choices.map((choice) => fromSegment(choice) ?? []);
  return hasTuple(dialect, alias, referenceOf(field).target.table.key, keys);
}

/** The value to write for a choice. `undefined` if it is none. */
export async function valueOfChoice(context: RequestContext, field: Field, choice: Stored) {
  if (choice === null || !isConcealed(context, field)) return choice;
  const selection = { where: isChosen(context, field, [choice]), columns: [referredColumn(field)], limit: 1 };
  const [row] = await selectRows(context, referenceOf(field).target, selection);
  return row?.values.get(referredColumn(field)) ?? undefined;
}

type Choice = { value: string; title: Stored };

async function selectChoices(
  context: RequestContext,
  field: Field,
  where: Sql | undefined,
  ending: Sql,
): Promise<Choice[]> {
  const { target } = referenceOf(field);
  const byKey = isConcealed(context, field);
  const parts = byKey ? target.table.key : [referredColumn(field)];
  const selected = parts.map((column, at) => sql`${textOf(context.app.dialect, MAIN, column)} as ${sql.id(`c${at}`)}`);
  const hasValue = sql`${sql.id(MAIN, referredColumn(field).name)} is not null`;
  const { rows } = await run(
    context,
    sql`select ${sql.join([...selected, sql`${titleSql(context, target, MAIN)} as title`])}
      ${from(context, target, MAIN, where, hasValue)} ${ending}`,
  );
  return rows.map((row) => {
    const texts = parts.map((_, at) => storedOf(row[`c${at}`]));
    return { value: byKey ? toSegment(texts) : (texts[0] ?? ""), title: storedOf(row.title) };
  });
}

/** Records of the same name are told apart by their keys. */
function labelled(found: readonly Choice[]) {
  const counts = new Map<unknown, number>();
  for (const { title } of found) counts.set(title, (counts.get(title) ?? 0) + 1);
  return found.map(({ value, title }) => ({
    value,
    label: unmarked(!title ? value : counts.get(title) === 1 ? title : `${title} (${value})`),
  }));
}

/** The records that would keep one of this resource within the user's scope. */
function inScope(context: RequestContext, resource: Resource, field: Field): Sql | undefined {
  const allowed = scopeOf(context, resource).get(field.column);
  return allowed && isAmong(context.app.dialect, MAIN, referredColumn(field), allowed);
}

/** All of a reference's choices, if they are few. */
export async function fewChoices(context: RequestContext, resource: Resource, field: Field) {
  const found = await selectChoices(
    context,
    field,
    inScope(context, resource, field),
    sql`limit ${sql.lit(MAX_LISTED + 1)}`,
  );
  const { compare } = new Intl.Collator(context.locale.locale ?? "en-US", { numeric: true });
  return found.length > MAX_LISTED ? undefined : labelled(found).sort((a, b) => compare(a.label, b.label));
}

export function choiceSource(context: RequestContext, resource: Resource, field: Field, href?: string): OptionSource {
  const { dialect } = context.app;
  const { target } = referenceOf(field);
  const allowed = inScope(context, resource, field);
  const ordered = isConcealed(context, field) ? target.table.key : [referredColumn(field)];
  return {
    ...(href && { href }),
    find: (values) =>
      selectChoices(context, field, allOf([allowed, isChosen(context, field, values)]), sql``).then(labelled),
    search(text, limit) {
      const byValue = ordered.map((column) => comparable(dialect, MAIN, column));
      const first = (inside: RequestContext, where: Sql | undefined, order: Sql[]) => {
        const by = order.length > 0 ? sql.join(order) : titleSql(context, target, MAIN);
        return selectChoices(inside, field, allOf([allowed, where]), sql`order by ${by} limit ${sql.lit(limit)}`);
      };
      async function find(inside: RequestContext): Promise<Choice[]> {
        if (text === "") return first(inside, undefined, byValue);
        // Apart, since no index serves an `or` of the two, nor an order that starts with which of them it is.
        const isKey = isChosen(context, field, [text]);
        const byKey = isKey === NEVER ? [] : await first(inside, isKey, byValue);
        const hasWords = wordsIn(text).map((word) => titleHolds(context, target, MAIN, word));
        // The shortest first, so that the limit never cuts off an exact match.
        const shortest = sql`length(${soleTitle(context, target, MAIN) ?? titleSql(context, target, MAIN)})`;
        const byTitle = await first(inside, allOf([...hasWords, isNot(isKey)]), [shortest, ...byValue]);
        return [...byKey, ...byTitle].slice(0, limit);
      }
      const wanted = () => (text === "" ? [] : indexesForPicker(context, target));
      return advising(context, wanted, () => reading(context, find)).then(labelled);
    },
  };
}

/** A field's fixed choices, without those that would put a record out of the user's scope. */
export function fixedChoices(context: RequestContext, resource: Resource, { choices, column }: Field) {
  const allowed = scopeOf(context, resource).get(column);
  if (!choices || !allowed) return choices;
  return listOptions(choices).filter(({ value }) => allowed.includes(`${value}`));
}
