import { asDecimal, scaleOf, trimmed } from "./decimal.js";
import { type LocaleSettings, numberFormat } from "./locale.js";

/** The most digits after the point that `Intl` takes in every runtime. */
const MAX_FRACTION = 20;

/** A float has this many digits that mean anything. The rest is noise, as in 0.30000000000000004. */
const FLOAT_DIGITS = 15;

const ROUNDING = /Digits$|^notation$/;

/** Writes a number as the options say, from its exact digits. What rounds to zero has no minus. */
export function roundedNumber(
  settings: LocaleSettings,
  options?: Intl.NumberFormatOptions,
): (decimal: string | number) => string {
  const format = numberFormat(settings, { signDisplay: "negative", ...options });
  // `Intl` takes decimal text, but only within the range of a float.
  return (decimal) => (Number.isFinite(Number(decimal)) ? format.format(decimal as `${number}`) : `${decimal}`);
}

/**
 * Returns a function that writes any number for people, or gives nothing for what is none. Unless the options say how
 * to round, every digit shows. The exception is a float in a style such as a currency, which rounds as that style does.
 */
export function numberWriter(
  settings: LocaleSettings,
  options: Intl.NumberFormatOptions = {},
): (value: unknown) => string | undefined {
  const rounded = roundedNumber(settings, options);
  const whole = roundedNumber(settings, { ...options, maximumFractionDigits: MAX_FRACTION });
  const rounds = Object.keys(options).some((name) => ROUNDING.test(name));
  const hasStyle = options.style === "currency" || options.style === "percent";
  return (value) => {
    const isFloat = typeof value === "number" && !Number.isInteger(value);
    // `Intl` reads a float by its shortest digits too, and sooner than it reads text.
    if (isFloat ? hasStyle && Number.isFinite(value) : Number.isSafeInteger(value))
      return (isFloat || rounds ? rounded : whole)(value as number);
    const decimal = asDecimal(isFloat && !hasStyle ? value.toPrecision(FLOAT_DIGITS) : value);
    if (decimal === undefined) return undefined;
    if (rounds) return rounded(decimal);
    if (scaleOf(trimmed(decimal)) <= MAX_FRACTION) return whole(decimal);
    const long = numberFormat(settings, { ...options, maximumFractionDigits: 1, numberingSystem: "latn" });
    const [integer, fraction] = trimmed(decimal).split(".");
    return long
      .formatToParts(`${integer}.1` as `${number}`)
      .map(({ type, value }) => (type === "fraction" ? fraction : value))
      .join("");
  };
}

/** The mark between a number's whole part and its fraction, where its digits are Latin. */
export function decimalMark(settings: LocaleSettings): string {
  const parts = numberFormat(settings, { numberingSystem: "latn" }).formatToParts(0.5);
  return parts.find(({ type }) => type === "decimal")?.value ?? ".";
}
