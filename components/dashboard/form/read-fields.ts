// From what was posted to the schema's value, or to a message for each field.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { say } from "../say.js";
import { carriedSettings, firstSettings } from "../values/locale.js";
import type { FormError } from "../values/parsed.js";
import { applies, digestOf, type Place, shownName, slotsAt } from "./conditions.js";
import { isEnabled } from "./entered.js";
import { type FieldSpec, type FormSpec, isSecret, type RowsField } from "./form-spec.js";
import { isUntouched } from "./kept.js";
import { kindOf } from "./kinds/by-type.js";
import { filesIn } from "./kinds/files.js";
import { isLeftAlone, type Post, readSlot } from "./read-slot.js";
import { findPicked, type SettingOf, slotSettings } from "./slot-settings.js";
import {
  removalsName,
  type Row,
  rowsOf,
  type Slot,
  slotsOf,
  storedValues,
  textsIn,
  type TextsOf,
  valueAt,
} from "./slots.js";
import { type Entry, GROUP, nestedNames, type Path, pathKey, pathOf, validate } from "./validate.js";

type NamedEntry = Entry & { name: string; isSecret?: boolean };

/** The rows that count: not those that were removed, nor new ones with nothing in them but what they started with. */
function filledRows(name: string, field: RowsField, { posted, textsOf }: Post, settingOf: SettingOf): Row[] {
  const removed = new Set(textsOf(removalsName(name)));
  const hasContent = (slot: Slot) => {
    const texts = textsIn(slot, textsOf).filter((text) => text.trim());
    const hasFile = filesIn(posted, slot.name).length > 0;
    const start = valueAt(field.newRow, slot.key);
    return hasFile || (texts.length > 0 && !isUntouched(texts, start, slot.field, settingOf(slot)));
  };
  return rowsOf(name, field, textsOf).filter(
    ({ id, slots }) => !removed.has(id) && (!id.startsWith("n") || slots.filter(isEnabled).some(hasContent)),
  );
}

/** For each object whose fields are all empty, an entry that lets the whole of it be `null` or left out. */
function emptyGroups(entries: readonly NamedEntry[]): NamedEntry[] {
  const groups = new Map<string, NamedEntry | undefined>();
  for (const { path, value } of entries) {
    const parent = path.slice(0, -1);
    if (typeof parent.at(-1) !== "string" || typeof path.at(-1) === "number") continue;
    const key = pathKey(parent);
    const isEmpty = value === undefined && (!groups.has(key) || groups.get(key) !== undefined);
    groups.set(
      key,
      isEmpty ? { name: parent.join("."), path: parent, value: GROUP, others: [null, undefined] } : undefined,
    );
  }
  return [...groups.values()].filter((group) => group !== undefined);
}

/** Adds the schema's messages, each under the name of the field that it is nearest to. */
function addIssues(
  issues: readonly StandardSchemaV1.Issue[],
  entries: NamedEntry[],
  errors: Map<string, FormError>,
): void {
  const byPath = new Map(entries.map((entry) => [pathKey(entry.path), entry]));
  const secrets = entries.flatMap(({ isSecret, value }) => (isSecret && value ? `"${value as string}"` : []));
  for (const issue of issues) {
    const path = pathOf(issue);
    const entry = path.map((_, end) => byPath.get(pathKey(path.slice(0, end + 1)))).findLast(Boolean);
    const name = entry?.name ?? path[0] ?? "";
    if (errors.has(name)) continue;
    // What a schema says of a missing value, unless it has a message of its own, is meant for programmers.
    const isMissing = (entry?.value ?? undefined) === undefined && /received (undefined|null)/.test(issue.message);
    // Some schemas quote what they were given.
    errors.set(
      name,
      isMissing ? say("required") : secrets.reduce((text, secret) => text.replaceAll(secret, "…"), issue.message),
    );
  }
}

/** Without JavaScript, a field that does not apply can be typed into. The form that comes back has a new digest. */
function wasFilledInVain(place: Place, { posted, textsOf }: Post): boolean {
  const [shown] = textsOf(shownName(place.name));
  if (shown === undefined) return false;
  const slots = slotsAt(place, textsOf);
  const hasText = slots.some((slot) => textsIn(slot, textsOf).some((text) => text.trim()));
  return (hasText && shown !== digestOf(place, textsOf)) || slots.some(({ name }) => filesIn(posted, name).length > 0);
}

/** Whether a picker's search box was typed in, and the form sent by Enter or Save. It comes back with what that finds. */
function hasNewSearch({ name, field }: Slot, textsOf: TextsOf): boolean {
  const [typed = "", searched = typed] = textsOf(`${name}.q`);
  return field.type === "picker" && typed.trim() !== "" && typed !== searched;
}

/** What a field that does not apply is, for a schema that will not do without it. */
function standInsFor({ name, field }: Place): unknown[] {
  return [null, field.type === "rows" ? [] : kindOf(field).read([], field, { name, options: new Map() }).value];
}

export async function readFields<Schema extends StandardSchemaV1>(
  spec: FormSpec<Schema> & { values?: object | undefined; changesOnly?: boolean | undefined },
  all: ReadonlyMap<string, FieldSpec>,
  post: Post,
): Promise<{ value: StandardSchemaV1.InferOutput<Schema>; errors?: undefined } | { errors: [string, FormError][] }> {
  const { schema } = spec;
  const { textsOf } = post;
  const fields = [...all].filter(([, field]) => isEnabled({ field }));
  const settings = firstSettings(
    carriedSettings((name) => textsOf(name)[0]),
    spec,
  );
  const settingOf = slotSettings(settings, await findPicked(slotsOf(fields, textsOf), textsOf));
  const stored = storedValues(fields, spec.values);
  const nested = await nestedNames(
    schema,
    fields.map(([name]) => name),
  );
  const errors = new Map<string, FormError>();
  const entries: NamedEntry[] = [];
  const isLeftOut = (place: Place, path: Path) => {
    if (applies(place, all, textsOf)) return false;
    if (wasFilledInVain(place, post)) errors.set(place.name, say("doesNotApply"));
    entries.push({ name: place.name, path, value: undefined, others: standInsFor(place) });
    return true;
  };
  const read = (slot: Slot, path: Path) => {
    if (isLeftOut(slot, path)) return;
    if (hasNewSearch(slot, textsOf)) errors.set(slot.name, say("notAnOption"));
    const setting = settingOf(slot, stored.get(slot.name));
    const isCompared = spec.changesOnly && setting.stored !== undefined;
    if (isCompared && isLeftAlone(slot, setting, textsOf)) return;
    const { error, ...entry } = readSlot(slot, setting, post);
    if (error) errors.set(slot.name, error);
    else if (isCompared && entry.blank) Object.assign(entry, { value: null, blank: undefined });
    entries.push({ ...entry, path, name: slot.name, isSecret: isSecret(slot.field) });
  };
  for (const [name, field] of fields) {
    const path = nested.has(name) ? name.split(".") : [name];
    if (field.type !== "rows") {
      read({ name, field, key: name }, path);
      continue;
    }
    if (isLeftOut({ name, field, key: name }, path)) continue;
    const rows = filledRows(name, field, post, settingOf);
    if (field.required && rows.length === 0) errors.set(name, say("required"));
    entries.push({ name, path, value: [] });
    for (const [index, { id, slots }] of rows.entries()) {
      if (spec.changesOnly) entries.push({ name, path: [...path, index, "bk-row"], value: id });
      for (const slot of slots.filter(isEnabled)) read(slot, [...path, index, ...slot.key.split(".")]);
    }
  }

  entries.push(...emptyGroups(entries));
  const result = await validate(schema, entries);
  addIssues(result.issues ?? [], entries, errors);
  return result.issues || errors.size > 0 ? { errors: [...errors] } : { value: result.value };
}
