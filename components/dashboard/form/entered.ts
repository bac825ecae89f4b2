// What a form needs to be shown again as it was posted.
import { lostFilesName } from "./draft-names.js";
import { type FieldSpec, isSecret } from "./form-spec.js";
import { keptName } from "./kept.js";
import { filesIn } from "./kinds/files.js";
import type { Posted } from "./parsed-body.js";
import { controlNames, INTENT, removalsName, slotsOf, type TextsOf } from "./slots.js";
import { STEP } from "./steps.js";

type Fields = [string, FieldSpec][];

/** A browser does not post a disabled control, and that says nothing about its value. */
export const isEnabled = ({ field }: { field: FieldSpec }) => field.attributes?.disabled !== true;

/** The names of the controls, and of the hidden inputs that have a text. */
export function namesToShowAgain(fields: Fields, textsOf: TextsOf): string[] {
  const lists = fields.flatMap(([name, { type }]) => (type === "rows" ? [name, removalsName(name)] : []));
  const slots = slotsOf(fields, textsOf).filter((slot) => isEnabled(slot) && !isSecret(slot.field));
  const extras = slots.flatMap(({ name }) => [keptName(name), lostFilesName(name), `${name}.q`]);
  return [...lists, ...slots.flatMap(controlNames), ...extras.filter((name) => textsOf(name).length > 0)];
}

export function enteredIn(fields: Fields, posted: Posted, textsOf: TextsOf): Record<string, readonly string[]> {
  const names = [...namesToShowAgain(fields, textsOf), ...[INTENT, STEP].filter((name) => textsOf(name).length > 0)];
  const files = slotsOf(fields, textsOf).flatMap(({ name, field }) => {
    const chosen = field.type === "file" ? filesIn(posted, name).map((file) => file.name) : [];
    return chosen.length > 0 ? [[lostFilesName(name), chosen] as const] : [];
  });
  return Object.fromEntries([...names.map((name) => [name, textsOf(name)] as const), ...files]);
}
