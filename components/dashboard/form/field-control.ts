import type { Attributes, Content, Element } from "../../../core/index.js";
import { option } from "../../../core/tags/html.js";
import { Checkbox, Checkboxes, FileInput, Input, is, Radio, Radios, Select, Textarea } from "../../index.js";
import type { LocaleSettings } from "../locale.js";
import { listOptions } from "../options.js";
import { isoText, plainText } from "../table/values.js";
import { say } from "../say.js";
import { DateRange, dayInput } from "./date-range.js";
import type { Entered, FieldSpec } from "./form-spec.js";
import { writeNumber } from "./parse-typed.js";
import { SearchableSelect } from "./searchable-select.js";
import { Switch } from "./switch.js";
import { TagsInput } from "./tags-input.js";

/** Stored values, as if a visitor had entered them. */
export function asEntered(name: string, { type }: FieldSpec, value: unknown, settings: LocaleSettings): Entered {
  const day = (given: unknown) => [isoText(given, settings, false) ?? plainText(given)];
  if (type === "date-range") {
    const { from, to } = Object(value) as { from?: unknown; to?: unknown };
    return { [`${name}.from`]: day(from), [`${name}.to`]: day(to) };
  }
  if (type === "checkbox" || type === "switch") return { [name]: value ? ["on"] : [] };
  if (type === "number" && value !== "" && /number|string/.test(typeof value) && Number.isFinite(Number(value)))
    return { [name]: [writeNumber(Number(value))] };
  return { [name]: type === "date" ? day(value) : [value ?? []].flat().map(plainText) };
}

function choiceControl(field: Extract<FieldSpec, { options: unknown }>, value: readonly string[]) {
  const options = listOptions(field.options);
  if (field.type === "radios")
    return Radios(
      { value },
      options.map(({ value, label }) => Radio({ value }, label)),
    );
  if (field.type === "checkboxes")
    return Checkboxes(
      { value },
      options.map(({ value, label }) => Checkbox({ value }, label)),
    );
  const multiple = field.type === "select" && field.multiple;
  return (field.type === "select" ? Select : SearchableSelect)(
    is("fullwidth"),
    { value, multiple, size: multiple ? Math.min(options.length, 6) : undefined },
    !multiple && option({ value: "" }, say("chooseOption")),
    options.map(({ value, label }) => option({ value }, label)),
  );
}

function bareControl(name: string, field: FieldSpec, entered: Entered): Content {
  const texts = (control: string) => (Object.hasOwn(entered, control) && entered[control]) || [];
  const [value] = texts(name);
  if ("options" in field) return choiceControl(field, texts(name));
  switch (field.type) {
    case "checkbox":
    case "switch":
      return (field.type === "switch" ? Switch : Checkbox)({ checked: value !== undefined }, field.label);
    case "tags":
      return TagsInput(texts(name).flatMap((text) => text.split(",")));
    case "date-range":
      return DateRange({ from: texts(`${name}.from`)[0], to: texts(`${name}.to`)[0] });
    case "date":
      return dayInput(value);
    // Not `type=number`: a browser guesses at what is typed into that, or drops it without a word.
    case "number":
      return Input({ inputmode: "decimal", value });
    case "textarea":
      return Textarea({ rows: 3, value });
    case "file":
      return FileInput();
    default:
      return Input({ type: field.type, value: field.type === "password" ? undefined : value });
  }
}

/** The control for a field, with what was entered in it. */
export function fieldControl(name: string, field: FieldSpec, entered: Entered): Element {
  // A list has no one input that could be required.
  const required = field.required && field.type !== "checkboxes" && field.type !== "tags";
  return (bareControl(name, field, entered) as Element).with({ name, required }, field.attributes as Attributes);
}
