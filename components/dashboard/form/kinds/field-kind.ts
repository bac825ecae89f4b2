import type { Element } from "../../../../core/index.js";
import type { LocaleSettings } from "../../values/locale.js";
import type { Option } from "../../values/options.js";
import type { Parsed } from "../../values/parsed.js";
import type { SingleField } from "../form-spec.js";

/** The fields of some types. */
export type FieldOf<Type> = SingleField & { type?: Type };

/** What a kind needs to know, beside the field and its texts. */
export interface Setting extends LocaleSettings {
  /** The name of the control. */
  name: string;
  /** The field's options by their keys. Those of a picker are the ones that it has found. */
  options: ReadonlyMap<string, Option>;
  /** The stored value, as far as it is known. */
  stored?: unknown;
}

/** A value, or an error. `otherwise` is the same value as another type, for a schema that refuses the first. */
export type Reading = Parsed & { otherwise?: unknown };

/** How one type of field shows a value and reads it back. */
export interface FieldKind<Field = SingleField> {
  /** For one with several controls, what follows its name in theirs. Its texts are then one for each, in this order. */
  endings?(field: Field): string[];
  /** The texts that stand for a stored value in the control. */
  write(value: unknown, field: Field, setting: Setting): string[];
  /** The value of the texts that were posted. It is `undefined` for a control that is empty. */
  read(texts: readonly string[], field: Field, setting: Setting): Reading;
  control(texts: readonly string[], field: Field, setting: Setting): Element;
  /**
   * A stored value as the schema should get it, or nothing if it is not of this kind. Where reading the control would
   * give something else, such as text without its spaces, the form carries this along for an untouched save.
   */
  exact?(value: unknown, field: Field, setting: Setting): unknown;
}
