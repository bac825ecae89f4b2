// Sliders and ratings. A stored value that is off the scale is shown as it is, and can be saved untouched.
import { Checkbox } from "../../../index.js";
import { Rating } from "../../controls/rating.js";
import { scaleOf, Slider, topOf } from "../../controls/slider.js";
import { say } from "../../say.js";
import { asDecimal } from "../../values/decimal.js";
import type { Parsed } from "../../values/parsed.js";
import { isEmpty, plainText } from "../../values/text.js";
import { parseDecimal, parseHtmlNumber } from "../../values/typed-number.js";
import type { FieldKind, FieldOf, Setting } from "./field-kind.js";
import { limitError } from "./limits.js";

type SliderField = FieldOf<"slider"> & { min?: number; max?: number; step?: number; range?: boolean; unit?: string };

function asNumber(value: unknown): number | undefined {
  const decimal = asDecimal(value);
  return decimal === undefined ? undefined : Number(decimal);
}

const textOf = (value: unknown) => plainText(asNumber(value) ?? value);
const scaleIn = (field: SliderField) => scaleOf({ ...field.attributes, ...field });

/** Where the thumbs are when there is no value. */
function resting(field: SliderField): string[] {
  const scale = scaleIn(field);
  return (field.range ? [scale.min, topOf(scale)] : [scale.min]).map(textOf);
}

/*
 * A slider cannot be empty, so one that is not required has a checkbox for that. It posts CLEARED if the visitor ticked
 * it, and EMPTY if it came ticked. Without JavaScript it stays ticked when a thumb is moved, and then the thumb counts.
 */
const [EMPTY, CLEARED] = ["empty", "cleared"];

/** The texts of the thumbs, or nothing for no value. */
function thumbsIn(texts: readonly string[], field: SliderField): readonly string[] | undefined {
  const rest = resting(field);
  const [thumbs, box] = [texts.slice(0, rest.length), texts[rest.length]];
  const isAtRest = thumbs.every((text, index) => text !== "" && Number(text) === Number(rest[index]));
  return box === CLEARED || (box === EMPTY && isAtRest) || thumbs.every((text) => text.trim() === "")
    ? undefined
    : thumbs;
}

function readThumb(text: string, field: SliderField, setting: Setting): Parsed<number> {
  const plain = parseHtmlNumber(text);
  const decimal = plain.error ? parseDecimal(text, setting) : plain;
  const error = decimal.error ?? limitError(Number(decimal.value), scaleIn(field));
  return error ? { error } : { value: Number(decimal.value) };
}

export const SLIDER: FieldKind<SliderField> = {
  endings: ({ range }) => (range ? [".from", ".to", ".unset"] : ["", ".unset"]),
  write(value, field) {
    const { from, to } = Object(value) as { from?: unknown; to?: unknown };
    const ends = field.range ? [from, to] : [value];
    const thumbs = resting(field).map((rest, index) => (isEmpty(ends[index]) ? rest : textOf(ends[index])));
    return [...thumbs, ends.every(isEmpty) && !field.required ? EMPTY : ""];
  },
  read(texts, field, setting) {
    const thumbs = thumbsIn(texts, field)?.map((text) => readThumb(text, field, setting));
    const error = thumbs?.find(({ error }) => error)?.error;
    if (error || !thumbs) return error ? { error } : { value: undefined };
    // Without JavaScript, the thumbs can pass each other.
    const [from, to] = thumbs.map(({ value }) => value as number).sort((a, b) => a - b);
    return field.range ? { value: { from, to } } : { value: from, otherwise: textOf(from) };
  },
  exact(value, { range }) {
    const { from, to } = Object(value) as { from?: unknown; to?: unknown };
    const ends = { from: asNumber(from), to: asNumber(to) };
    return range ? ((ends.from ?? ends.to) === undefined ? undefined : ends) : asNumber(value);
  },
  control(texts, field, { name }) {
    const { min, max, step } = scaleIn(field);
    const thumbs = thumbsIn(texts, field);
    const [from, to] = thumbs ?? [];
    const box = { name: `${name}.unset`, value: thumbs ? CLEARED : EMPTY, checked: !thumbs };
    return Slider(
      field.range ? { from, to } : from,
      { min, max, step: step || "any" },
      field.unit,
      !field.required && Checkbox(box, { disabled: field.attributes?.disabled }, say("notSet")),
    );
  },
};

type RatingField = FieldOf<"rating"> & { max?: number };

export const RATING: FieldKind<RatingField> = {
  write: (value) => [textOf(value)],
  read([text = ""], { attributes, max = Number(attributes?.max ?? 5) }) {
    if (text === "") return { value: undefined };
    return /^[1-9]\d*$/.test(text) && Number(text) <= max
      ? { value: Number(text), otherwise: text }
      : { error: say("notAnOption") };
  },
  exact: asNumber,
  control: ([text], { max }) => Rating(asNumber(text), { max }),
};
