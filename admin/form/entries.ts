// Reads what a visitor changed, and checks it against the catalogue and the app's schemas.
import { type FormState, readForm } from "../../components/dashboard/index.js";
import { needsValue, type Stored } from "../database/catalogue.js";
import { inStoredUnit } from "../database/cents.js";
import { literalDefault } from "../database/expressions.js";
import { misfit } from "../database/fits.js";
import { plainText, spell } from "../database/stored-forms.js";
import { strayIn } from "../database/strays.js";
import type { AnyRecord } from "../model/options.js";
import type { Field } from "../model/resource.js";
import { type RequestContext, say } from "../records/context.js";
import { isConcealed } from "../records/gate.js";
import { type Baseline, defaultOf, ownValue, valuesOf } from "./baseline.js";
import { ANYTHING, formSpec } from "./controls.js";
import type { Plan } from "./plan.js";

export type Entered = Map<Field, Stored>;

/** A row's `id` is its place in the baseline, or starts with "n" if it is new. */
export interface Entry {
  values: Entered;
  lists: Map<string, { id: string; values: Entered }[]>;
}

/** With no `text`, a new row takes its default. */
type Checked = { text?: Stored; problem?: undefined } | { problem: string };

/** A field's own schema gets a number for a number, where that loses nothing. */
async function throughSchema({ kind, options: { schema, type } }: Field, given: unknown) {
  const isNumber = kind === "float" || (kind === "integer" && Number.isSafeInteger(Number(given)));
  if (!schema || given === null) return { value: given };
  const result = await schema["~standard"].validate(isNumber ? Number(given) : given);
  // A decimal is given as text first, since only that has all its digits.
  const isExact = (kind === "decimal" || type === "money") && (given as string).replace(/\D/g, "").length <= 15;
  const wantsNumber = isExact && result.issues?.some(({ message }) => /expected number/i.test(message));
  return wantsNumber ? schema["~standard"].validate(Number(given)) : result;
}

/** Where a field is left empty: in a record that is stored, or in a new one, whose form showed its default. */
type Place = "stored" | "new";

function emptied(context: RequestContext, field: Field, place: Place): Checked {
  const { column, kind, options } = field;
  const wasCleared = place === "stored" || defaultOf(field) !== null;
  const hasDefault = [column.fallback, options.default, options.onCreate].some((one) => one !== undefined);
  if (!wasCleared && (hasDefault || column.isNullable)) return {};
  if (column.isNullable) return { text: null };
  const literal = literalDefault(column);
  if (literal === "" || (options.required === false && kind === "text" && !field.reference)) return { text: "" };
  if (place !== "stored") return {};
  return options.required === false && literal !== undefined
    ? { text: literal }
    : { problem: say(context, "required") };
}

function storedText({ column, choices, reference }: Field, value: object): string | undefined {
  // A choice is offered as it is stored.
  if (reference ?? choices) return plainText(value);
  return column.form?.places ? inStoredUnit(plainText(value), column) : spell(value, column);
}

/** With no items it is an empty list, unless a new record has something else to start with. */
function checkList(context: RequestContext, field: Field, items: string[], place: Place): Checked {
  const { column, list, options } = field;
  const takesDefault =
    place === "new" && defaultOf(field) === null && (!needsValue(column) || options.onCreate !== undefined);
  if (items.length === 0 && takesDefault) return {};
  const limit = options.maxLength ?? Infinity;
  if (items.some((item) => [...item].length > limit)) return { problem: say(context, "tooLong", { limit }) };
  if (items.some((item) => item.includes("\0"))) return { problem: say(context, "notAccepted") };
  return { text: list?.write(items) ?? null };
}

async function check(context: RequestContext, field: Field, given: unknown, place: Place): Promise<Checked> {
  const { column, options } = field;
  const result = await throughSchema(field, given);
  if (result.issues) return { problem: result.issues[0]?.message ?? say(context, "notAccepted") };
  if (field.list) return checkList(context, field, [result.value ?? []].flat().map(plainText), place);
  if (result.value === null || result.value === undefined) return emptied(context, field, place);
  const text = storedText(field, result.value);
  if (column.form?.places && text?.includes(".")) return { problem: say(context, "tooManyDigits") };
  if (text === undefined || (strayIn(text) && !field.reference)) return { problem: say(context, "notAccepted") };
  // These are no values of the column's own type, and are looked up when they are saved.
  if (strayIn(text) || isConcealed(context, field)) return { text };
  const limit = Math.min(options.maxLength ?? Infinity, column.maxLength ?? Infinity);
  if (text.length > limit && [...text].length > limit) return { problem: say(context, "tooLong", { limit }) };
  const word = misfit(text, column);
  if (word) return { problem: say(context, word) };
  return options.type === "email" && !/^[^@\s]+@[^@\s]+$/.test(text)
    ? { problem: say(context, "notAccepted") }
    : { text };
}

/** In a row, `readForm` takes the dots of a name for a path. `undefined` means that the field was not read. */
function entryIn(given: AnyRecord, name: string): unknown {
  const step = (from: unknown, key: string) => ownValue(Object(from) as AnyRecord, key);
  return Object.hasOwn(given, name) ? (given[name] ?? null) : name.split(".").reduce(step, given);
}

/** It has an `entry` only if that can be saved. */
export async function readEntries(
  context: RequestContext,
  plan: Plan,
  spec: Awaited<ReturnType<typeof formSpec>>,
  baseline: Baseline,
  { checks = true } = {},
): Promise<{ entered: FormState["entered"]; errors: NonNullable<FormState["errors"]>; entry?: Entry }> {
  // The last that the schema is given is all that could be read. So its faults show along with the form's own.
  let read: AnyRecord | undefined;
  const validate = (value: unknown) => ({ value: (read = value as AnyRecord) });
  const schema = { "~standard": { ...ANYTHING["~standard"], validate } } as typeof spec.schema;
  const result = await readForm(
    { ...spec, schema, values: valuesOf(plan, baseline), changesOnly: true },
    context.request,
  );
  const errors = new Map(Object.entries(result.ok ? {} : result.errors));
  if (!read || !checks) return { entered: result.entered, errors: {} };

  async function checkAll(fields: Field[], given: AnyRecord, place: Place, prefix = ""): Promise<Entered> {
    const values: Entered = new Map();
    for (const field of fields) {
      const value = entryIn(given, field.name);
      if (errors.has(prefix + field.name) || (place === "stored" && value === undefined)) continue;
      const checked = await check(context, field, value ?? null, place);
      if (checked.problem !== undefined) errors.set(prefix + field.name, checked.problem);
      else if (checked.text !== undefined) values.set(field, checked.text);
    }
    return values;
  }

  const entry: Entry = {
    values: await checkAll(plan.fields, read, plan.isNew ? "new" : "stored"),
    lists: new Map(),
  };
  for (const { name, fields } of plan.lists) {
    const rows = [];
    for (const row of (ownValue(read, name) ?? []) as AnyRecord[]) {
      const id = row["bk-row"] as string;
      rows.push({ id, values: await checkAll(fields, row, id.startsWith("n") ? "new" : "stored", `${name}.${id}.`) });
    }
    entry.lists.set(name, rows);
  }
  return { entered: result.entered, errors: Object.fromEntries(errors), ...(errors.size === 0 && { entry }) };
}
