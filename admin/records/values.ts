// A field's value, as the dashboard's components take it.
import { listOptions } from "../../components/dashboard/internal.js";
import type { Stored } from "../database/catalogue.js";
import { unmarked } from "../database/strays.js";
import type { Field, Resource } from "../model/resource.js";
import { choiceIn } from "./choices.js";
import type { RequestContext } from "./context.js";
import { visibleFields } from "./gate.js";
import type { Row } from "./read.js";

/** The most characters that are shown of binary data. */
const HEX = 32;

/** Stored text, as the dashboard's components take it. */
export function plainValue({ kind, column, choices, reference }: Field, stored: Stored): string | boolean | null {
  if (stored === null || reference || (choices && column.form)) return stored;
  const text = column.form?.read(unmarked(stored)) ?? unmarked(stored);
  if (kind === "boolean" && (text === "0" || text === "1")) return text === "1";
  return kind === "day" ? text.replace(/^(\d{4}-\d\d-\d\d)[T ].*/, "$1") : text;
}

/** The items of a list. A value that is more than a list of texts is one item, as it is stored. */
export function itemsIn({ list }: Field, stored: Stored): string[] {
  return stored === null ? [] : (list?.read(stored) ?? [unmarked(stored)]);
}

/** What a value is called among a field's options, or those of its items. */
export function optionLabel({ choices, list }: Field, value: string): string {
  return listOptions(choices ?? list?.choices ?? []).find((one) => `${one.value}` === value)?.label ?? value;
}

export function listText(field: Field, stored: Stored): string | null {
  return (
    itemsIn(field, stored)
      .map((item) => optionLabel(field, item))
      .join(", ") || null
  );
}

/** For people: a reference is its target's title, or only its key if that is out of reach. */
export function shownValue(field: Field, row: Row): string | boolean | null {
  const text = choiceIn(row, field);
  if (field.reference) return row.targets.get(field)?.title || (text && unmarked(text));
  if (field.list) return listText(field, text);
  if (field.kind !== "binary" || text === null) return plainValue(field, text);
  const hex = unmarked(text);
  return `0x${hex.slice(0, HEX)}${hex.length > HEX ? "…" : ""}`;
}

/** A time that is a number reads in a title as one that is text does. */
function titleText({ column, kind }: Field, text: string): string {
  if (column.form?.places) return column.form.read(text);
  return column.form?.count
    ? column.form
        .read(text)
        .replace("T", " ")
        .slice(0, kind === "day" ? 10 : 16)
    : text;
}

export function titleOf(context: RequestContext, resource: Resource, row: Row): string {
  const texts = visibleFields(context, resource.title).map((field) => titleText(field, choiceIn(row, field) ?? ""));
  return unmarked(texts.join(" ").trim() || `${resource.options.singular ?? resource.label} ${row.key.join(", ")}`);
}
