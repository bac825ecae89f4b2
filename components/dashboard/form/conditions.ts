// Fields that apply only for some value of another. `conditions.client.ts` hides them by the same rule.
import { component, type Content, type Scope } from "../../../core/index.js";
import { input } from "../../../core/tags/html.js";
import { Help, Words } from "../../index.js";
import { CONDITIONS_FILES, styledWith } from "../assets.js";
import { say } from "../say.js";
import { asPosted, optionKey, optionsByKey } from "../values/options.js";
import { type FieldSpec, isSecret, type RowsField, type SingleField } from "./form-spec.js";
import { kindOf } from "./kinds/by-type.js";
import { isMet, type Test } from "./condition-test.js";
import { rowsOf, type Slot, textsIn, type TextsOf } from "./slots.js";

/** A slot, or a list of rows. */
export interface Place {
  name: string;
  key: string;
  field: FieldSpec;
  list?: RowsField | undefined;
}

type Fields = ReadonlyMap<string, FieldSpec>;

interface Condition {
  on: Slot;
  values: unknown[];
  /** The texts of which its control must have one. "" is for an empty control. */
  texts: string[];
}

/** In a row, a name is first that of a field of the same row. */
function otherSlot({ name, key, field, list }: Place, other: string, fields: Fields): Slot {
  if (list && Object.hasOwn(list.fields, other))
    return { name: name.slice(0, -key.length) + other, key: other, field: list.fields[other] as SingleField, list };
  const found = fields.get(other);
  if (!found) throw new TypeError(`The field "${field.label}" depends on "${other}", which the form does not have.`);
  if (found.type === "rows") throw new TypeError(`The field "${field.label}" cannot depend on the rows "${other}".`);
  return { name: other, key: other, field: found };
}

function ownConditions(place: Place, fields: Fields): Condition[] {
  return Object.entries(place.field.when ?? {}).map(([other, wanted]) => {
    const on = otherSlot(place, other, fields);
    const kind = kindOf(on.field);
    if (kind.endings || isSecret(on.field) || on.field.type === "file")
      throw new TypeError(`The field "${place.field.label}" cannot depend on a field of the type "${on.field.type}".`);
    const values = [wanted].flat();
    const options = "options" in on.field ? optionsByKey(on.field.options) : undefined;
    const odd = values.find((value) => value !== null && options?.has(optionKey(value)) === false);
    if (odd !== undefined)
      throw new TypeError(`The field "${place.field.label}" waits for "${odd}", which is no option of "${other}".`);
    const setting = { name: on.name, options: new Map() };
    return { on, values, texts: values.map((value) => kind.write(value, on.field, setting)[0] ?? "") };
  });
}

/** Its own, and those of the fields that it depends on: one that is hidden decides nothing. */
function conditionsOf(place: Place, fields: Fields, trail: string[] = []): Condition[] {
  if (trail.includes(place.name))
    throw new TypeError(`The fields ${trail.join(", ")} depend on each other in a circle.`);
  return ownConditions(place, fields).flatMap((one) => [one, ...conditionsOf(one.on, fields, [...trail, place.name])]);
}

/** Whether a field applies, with what was posted. */
export function applies(place: Place, fields: Fields, textsOf: TextsOf): boolean {
  const postedFor = ({ name, field }: Slot) => textsOf(field.attributes?.disabled === true ? disabledName(name) : name);
  return conditionsOf(place, fields).every(({ on, texts }) => isMet(postedFor(on), texts));
}

/** A disabled control is not posted. If others depend on it, a hidden input of this name has its value. */
const disabledName = (name: string) => `bk-disabled.${name}`;

/** The input that has a digest of what a field was shown with. The script disables it. */
export const shownName = (name: string) => `bk-shown.${name}`;

export function slotsAt({ name, key, field }: Place, textsOf: TextsOf): Slot[] {
  return field.type === "rows" ? rowsOf(name, field, textsOf).flatMap(({ slots }) => slots) : [{ name, key, field }];
}

/** FNV-1a of the texts that are not empty. It only tells a change, and guards nothing. */
export function digestOf(place: Place, textsOf: TextsOf): string {
  const texts = slotsAt(place, textsOf).flatMap((slot) => textsIn(slot, textsOf).filter(Boolean).map(asPosted).sort());
  let hash = 0x811c9dc5;
  for (const letter of texts.join("\0")) hash = Math.imul(hash ^ (letter.codePointAt(0) as number), 0x01000193);
  return (hash >>> 0).toString(36);
}

function valueText({ on, values }: Condition, scope: Scope): string {
  const options = "options" in on.field ? optionsByKey(on.field.options) : undefined;
  const named = (value: unknown) =>
    value === null || typeof value === "boolean"
      ? say(value === null ? "notSet" : value ? "yes" : "no")(scope)
      : (options?.get(optionKey(value))?.label ?? optionKey(value));
  return new Intl.ListFormat(scope.get(Words).language ?? "en", { type: "disjunction" }).format(values.map(named));
}

const Marker = /* @__PURE__ */ component<string, "input">("input[type=hidden]", {
  requires: /* @__PURE__ */ styledWith(CONDITIONS_FILES),
});

/** What goes last in a field that has conditions. Without JavaScript the field always shows, and says when it counts. */
export function conditionMarks(place: Place, fields: Fields, textsOf: TextsOf): Content[] {
  if (!place.field.when) return [];
  const conditions = conditionsOf(place, fields);
  const tests = conditions.map(({ on, texts }): Test => [on.key, texts, on.list !== undefined]);
  const name = shownName(place.name);
  const note = (one: Condition) => (scope: Scope) =>
    say("onlyIf", { field: one.on.field.label, value: valueText(one, scope) })(scope);
  return [
    ownConditions(place, fields).map((one) => Help({ class: "bk-without-script" }, note(one))),
    disabledInputs(place, fields, textsOf),
    Marker({ name, value: digestOf(place, textsOf), "data-bk-when": JSON.stringify(tests) }),
  ];
}

export function disabledInputs(place: Place, fields: Fields, textsOf: TextsOf): Content {
  return conditionsOf(place, fields)
    .filter(({ on }) => on.field.attributes?.disabled === true)
    .map(({ on }) => textsOf(on.name).map((value) => input({ type: "hidden", name: disabledName(on.name), value })));
}
