// A resource as a data table: for its list, its export, its bulk actions, and the records that it refers to.
import type { Action, TableColumn, TableQuery, TableSpec } from "../../components/dashboard/index.js";
import type { Sql } from "../database/dialect.js";
import type { AnyRecord } from "../model/options.js";
import type { Field, Resource } from "../model/resource.js";
import { addressOf, remembering, toSegment } from "../records/addresses.js";
import { choiceSource, fixedChoices } from "../records/choices.js";
import { type RequestContext, say } from "../records/context.js";
import { canWrite, visibleFields } from "../records/gate.js";
import { readPage } from "../records/list-page.js";
import { isSortable, parameterOf } from "../records/matching.js";
import type { Row } from "../records/read.js";
import { shownValue } from "../records/values.js";
import { cellOf, formatOf } from "./values.js";

/** A table's keys are those of its row type, and here they are known only at run time. */
export type TableRow = Row & AnyRecord;

/** The most characters in a cell. An export has them all. */
const MAX_CELL = 120;

const shortened = (text: string) =>
  text.length > MAX_CELL ? `${text.slice(0, MAX_CELL).replace(/\p{Cs}$/u, "")}…` : text;

export function listedFields(context: RequestContext, resource: Resource): Field[] {
  const chosen = resource.options.list?.flatMap((one) => resource.fields.filter(({ name }) => name === one));
  return visibleFields(context, chosen ?? resource.fields, "list");
}

/** `state` is the query of the list, for a record's pages to return to. */
export function columnsOf(
  context: RequestContext,
  resource: Resource,
  fields: Field[],
  state = "",
): TableColumn<TableRow>[] {
  const isLinked = resource.hasPages && resource.table.key.length > 0;
  // The record is reached through its title, and through its first value of its own.
  const first = fields.find(({ reference }) => !reference);
  return fields.map((field) => {
    const format = formatOf(resource, field);
    const leads =
      isLinked && !field.reference && !field.options.cell && (field === first || resource.title.includes(field));
    const href = ({ id }: Row) => remembering(addressOf(context, resource, id), state);
    const cell = (row: Row, text: string) => cellOf(context, field, row, shortened(text) || (leads ? "—" : ""));
    return {
      ...format,
      key: parameterOf(field),
      label: field.label,
      value: (row) => shownValue(field, row),
      cell,
      ...(leads && { href }),
      sortable: isSortable(field),
      ...(field.choices && { filter: fixedChoices(context, resource, field) }),
    };
  });
}

function filterOf(context: RequestContext, resource: Resource, field: Field): TableColumn<TableRow>["filterBy"] {
  const { reference, choices } = field;
  if (reference)
    return choiceSource(context, resource, field, addressOf(context, resource, "options", toSegment([field.name])));
  const { type } = formatOf(resource, field);
  return choices ? "choices" : type === "boolean" ? "yes-no" : type === "text" ? undefined : "range";
}

/** What can be done to one record. */
export function actionsOf(
  context: RequestContext,
  resource: Resource,
  { id, record, isClosed }: Row,
  state: string,
  editAddress?: string,
): Action[] {
  const at = (...segments: string[]) => remembering(addressOf(context, resource, id, ...segments), state);
  const own = Object.entries(resource.options.actions ?? {})
    .filter(([, action]) => action.on !== "bulk" && canWrite(context, resource, action, record))
    .map(([name, { label, icon, danger, confirm, form }]): Action => {
      const address = at("do", toSegment([name]));
      return { label, icon, danger, ...(form ? { href: address } : { post: address, confirm }) };
    });
  const edit: Action = { label: say(context, "edit"), icon: "pen", href: editAddress ?? at("edit") };
  const remove: Action = { label: say(context, "delete"), icon: "trash", danger: true, href: at("delete") };
  const may = (write: "update" | "delete") => !isClosed && canWrite(context, resource, write, record);
  return [...(may("update") ? [edit] : []), ...(may("delete") ? [remove] : []), ...own];
}

/** The list's table, without what depends on its rows. */
export function listSpec(context: RequestContext, resource: Resource, state = ""): TableSpec<TableRow> {
  const fields = listedFields(context, resource);
  const sorted = visibleFields(context, resource.fields).find(({ name }) => name === resource.options.sort?.key);
  const columns = columnsOf(context, resource, fields, state).map((column, at) => ({
    ...column,
    searchable: resource.options.search?.length !== 0,
    filterBy: filterOf(context, resource, fields[at] as Field),
  }));
  const sort = sorted && { ...resource.options.sort, key: parameterOf(sorted) };
  return {
    ...context.locale,
    label: resource.label,
    columns,
    sort,
    rowKey: "id",
    inPlace: true,
    // A field of that name has the parameter for its filter.
    chooseColumns: !columns.some(({ key }) => key === "columns"),
    exportHref: addressOf(context, resource, "export"),
  };
}

/** One page of rows. It takes the same few queries however many there are. */
export async function loadPage(context: RequestContext, resource: Resource, query: TableQuery<TableRow>, only?: Sql) {
  const { rows, total, more } = await readPage(context, resource, query, {
    fields: listedFields(context, resource),
    only,
  });
  return { rows: rows as TableRow[], total, more };
}
