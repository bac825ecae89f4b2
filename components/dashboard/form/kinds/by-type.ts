import type { SingleField } from "../form-spec.js";
import { CHOICE } from "./choices.js";
import { COLOR } from "./color.js";
import type { FieldKind } from "./field-kind.js";
import { FILE } from "./files.js";
import { DATE, DATE_RANGE, DATETIME, TIME } from "./moments.js";
import { DECIMAL, MONEY, NUMBER } from "./numbers.js";
import { RATING, SLIDER } from "./scales.js";
import { CODE, PASSWORD } from "./secrets.js";
import { HIDDEN, JSON_FIELD, TAGS, TEXT } from "./text.js";
import { THREE_STATE, TOGGLE } from "./toggles.js";

const KINDS: Record<NonNullable<SingleField["type"]>, FieldKind<never>> = {
  text: TEXT,
  email: TEXT,
  url: TEXT,
  tel: TEXT,
  textarea: TEXT,
  password: PASSWORD,
  "one-time-code": CODE,
  color: COLOR,
  hidden: HIDDEN,
  json: JSON_FIELD,
  tags: TAGS,
  number: NUMBER,
  decimal: DECIMAL,
  money: MONEY,
  slider: SLIDER,
  rating: RATING,
  time: TIME,
  date: DATE,
  datetime: DATETIME,
  "date-range": DATE_RANGE,
  checkbox: TOGGLE,
  switch: TOGGLE,
  "three-state": THREE_STATE,
  select: CHOICE,
  searchable: CHOICE,
  radios: CHOICE,
  segmented: CHOICE,
  checkboxes: CHOICE,
  picker: CHOICE,
  file: FILE,
};

/** How a field is shown and read. */
export function kindOf(field: SingleField): FieldKind {
  const { type = "text" } = field;
  if ((type as string) === "rows")
    throw new TypeError(`The rows "${field.label}" are inside other rows, which a form cannot show.`);
  // From JavaScript, options with no type are a list to choose from, and any other type is that of an input.
  return "options" in field ? CHOICE : (KINDS[type] ?? TEXT);
}
