// A resource as a data table: for its list, its export, its bulk actions, and the records that it refers to.
import { sql } from "kysely";
import type { Action, TableColumn, TableQuery, TableSpec } from "../../components/dashboard/index.js";
import type { AnyRecord } from "../model/options.js";
import type { Field, Figure, Resource } from "../model/resource.js";
import { addressOf, remembering, toSegment } from "../records/addresses.js";
import { choiceSource, fixedChoices } from "../records/choices.js";
import { type RequestContext, say } from "../records/context.js";
import { columnFigures, columnKey, columnOrder, referredColumn } from "../records/figure-columns.js";
import { canWrite, visibleFields } from "../records/gate.js";
import { type Narrowing, readPage } from "../records/list-page.js";
import { isSortable, orderOf, parameterOf } from "../records/matching.js";
import type { Row } from "../records/read.js";
import { shownValue } from "../records/values.js";
import { figureColumn, totalsOf, withFigures } from "./list-figures.js";
import type { Attempt } from "./patience.js";
import { cellOf, formatOf, quietLink } from "./values.js";

/** A table's keys are those of its row type, and here they are known only at run time. */
export type TableRow = Row & AnyRecord;

/** The most characters in a cell. An export has them all. */
const MAX_CELL = 120;

export const shortened = (text: string, most = MAX_CELL) =>
  text.length > most ? `${text.slice(0, most).replace(/\p{Cs}$/u, "")}…` : text;

export function listedFields(context: RequestContext, resource: Resource): Field[] {
  const chosen = resource.options.list?.flatMap((one) => resource.fields.filter(({ name }) => name === one));
  return visibleFields(context, chosen ?? resource.fields, "list");
}

/** `state` is the query of the list, for a record's pages to return to. With `isQuiet`, only a title stands out. */
export function columnsOf(
  context: RequestContext,
  resource: Resource,
  fields: Field[],
  { state = "", isQuiet = false } = {},
): TableColumn<TableRow>[] {
  const isLinked = resource.hasPages && resource.table.key.length > 0;
  const canLead = ({ reference, options }: Field) => isLinked && !reference && !options.cell;
  // The record is reached through its title, and through its first value of its own. Beside a title that is quiet.
  const first = fields.find(({ reference }) => !reference);
  const titles = fields.filter((field) => resource.title.includes(field) && canLead(field));
  return fields.map((field) => {
    const format = formatOf(resource, field);
    const leads = titles.length > 0 ? titles.includes(field) : field === first && canLead(field) && !isQuiet;
    const href = ({ id }: Row) => remembering(addressOf(context, resource, id), state);
    const cell = (row: Row, text: string) => {
      const content = cellOf(context, field, row, shortened(text) || (leads ? "—" : ""), { isInTable: true });
      return !leads && field === first && canLead(field) ? quietLink(href(row), content || "—") : content;
    };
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

/** The order that a table starts in. */
export function sortOf(context: RequestContext, { fields, options: { sort } }: Resource): TableSpec<TableRow>["sort"] {
  const sorted = visibleFields(context, fields).find(({ name }) => name === sort?.key);
  return sorted && { ...sort, key: parameterOf(sorted) };
}

/** The list's table, without what depends on its rows. */
export function listSpec(context: RequestContext, resource: Resource, state = ""): TableSpec<TableRow> {
  const fields = listedFields(context, resource);
  const columns = columnsOf(context, resource, fields, { state }).map((column, at) => ({
    ...column,
    searchable: resource.options.search?.length !== 0,
    filterBy: filterOf(context, resource, fields[at] as Field),
  }));
  return {
    ...context.locale,
    label: resource.label,
    columns: [...columns, ...columnFigures(context, resource).map((figure) => figureColumn(context, figure))],
    sort: sortOf(context, resource),
    rowKey: "id",
    inPlace: true,
    // A field of that name has the parameter for its filter.
    chooseColumns: !columns.some(({ key }) => key === "columns"),
    exportHref: addressOf(context, resource, "export"),
  };
}

/** What is read of a table's rows, and in which order. */
export function selectionOf(
  context: RequestContext,
  resource: Resource,
  query: TableQuery<TableRow>,
  figures: readonly Figure[],
) {
  const sorted = figures.find((figure) => columnKey(figure) === query.sort?.key);
  const order = [
    sorted && columnOrder(context, sorted, query.sort?.descending ?? false),
    orderOf(context, resource, query),
  ];
  const given = order.filter((one) => one !== undefined);
  return {
    fields: listedFields(context, resource),
    columns: figures.map(referredColumn),
    order: given.length > 0 ? sql.join(given) : undefined,
  };
}

/** One page of the rows that match, and meet `only`. It takes the same few queries however many there are. */
export async function loadPage(
  context: RequestContext,
  resource: Resource,
  query: TableQuery<TableRow>,
  { only, figures = [], attempt }: { only: Narrowing | undefined; figures?: readonly Figure[]; attempt: Attempt },
) {
  const selection = selectionOf(context, resource, query, figures);
  const { rows, total, more, where } = await readPage(context, resource, query, { ...selection, only });
  const isInView = (key: string) => query.columns?.includes(key) ?? true;
  const shown = {
    fields: selection.fields.filter((field) => isInView(parameterOf(field))),
    figures: figures.filter((figure) => isInView(columnKey(figure))),
  };
  const whole = await withFigures(context, shown.figures, rows, attempt);
  // Adding up stops where counting does, and for the same reason.
  const hasTotals = rows.length > 0 && !more;
  const totals = hasTotals ? await totalsOf(context, resource, { ...shown, where }, attempt) : undefined;
  return { rows: whole, total, more, totals };
}
