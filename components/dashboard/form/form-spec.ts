import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Content, HtmlAttributes } from "../../../core/index.js";
import type { Presets } from "../controls/presets.js";
import type { LocaleSettings } from "../values/locale.js";
import type { OptionSource } from "../values/option-source.js";
import type { Options } from "../values/options.js";
import type { FormError } from "../values/parsed.js";

type Wanted = string | number | boolean | null;

interface FieldBase {
  label: string;
  help?: Content;
  /** Marks the field, and gives a plain message when it is left empty. Without it, an empty one is `null` or left out. */
  required?: boolean;
  /** Takes half the form's width, on screens with the room. */
  half?: boolean;
  /** Shows it only while each of these other fields has this value, or one of these. Otherwise it is left out. */
  when?: Readonly<Record<string, Wanted | readonly Wanted[]>>;
  /** More attributes for the control, such as `placeholder` or `autocomplete`. */
  attributes?: HtmlAttributes["input"] & HtmlAttributes["textarea"];
}

type PlainType =
  | "text"
  | "email"
  | "url"
  | "tel"
  | "password"
  | "textarea"
  | "hidden"
  | "number"
  | "decimal"
  | "date"
  | "datetime"
  | "date-range"
  | "time"
  | "color"
  | "checkbox"
  | "switch"
  | "three-state"
  | "tags";

/** A field with one value. Its `type` says which control it gets, and what kind of value the schema is given. */
export type SingleField = FieldBase &
  (
    | { type?: PlainType }
    | { type: "select" | "searchable"; options: Options; multiple?: boolean }
    | { type: "searchable" | "radios" | "checkboxes" | "segmented"; options: Options }
    | { type: "password"; showable?: boolean }
    // A code has six digits, unless these say otherwise.
    | { type: "one-time-code"; length?: number; letters?: boolean }
    | { type: "number" | "decimal"; steppers?: boolean }
    // With `range`, it has two thumbs, and its value is `{ from, to }`.
    | { type: "slider"; min?: number; max?: number; step?: number; range?: boolean; unit?: string }
    | { type: "rating"; max?: number }
    | { type: "date-range"; presets?: Presets; calendar?: boolean }
    // `wallClock` is for a time that has no zone. It is typed, and given to the schema, as if in UTC.
    | { type: "datetime"; wallClock?: boolean }
    | { type: "picker"; source: OptionSource; multiple?: boolean }
    | { type: "money"; currency: string }
    // `asText` is for a column that holds its JSON as text.
    | { type: "json"; asText?: boolean }
    // One that is `multiple` is always a `Dropzone`, and takes ten files unless `maxFiles` says otherwise.
    | { type: "file"; maxBytes?: number; multiple?: boolean; maxFiles?: number; dropzone?: boolean }
  );

/** A list of rows that each have the same fields, such as an invoice's lines. */
export type RowsField = FieldBase & {
  type: "rows";
  fields: Readonly<Record<string, SingleField>>;
  /** The values that a new row starts with. One that is left at just those is ignored. */
  newRow?: Readonly<Record<string, unknown>> | undefined;
};

/** A field of a form. */
export type FieldSpec = SingleField | RowsField;

type Inner<Value> = Value extends readonly unknown[] | Date | Blob ? never : Value extends object ? Value : never;

/** The names of the properties, and those of their properties after a dot, to three levels. */
type Paths<Input, Depth extends unknown[] = []> = Depth["length"] extends 3
  ? never
  : {
      [Key in keyof Input & string]:
        Key | ([Inner<Input[Key]>] extends [never] ? never : `${Key}.${Paths<Inner<Input[Key]>, [...Depth, 0]>}`);
    }[keyof Input & string];

/** A form: a Standard Schema, such as one from zod or valibot, and a field for each of its properties to be shown. */
export interface FormSpec<Schema extends StandardSchemaV1 = StandardSchemaV1> extends LocaleSettings {
  schema: Schema;
  fields: {
    readonly [
      Name in (keyof StandardSchemaV1.InferInput<Schema> & string) | Paths<StandardSchemaV1.InferInput<Schema>>
    ]?: FieldSpec;
  };
  /** Fields under headings, after those that are in none. A `Wizard` shows one section at a time. */
  sections?: readonly Section[] | undefined;
}

/** Some of a form's fields, by their names. */
export interface Section {
  label: string;
  help?: Content;
  fields: readonly string[];
}

/** What a visitor entered, by the names of the controls. It never holds a password or a file. */
export type Entered = Readonly<Record<string, readonly string[]>>;

/** What a form is shown again with. An error under a name that is no field's shows only in the summary. */
export interface FormState {
  entered?: Entered | undefined;
  errors?: Readonly<Record<string, FormError>> | undefined;
}

export function fieldsOf<Field extends FieldSpec = FieldSpec>({ fields }: { fields: object }): [string, Field][] {
  return Object.entries(fields as Record<string, Field | undefined>).flatMap(([name, field]) =>
    field ? [[name, field]] : [],
  );
}

/** Whether what is entered into it is never written into a page. */
export const isSecret = ({ type }: FieldSpec) => type === "password" || type === "one-time-code";

/** The field itself, or those of its rows. */
export const singlesOf = (field: FieldSpec): SingleField[] =>
  field.type === "rows" ? Object.values(field.fields) : [field];
