// How a field's value is shown, in a list and in a record.
import type { TableColumn } from "../../components/dashboard/index.js";
import { formatter } from "../../components/dashboard/internal.js";
import { type Color, has, is, Tag, Tags } from "../../components/index.js";
import type { Content } from "../../core/index.js";
import { a } from "../../core/tags/html.js";
import type { Stored } from "../database/catalogue.js";
import { addressOf } from "../records/addresses.js";
import { type Field, isNamingNumber, type Resource } from "../model/resource.js";
import type { Row } from "../records/read.js";
import type { RequestContext } from "../records/context.js";
import { itemsIn, optionLabel } from "../records/values.js";

type Format<Column> = Column extends unknown ? Omit<Column, Exclude<keyof TableColumn<object>, "type">> : never;

/** The digits after the point that all its values are shown with, so that the points of a column of amounts line up. */
export function placesOf({ column: { form, scale = 0 } }: Field): number {
  return form?.places ?? (scale <= 4 ? scale : 0);
}

export function formatOf(resource: Resource, field: Field): Format<TableColumn<object>> {
  const { kind, options } = field;
  if (field.reference ?? field.choices ?? isNamingNumber(resource.table, field)) return { type: "text" };
  if (options.type === "money") return { type: "money", currency: options.currency as string };
  // No digit is rounded away.
  if (placesOf(field) > 0)
    return { type: "number", format: { minimumFractionDigits: placesOf(field), maximumFractionDigits: 20 } };
  if (kind === "integer" || kind === "decimal" || kind === "float") return { type: "number" };
  if (kind === "wall" || kind === "instant") return { type: "datetime", wallClock: kind === "wall" };
  return { type: kind === "day" ? "date" : kind === "boolean" ? "boolean" : "text" };
}

export function targetAddress(context: RequestContext, field: Field, { targets }: Row): string | undefined {
  const [target, id] = [field.reference?.target, targets.get(field)?.id];
  return target && id ? addressOf(context, target, id) : undefined;
}

/** A link that looks like the text around it, so that a row's title stands out. */
export const quietLink = (href: string, text: Content) => a({ href }, has("text-inherit", "text-weight-normal"), text);

export function colorOf({ options: { colors = {} } }: Field, value: Stored): { color: Color } | undefined {
  return value !== null && Object.hasOwn(colors, value) ? { color: colors[value] as Color } : undefined;
}

/** Many applications keep a day, such as an invoice's date, as a time. Its "12:00 AM" says nothing. */
function isDayAtMidnight({ kind, label, column }: Field, stored: string): boolean {
  return (
    kind === "wall" && !column.form?.count && /\bdate$/i.test(label) && /^[\d-]{10}[T ]00:00(:00(\.0+)?)?$/.test(stored)
  );
}

const optionTag = (field: Field, value: string, label: string) => Tag(is(colorOf(field, value)?.color, "light"), label);

/** The most items of a list that a table's cell has. */
const MAX_TAGS = 6;

function itemTags(field: Field, stored: string, most: number): Content {
  const items = itemsIn(field, stored);
  const tags = items.slice(0, most).map((item) => optionTag(field, item, optionLabel(field, item)));
  return Tags(tags, items.length > most && Tag(`+${items.length - most}`));
}

/** A field's own cell, or its text. A reference within reach is a link, and options and the items of a list are tags. */
export function cellOf(
  context: RequestContext,
  field: Field,
  row: Row,
  text: string,
  { isInTable = false } = {},
): Content {
  if (field.options.cell && row.record) return field.options.cell(row.record, text);
  const href = targetAddress(context, field, row);
  if (href) return isInTable ? quietLink(href, text) : a({ href }, text);
  const stored = row.values.get(field.column) ?? null;
  if (stored === null || text === "" || field.reference) return text;
  if (isDayAtMidnight(field, stored)) return formatter({ type: "date" }, context.locale)(stored.slice(0, 10));
  if (field.list) return itemTags(field, stored, isInTable ? MAX_TAGS : Infinity);
  return field.choices ? optionTag(field, stored, text) : text;
}
