import { say } from "../say.js";
import type { FormError } from "../values/parsed.js";
import { isSecret, type SingleField } from "./form-spec.js";
import { isUntouched, keptName, keptValue } from "./kept.js";
import { kindOf } from "./kinds/by-type.js";
import { takesSeveral } from "./kinds/choices.js";
import type { Setting } from "./kinds/field-kind.js";
import { filesIn, readFiles } from "./kinds/files.js";
import type { Posted } from "./parsed-body.js";
import type { ReadOptions } from "./read-body.js";
import { controlNames, type Slot, textsIn, type TextsOf } from "./slots.js";
import type { Entry } from "./validate.js";

/** What was posted, and how much of it to take. */
export interface Post {
  posted: Posted;
  textsOf: TextsOf;
  options: ReadOptions;
}

/** Whether a value is what an empty control gives. */
export function isMissing(value: unknown, { type }: { type?: string | undefined }): boolean {
  if (value === undefined) return true;
  if (type === "three-state" || type === "json") return false;
  return value === false || (Array.isArray(value) && value.length === 0);
}

/** What an empty field stands for. A secret or a file that is not given again stays as it is, as does a field not shown. */
function blankFor(slot: Slot, textsOf: TextsOf): Entry["blank"] {
  const { type } = slot.field;
  const wasShown = type === "radios" || controlNames(slot).some((name) => textsOf(name).length > 0);
  if (!wasShown || isSecret(slot.field) || type === "file") return undefined;
  return { value: null, isGuess: type !== "three-state" && type !== "json" };
}

/** Whether a field still shows this value, or was not on the form at all. */
export function isLeftAlone(slot: Slot, setting: Setting, textsOf: TextsOf): boolean {
  const { field } = slot;
  if (field.type === "file") return false;
  // These post nothing when nothing is ticked.
  const canBeSilent = /^(checkbox|switch|checkboxes|tags)$/.test(field.type ?? "") || takesSeveral(field);
  const wasShown = canBeSilent || controlNames(slot).some((name) => textsOf(name).length > 0);
  return !wasShown || isUntouched(textsIn(slot, textsOf), setting.stored, field, setting);
}

const isChoice = (field: SingleField) => "options" in field || "source" in field;

/** What was posted for one field, as the schema is to get it, or what is wrong with it. */
export function readSlot(
  slot: Slot,
  setting: Setting,
  { posted, textsOf, options }: Post,
): Omit<Entry, "path"> & { error?: FormError } {
  const { name, field } = slot;
  const texts = textsIn(slot, textsOf);
  const kept = keptValue(textsOf(keptName(name)), field, setting);
  const kind = kindOf(field);
  // Only the app's own word on what is stored can widen the options.
  const own = isChoice(field)
    ? setting
    : { ...setting, stored: field.type === "tags" ? kept : (kept ?? setting.stored) };
  const { value, error, otherwise } =
    field.type === "file" ? readFiles(filesIn(posted, name), field, options) : kind.read(texts, field, own);
  const isKept = kept !== undefined && isUntouched(texts, kept, field, setting);
  if (error)
    return isKept && kept !== null && kept !== "" && !isChoice(field) ? { value: kept } : { value: undefined, error };
  if (field.required && isMissing(value, field)) return { value: undefined, error: say("required") };

  const others = otherwise === undefined ? [] : [otherwise];
  // A slider that is required shows a value where none is stored, and that one is saved.
  if (!isKept || (field.required && kept === null))
    return { value, others, blank: value === undefined ? blankFor(slot, textsOf) : undefined };
  if (kept === null || kept === "") return { value, blank: { value: kept, isGuess: false } };
  return { value: kept, others: others.map((other) => sameTypeAs(other, kept)) };
}

/** A kept value as the type that a schema may want in its place. */
function sameTypeAs(model: unknown, kept: unknown): unknown {
  if (model instanceof Date) return new Date(kept as string);
  return Array.isArray(kept) ? kept.map(Number) : model;
}
