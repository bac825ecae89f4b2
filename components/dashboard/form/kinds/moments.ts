import { Input } from "../../../index.js";
import { say } from "../../say.js";
import { asDay, asInstant, isDay, isoInstant } from "../../values/moment.js";
import { asClockTime, parseClockTime } from "../../values/clock-time.js";
import { plainText } from "../../values/text.js";
import { checkYear, isEarly, parseDay, parseInstant, typeInstant } from "../../values/typed-moment.js";
import type { Presets } from "../../controls/presets.js";
import { dayInput, localDateRange } from "../date-range.js";
import { WithUnit } from "../with-unit.js";
import type { SingleField } from "../form-spec.js";
import type { FieldKind, FieldOf, Setting } from "./field-kind.js";
import { tidied } from "./text.js";

const dayText = (value: unknown, setting: Setting) => asDay(value, setting) ?? plainText(value);

function readDay(text: string | undefined, { attributes }: SingleField, setting: Setting) {
  const typed = text?.trim();
  return typed ? checkYear(parseDay(typed, setting), typed, attributes?.min) : { value: undefined, error: undefined };
}

export const DATE: FieldKind = {
  write: (value, _, setting) => [dayText(value, setting)],
  read: ([text], field, setting) => readDay(text, field, setting),
  // A stored day that would get a message, such as the year 1 for "none", can stay as it is.
  exact: (value, _, setting) => [dayText(value, setting)].find((day) => isEarly(day) && isDay(day)),
  control: ([value]) => dayInput(value),
};

/** A preset is posted as both its days. Without JavaScript, it has not been copied into them. */
const endsOf = ([from = "", to = "", preset]: readonly string[]) => (preset ? preset.split("/") : [from, to]);

export const DATE_RANGE: FieldKind<FieldOf<"date-range"> & { presets?: Presets; calendar?: boolean }> = {
  endings: ({ presets }) => (presets ? [".from", ".to", ".preset"] : [".from", ".to"]),
  write(value, _, setting) {
    const { from, to } = Object(value) as { from?: unknown; to?: unknown };
    return [dayText(from, setting), dayText(to, setting)];
  },
  read(texts, field, setting) {
    const [first, second] = endsOf(texts);
    const [from, to] = [readDay(first, field, setting), readDay(second, field, setting)];
    const error = from.error ?? to.error;
    if (error) return { error };
    if (field.required && !(from.value && to.value)) return { error: say("required") };
    if (from.value && to.value && to.value < from.value) return { error: say("endsBeforeStart") };
    return { value: (from.value ?? to.value) && { from: from.value, to: to.value } };
  },
  exact(value, field, setting) {
    const [from = "", to = ""] = DATE_RANGE.write(value, field, setting);
    const areDays = [from, to].every((day) => day === "" || isDay(day));
    return areDays && [from, to].some(isEarly) ? { from: from || undefined, to: to || undefined } : undefined;
  },
  control(texts, { presets, calendar }, { locale, timeZone }) {
    const [from, to] = endsOf(texts);
    return localDateRange({ from, to, presets, calendar }, { locale, timeZone });
  },
};

export const TIME: FieldKind = {
  write: (value) => [(asClockTime(value) ?? plainText(value)).replace(/^(\d\d:\d\d)(?::00|(:\d\d))(\.\d+)?$/, "$1$2")],
  read(texts) {
    const text = tidied(texts);
    return text === undefined ? { value: undefined } : parseClockTime(text);
  },
  // A database may also hold a zone, or a length of more than a day.
  exact: (value) => (typeof value === "string" && /^-?\d+:\d\d[\d:.+Z-]*$/.test(value) ? value : asClockTime(value)),
  control([value = ""]) {
    // A picker would drop text that it cannot read, so that is shown as text.
    const fits = value === "" || parseClockTime(value).value === value;
    return Input(fits && { type: "time", step: value.length > 5 ? 1 : undefined }, { value });
  },
};

const isWallClock = (field: object) => "wallClock" in field && field.wallClock === true;
const zoned = (field: object, setting: Setting) => (isWallClock(field) ? { ...setting, timeZone: "UTC" } : setting);

export const DATETIME: FieldKind = {
  write(value, field, setting) {
    const instant = asInstant(value);
    return [instant ? typeInstant(instant, zoned(field, setting)) : plainText(value)];
  },
  read(texts, field, setting) {
    const text = tidied(texts);
    if (text === undefined) return { value: undefined };
    const instant = checkYear(parseInstant(text, zoned(field, setting)), text, field.attributes?.min);
    return { ...instant, otherwise: instant.value && new Date(instant.value) };
  },
  // The control has no fractions of a second, and cannot say which of two equal times is meant when clocks go back.
  exact(value) {
    const instant = asInstant(value);
    return instant && isoInstant(instant);
  },
  control([value], field, { timeZone = "UTC" }) {
    // A picker would drop text that it cannot read, so that is shown as text.
    const fits =
      !value || (/^(?!0000)\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/.test(value) && asInstant(value) !== undefined);
    const step = /T\d\d:\d\d:/.test(value ?? "") ? 1 : undefined;
    const input = Input(fits && { type: "datetime-local", step }, { value });
    return isWallClock(field) ? input : WithUnit(input, timeZone.replaceAll("_", " "));
  },
};
