import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Content } from "../../../core/index.js";
import type { FormSpec, FormState } from "./form-spec.js";

type Name<Schema extends StandardSchemaV1> = keyof FormSpec<Schema>["fields"] & string;

/** A form with what to show in it. */
export interface FormView<Schema extends StandardSchemaV1> extends FormSpec<Schema>, FormState {
  /** The values to start from, such as a stored record. What was `entered` overrides them. */
  values?: { readonly [Key in Name<Schema>]?: unknown } | undefined;
  /** Arranges the fields your own way. Default: all of them, in order and in their `sections`. Hidden ones are there either way. */
  layout?: (field: (name: Name<Schema>) => Content) => Content;
  /** Whether the browser asks before changes are left unsaved. Default: yes, unless the form has a password. */
  warnUnsaved?: boolean | undefined;
  /** Who is filling it in, such as a user's id. If `draftCookie` says that its save failed, they get their input back. */
  draftOwner?: string | undefined;
}
