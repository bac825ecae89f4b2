// A slot is one field in one place: at the top of a form, or in one of its rows.
import { refusal } from "../refusal.js";
import { fieldsOf, type FieldSpec, type RowsField, type SingleField } from "./form-spec.js";
import { kindOf } from "./kinds/by-type.js";

/** Gives the texts of a control by its name. */
export type TextsOf = (name: string) => readonly string[];

export interface Slot {
  /** The name of its control, such as `lines.0.price`. */
  name: string;
  field: SingleField;
  /** Its name within its row, or within the form. */
  key: string;
  /** The rows that it is in one of. */
  list?: RowsField;
}

/** A stored row's id is its place in the list. That of a new one starts with "n". */
export interface Row {
  id: string;
  slots: Slot[];
}

/** The most rows in one list. */
export const MAX_ROWS = 1000;

/** The control whose value says what a button wants in place of a save: `back`, or `search:` or `add:` and a name. */
export const INTENT = "bk-do";

/** The name of the checkboxes that remove rows from a list. */
export const removalsName = (list: string) => `bk-remove.${list}`;

export function rowOf(list: string, field: RowsField, id: string): Row {
  return {
    id,
    slots: fieldsOf<SingleField>(field).map(([key, own]) => ({
      name: `${list}.${id}.${key}`,
      field: own,
      key,
      list: field,
    })),
  };
}

/** The rows of a list. Each posts its id under the list's own name, which gives their order. */
export function rowsOf(list: string, field: RowsField, textsOf: TextsOf): Row[] {
  return [...new Set(textsOf(list))].map((id) => rowOf(list, field, id));
}

/** Refuses a posted list that no form would have sent. */
export function checkRowIds(list: string, ids: readonly string[]): void {
  if (ids.length > MAX_ROWS) throw refusal(413, `The list "${list}" has more than ${MAX_ROWS} rows.`);
  if (!ids.every((id) => /^n?\d{1,6}$/.test(id)))
    throw refusal(400, `The list "${list}" has a row with a malformed id.`);
}

/** Every slot of a form. */
export function slotsOf(fields: [string, FieldSpec][], textsOf: TextsOf): Slot[] {
  return fields.flatMap(([name, field]) =>
    field.type === "rows" ? rowsOf(name, field, textsOf).flatMap(({ slots }) => slots) : { name, field, key: name },
  );
}

/** The names of a slot's controls. */
export function controlNames({ name, field }: Slot): string[] {
  return (
    kindOf(field)
      .endings?.(field)
      .map((ending) => name + ending) ?? [name]
  );
}

/** The texts of a slot, as its kind takes them. */
export function textsIn(slot: Slot, textsOf: TextsOf): readonly string[] {
  return kindOf(slot.field).endings ? controlNames(slot).map((name) => textsOf(name)[0] ?? "") : textsOf(slot.name);
}

/** What a record has under a name, or at the path that its dots spell. A getter of its class counts. */
export function valueAt(record: unknown, name: string): unknown {
  const read = (from: unknown, key: string) =>
    from === null || from === undefined || (key in Object.prototype && !Object.hasOwn(from, key))
      ? undefined
      : (from as Record<string, unknown>)[key];
  const direct = read(record, name);
  return direct !== undefined || !name.includes(".") ? direct : name.split(".").reduce(read, record);
}

/** The stored value of each slot, by its name. */
export function storedValues(fields: [string, FieldSpec][], values: unknown): Map<string, unknown> {
  const stored = new Map<string, unknown>();
  for (const [name, field] of fields) {
    const value = valueAt(values, name);
    stored.set(name, value);
    if (field.type !== "rows") continue;
    if (!Array.isArray(value ?? [])) throw new TypeError(`The value of the rows "${name}" must be an array.`);
    for (const [index, row] of ((value ?? []) as unknown[]).entries())
      for (const slot of rowOf(name, field, `${index}`).slots) stored.set(slot.name, valueAt(row, slot.key));
  }
  return stored;
}
