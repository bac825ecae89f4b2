import { Input } from "../../../index.js";
import { say } from "../../say.js";
import { asDecimal, exactNumber, scaleOf } from "../../values/decimal.js";
import { numberFormat } from "../../values/locale.js";
import type { Parsed } from "../../values/parsed.js";
import { decimalMark } from "../../values/show-number.js";
import { plainText } from "../../values/text.js";
import {
  currencySymbol,
  parseDecimal,
  parseHtmlNumber,
  typeDecimal,
  withoutCurrency,
} from "../../values/typed-number.js";
import type { SingleField } from "../form-spec.js";
import { WithUnit } from "../with-unit.js";
import type { FieldKind, Setting } from "./field-kind.js";
import { limitError } from "./limits.js";
import { tidied } from "./text.js";

type MoneyField = SingleField & { type: "money"; currency: string };

/** Whether the app has asked for the browser's own control, whose text is the same in every locale. */
function isNative({ attributes }: SingleField): boolean {
  return attributes?.type === "number" || attributes?.type === "range";
}

const hasSteppers = (field: SingleField) => "steppers" in field && field.steppers === true;

function write(value: unknown, field: SingleField, setting: Setting): string[] {
  const decimal = asDecimal(value);
  if (decimal === undefined) return [plainText(value)];
  return [isNative(field) ? decimal : typeDecimal(decimal, setting)];
}

function readDecimal(text: string | undefined, field: SingleField, setting: Setting): Parsed<string | undefined> {
  if (text === undefined) return { value: undefined };
  const decimal = isNative(field) ? parseHtmlNumber(text) : parseDecimal(text, setting);
  // The buttons keep to the limits, so a number that is typed does too.
  const error = hasSteppers(field) && limitError(Number(decimal.value), field.attributes ?? {});
  return error ? { error } : decimal;
}

// Not `type=number`: a browser guesses at what is typed into that, or drops it without a word.
function control([value]: readonly string[], field: SingleField, setting: Setting) {
  const { attributes } = field;
  const steppers = hasSteppers(field);
  const mark = isNative(field) ? "." : setting.locale === undefined ? "" : decimalMark(setting);
  // An iPhone's keys for decimals have no minus.
  const isNeverNegative = Number.parseFloat(plainText(attributes?.min)) >= 0;
  return Input(
    { inputmode: isNeverNegative ? "decimal" : undefined, value },
    steppers && { steppers, "data-bk-mark": mark },
  );
}

export const NUMBER: FieldKind = {
  exact: (value, field) => (hasSteppers(field) && typeof value === "number" ? value : undefined),
  write,
  control,
  read(texts, field, setting) {
    const decimal = readDecimal(tidied(texts), field, setting);
    if (decimal.value === undefined) return decimal;
    const value = exactNumber(decimal.value);
    return value === undefined ? { error: say("tooManyDigits") } : { value };
  },
};

export const DECIMAL: FieldKind = {
  write,
  control,
  exact: asDecimal,
  read(texts, field, setting) {
    const decimal = readDecimal(tidied(texts), field, setting);
    return { ...decimal, otherwise: decimal.value && exactNumber(decimal.value) };
  },
};

function digitsOf({ currency }: MoneyField, setting: Setting): number {
  return numberFormat(setting, { style: "currency", currency }).resolvedOptions().minimumFractionDigits ?? 0;
}

export const MONEY: FieldKind<MoneyField> = {
  exact: asDecimal,
  write(value, field, setting) {
    const decimal = asDecimal(value);
    const missing = decimal === undefined ? 0 : digitsOf(field, setting) - scaleOf(decimal);
    const padded = missing > 0 ? `${decimal}${decimal?.includes(".") ? "" : "."}${"0".repeat(missing)}` : value;
    return write(padded, field, setting);
  },
  read: ([text = ""], field, setting) => DECIMAL.read([withoutCurrency(text, field.currency, setting)], field, setting),
  control: (texts, field, setting) => WithUnit(control(texts, field, setting), currencySymbol(field.currency, setting)),
};
