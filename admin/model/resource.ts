// The app's options, joined with the catalogue.
import type { Options } from "../../components/dashboard/index.js";
import type { Column, ForeignKey, Kind, Table } from "../database/catalogue.js";
import type { ListForm } from "../database/text-lists.js";
import type { FigureOptions } from "./figure-options.js";
import type { AnyRecord, AnyResourceOptions, FieldOptions } from "./options.js";

export interface Field {
  /** As the app spells it, which a plugin may make differ from the column's. */
  name: string;
  label: string;
  column: Column;
  /** That of its column, unless its `type` says more. */
  kind: Kind;
  choices: Options | undefined;
  /** For a list of texts: how it is spelt, and what its items are chosen from. It has no `choices` of its own. */
  list: (ListForm & { choices: Options | undefined }) | undefined;
  reference: Reference | undefined;
  /** Its `type` says that a number is a time, or a text a boolean, and nothing says how they are spelt. */
  isUnspelt: boolean;
  options: FieldOptions<AnyRecord>;
}

export interface Reference {
  foreignKey: ForeignKey;
  target: Resource;
}

/** A resource's `rows` or `links`. */
export interface Nested {
  name: string;
  label: string;
  child: Resource;
  foreignKey: ForeignKey;
}

export interface Figure {
  name: string;
  label: string;
  resource: Resource;
  /** One number, a chart by time, one by a field, the newest records, or a column in another list. */
  shape: "stat" | "times" | "groups" | "latest" | "column";
  /** The fields that it adds up, that must be in the period, that it is split by, and that its `where` names. */
  measured: Field | undefined;
  dated: Field | undefined;
  grouped: Field | undefined;
  narrowed: Field[];
  options: FigureOptions<AnyRecord>;
}

export interface Resource {
  name: string;
  label: string;
  table: Table;
  fields: Field[];
  title: Field[];
  nested: Nested[];
  figures: Figure[];
  /** The records that must be within reach for one of these to be. */
  parents: Reference[];
  /** False for a table that is only among another's `links`. */
  hasPages: boolean;
  options: AnyResourceOptions;
}

export interface Model {
  resources: Resource[];
  foreignKeys: ForeignKey[];
}

/** Whether a form has a control for such a value. */
export function isWritable({ key }: Table, { column, kind, list, reference, isUnspelt, options }: Field): boolean {
  const isFilledIn = options.onSave !== undefined || (options.onCreate !== undefined && key.includes(column));
  return (
    !column.isAutomatic &&
    !isFilledIn &&
    !isUnspelt &&
    (reference !== undefined || list !== undefined || (kind !== "binary" && kind !== "other"))
  );
}

/** Whether it is a number that names something. It is searched for, and has no separators between its thousands. */
export function isNamingNumber({ key }: Table, { column, kind, label, options }: Field): boolean {
  const looksLikeOne = key.includes(column) || /\b(id|year|zip|code|no|number)$/i.test(label);
  return kind === "integer" && options.type === undefined && looksLikeOne;
}
