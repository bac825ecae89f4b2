import { option } from "../../../../core/tags/html.js";
import { Checkbox, Checkboxes, is, Radio, Radios, Select } from "../../../index.js";
import { Segmented } from "../../controls/segmented.js";
import { say } from "../../say.js";
import { asPosted, type Option, optionKey } from "../../values/options.js";
import { plainText } from "../../values/text.js";
import { severalOptions } from "../chosen-options.js";
import type { SingleField } from "../form-spec.js";
import { SearchableSelect } from "../searchable-select.js";
import type { FieldKind, Setting } from "./field-kind.js";
import { asNumber } from "./text.js";

/** Whether its control lets several options or files be chosen. */
export function takesSeveral(field: SingleField): boolean {
  const { type = "text", attributes } = field;
  if (!/^(select|searchable|picker|file)$/.test(type) && !("options" in field)) return false;
  const isMultiple = ("multiple" in field && field.multiple === true) || Boolean(attributes?.multiple);
  return type === "checkboxes" || (isMultiple && type !== "radios" && type !== "segmented");
}

const listOf = (value: unknown): unknown[] => [value ?? []].flat();
const keysIn = (texts: readonly string[]) => new Set(texts.filter((text) => text !== "").map(asPosted));

/** The options, after the chosen values that are not among them. A browser would drop those without a word. */
export function withUnlisted(texts: readonly string[], options: Setting["options"]): Option[] {
  const unlisted = [...keysIn(texts)].filter((key) => !options.has(key));
  return [...unlisted.map((value) => ({ value, label: value })), ...options.values()];
}

export const CHOICE: FieldKind = {
  write: (value) => listOf(value).map(plainText),

  read(texts, field, { options, stored }) {
    const kept = new Map(listOf(stored).map((value) => [optionKey(value), value]));
    const chosen = [...keysIn(texts)].map((key) => options.get(key)?.value ?? kept.get(key));
    if (chosen.includes(undefined)) return { error: say("notAnOption") };
    // The keys of a map are text, whatever they were written as.
    const numbers = chosen.map(asNumber);
    const otherwise = chosen.length === 0 || numbers.includes(undefined) ? undefined : numbers;
    return takesSeveral(field) ? { value: chosen, otherwise } : { value: chosen[0], otherwise: otherwise?.[0] };
  },

  // A browser posts several choices in the order of the options.
  exact(value, field, { options }) {
    if (!takesSeveral(field)) return value === "" ? value : undefined;
    const values = listOf(value).map((one) => options.get(optionKey(one))?.value);
    return values.includes(undefined) ? undefined : values;
  },

  control(texts, field, setting) {
    const keys = keysIn(texts);
    const options = withUnlisted(texts, setting.options);
    const isChosen = (value: unknown) => keys.has(optionKey(value));
    if (field.type === "segmented") {
      // A radio button cannot be cleared, so none is one of the choices.
      const none = !field.required && Radio({ value: "", checked: keys.size === 0 }, say("notSet"));
      return Segmented(
        options.map(({ value, label }) => Radio({ value, checked: isChosen(value) }, label)),
        none,
      );
    }
    if (field.type === "radios" || field.type === "checkboxes") {
      const Choice = field.type === "radios" ? Radio : Checkbox;
      const choices = options.map(({ value, label }) => Choice({ value, checked: isChosen(value) }, label));
      return field.type === "radios" ? Radios(choices) : Checkboxes(choices);
    }
    const multiple = takesSeveral(field);
    if (multiple && field.type !== "select") {
      const content = severalOptions(options, keys, setting.name, field.attributes?.disabled === true);
      return SearchableSelect(is("fullwidth"), { multiple, size: Math.min(options.length, 6) }, content);
    }
    return (field.type === "select" ? Select : SearchableSelect)(
      is("fullwidth"),
      { multiple, size: multiple ? Math.min(options.length, 6) : undefined },
      !multiple && option({ value: "", selected: keys.size === 0 }, say("chooseOption")),
      options.map(({ value, label }) => option({ value, selected: isChosen(value) }, label)),
    );
  },
};
