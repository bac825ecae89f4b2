/*
 * A form carries the values that it was shown with. They tell what the visitor changed, and whether someone else has
 * changed the same thing since, with no version column and no state on the server. A forged baseline gains nothing:
 * it only decides which of the visitor's own entries count.
 */
import { needsValue, type Stored } from "../database/catalogue.js";
import { literalDefault } from "../database/expressions.js";
import { misfit } from "../database/fits.js";
import { toStored } from "../database/stored-forms.js";
import type { AnyRecord } from "../model/options.js";
import type { Field } from "../model/resource.js";
import { keyOrder } from "../records/batches.js";
import { choiceIn } from "../records/choices.js";
import type { RequestContext } from "../records/context.js";
import { stop } from "../records/errors.js";
import { isConcealed } from "../records/gate.js";
import { belongsTo, type Row, selectRows } from "../records/read.js";
import { itemsIn, plainValue } from "../records/values.js";
import type { Plan } from "./plan.js";

/** The name of the input that holds it. */
export const BASELINE = "bk-was";

/** The most rows of one list that a form shows. The others stay as they are. */
export const MAX_LISTED = 100;

/** By the names of fields. */
export type Texts = Record<string, Stored>;

export interface Baseline {
  texts: Texts;
  lists: Record<string, { key: Stored[]; texts: Texts }[]>;
}

export const EMPTY: Baseline = { texts: {}, lists: {} };

/** A name comes from a column, and so could be "constructor". */
export function ownValue<Value>(from: Record<string, Value>, name: string): Value | undefined {
  return Object.hasOwn(from, name) ? from[name] : undefined;
}

export function postedBaseline(text: unknown): Baseline {
  const areStored = (values: unknown[]) => values.every((value) => value === null || typeof value === "string");
  const isRow = ({ key, texts }: Baseline["lists"][string][number]) =>
    Array.isArray(key) && areStored(key) && areStored(Object.values(texts));
  try {
    const { texts, lists } = text === undefined ? EMPTY : (JSON.parse(text as string) as Baseline);
    const listsFit = Object.values(lists).every((rows) => rows.length <= MAX_LISTED && rows.every(isRow));
    if (areStored(Object.values(texts)) && listsFit) return { texts, lists };
  } catch {
    // It is refused below.
  }
  return stop(400);
}

const textsOf = (fields: readonly Field[], row: Row): Texts =>
  Object.fromEntries(fields.map((field) => [field.name, choiceIn(row, field)]));

/** That of the record as it is. A posted one comes first, and only the rows that it names can be changed. */
export async function baselineOf(context: RequestContext, plan: Plan, row: Row, posted?: Baseline): Promise<Baseline> {
  if (posted) return { texts: { ...textsOf(plan.fields, row), ...posted.texts }, lists: posted.lists };
  const lists: [string, Baseline["lists"][string]][] = [];
  for (const { name, child, foreignKey, fields } of plan.lists) {
    const where = belongsTo(context, foreignKey, row);
    const columns = fields.map(({ column }) => column);
    const rows = await selectRows(context, child, {
      where,
      columns,
      fields: fields.filter((field) => isConcealed(context, field)),
      order: keyOrder(context, child),
      limit: MAX_LISTED,
    });
    lists.push([name, rows.map((one) => ({ key: one.key, texts: textsOf(fields, one) }))]);
  }
  return { texts: textsOf(plan.fields, row), lists: Object.fromEntries(lists) };
}

function shownTexts(fields: Field[], texts: Texts): AnyRecord {
  const known = fields.filter(({ name }) => Object.hasOwn(texts, name));
  const shown = (field: Field) => (field.list ? itemsIn : plainValue)(field, texts[field.name] ?? null);
  return Object.fromEntries(known.map((field) => [field.name, shown(field)]));
}

/** A baseline as a form's `values`. */
export function valuesOf({ fields, lists }: Plan, baseline: Baseline): AnyRecord {
  const rows = lists.map(({ name, fields }) => [
    name,
    ownValue(baseline.lists, name)?.map(({ texts }) => shownTexts(fields, texts)),
  ]);
  return { ...shownTexts(fields, baseline.texts), ...(Object.fromEntries(rows) as AnyRecord) };
}

/** The app's default, or the database's. One that stands for "none", such as a zero date or a reference to 0, is not shown. */
export function defaultOf({ column, options, reference }: Field): Stored {
  const own = toStored(options.default, column);
  const literal = literalDefault(column) ?? "";
  const isNone = literal === "" || (literal === "0" && (reference !== undefined || column.form?.count !== undefined));
  const spelt = toStored(literal, column) as string;
  const isShown = !isNone && !literal.startsWith("0000-00") && !misfit(spelt, column);
  return own ?? (isShown ? spelt : null);
}

/** What a new record or row starts with: what its address says, or else the defaults. */
export function startingValues(fields: Field[], given?: URLSearchParams): AnyRecord {
  // A switch that is left off says no.
  const unset = ({ kind, column }: Field) => (kind === "boolean" && needsValue(column) ? "0" : null);
  const start = (field: Field) => given?.get(field.name) ?? defaultOf(field) ?? unset(field);
  return shownTexts(fields, Object.fromEntries(fields.map((field) => [field.name, start(field)])));
}
