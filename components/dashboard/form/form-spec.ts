import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Content, Dynamic, HtmlAttributes } from "../../../core/index.js";
import type { Options } from "../options.js";

interface FieldBase {
  label: string;
  help?: Content;
  /** Marks the field, and gives a plain message when it is left empty. Without it, an empty field is left out. */
  required?: boolean;
  /** Takes half the form's width, on screens with the room. */
  half?: boolean;
  /** More attributes for the control, such as `placeholder` or `autocomplete`. */
  attributes?: HtmlAttributes["input"] & HtmlAttributes["textarea"];
}

/** A field of a form. Its `type` says which control it gets, and what kind of value the schema is given. */
export type FieldSpec = FieldBase &
  (
    | {
        type?:
          | "text"
          | "email"
          | "url"
          | "tel"
          | "password"
          | "textarea"
          | "number"
          | "date"
          | "date-range"
          | "checkbox"
          | "switch"
          | "tags"
          | "file";
      }
    | { type: "select"; options: Options; multiple?: boolean }
    | { type: "searchable" | "radios" | "checkboxes"; options: Options }
  );

/** A form: a Standard Schema, such as one from zod or valibot, and a field for each of its properties to be shown. */
export interface FormSpec<Schema extends StandardSchemaV1 = StandardSchemaV1> {
  schema: Schema;
  fields: { readonly [Name in keyof StandardSchemaV1.InferInput<Schema> & string]?: FieldSpec };
}

/** What is wrong with a field. The kit's own messages are functions, so that they are translated when rendered. */
export type FormError = string | Dynamic<string>;

/** What a visitor entered, by the names of the controls. It never holds a password or a file. */
export type Entered = Readonly<Record<string, readonly string[]>>;

/** What a form is shown again with. An error under a name that is no field's shows only in the summary. */
export interface FormState {
  entered?: Entered | undefined;
  errors?: Readonly<Record<string, FormError>> | undefined;
}

export function fieldsOf({ fields }: { fields: object }): [string, FieldSpec][] {
  return Object.entries(fields as Record<string, FieldSpec | undefined>).flatMap(([name, field]) =>
    field ? [[name, field]] : [],
  );
}
