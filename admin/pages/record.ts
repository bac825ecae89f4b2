import { ActionButton, DataTable } from "../../components/dashboard/index.js";
import { Button, CardHeader, CardHeaderTitle, Icon, is } from "../../components/index.js";
import type { Content } from "../../core/index.js";
import { h2, p } from "../../core/tags/html.js";
import type { ForeignKey, Stored } from "../database/catalogue.js";
import type { Resource } from "../model/resource.js";
import { addressOf, FROM, listState, toSegment } from "../records/addresses.js";
import { type RequestContext, say } from "../records/context.js";
import { stop } from "../records/errors.js";
import { canRead, canWrite, isConcealed, visibleFields } from "../records/gate.js";
import { markClosed, newOwnersAllow } from "../records/owners.js";
import { belongsTo, findRow, type Row } from "../records/read.js";
import { titleOf } from "../records/values.js";
import { detailsOf } from "./details.js";
import { heading, page } from "./frame.js";
import { type Attempt, patienceOf } from "./patience.js";
import { actionsOf, columnsOf, listedFields, loadPage, sortOf, type TableRow } from "./table.js";

interface Related {
  label: string;
  child: Resource;
  foreignKey: ForeignKey;
}

/** Its own rows and links, and then whatever refers to it through fields that the user may see. */
function relatedTo(context: RequestContext, resource: Resource): Related[] {
  const { foreignKeys, resources } = context.app;
  const incoming = foreignKeys.filter(({ target }) => target === resource.table);
  const others = incoming.flatMap((foreignKey) => {
    const child = resources.find(({ table, hasPages }) => hasPages && table === foreignKey.table);
    const fields = visibleFields(context, child?.fields ?? []).filter(({ column }) =>
      foreignKey.columns.includes(column),
    );
    const isOwn = resource.nested.some((nested) => nested.foreignKey === foreignKey);
    if (!child || isOwn || fields.length < foreignKey.columns.length) return [];
    const isAmbiguous = child === resource || incoming.filter(({ table }) => table === child.table).length > 1;
    return { child, foreignKey, label: isAmbiguous ? `${child.label} · ${fields[0]?.label}` : child.label };
  });
  return [...resource.nested, ...others].filter(({ child }) => canRead(context, child));
}

const originOf = (resource: Resource, row: Row) => `${toSegment([resource.name])}/${row.id}`;

/** The button for a new record that refers to this one, if the user could save one. */
async function createButton(
  context: RequestContext,
  resource: Resource,
  row: Row,
  { child, foreignKey }: Related,
): Promise<Content> {
  const field = visibleFields(context, child.fields).find(({ reference }) => reference?.foreignKey === foreignKey);
  if (!field || !child.hasPages || !canWrite(context, child, "create")) return undefined;
  const value = row.values.get(foreignKey.targetColumns[0] ?? field.column) ?? null;
  if (!(await newOwnersAllow(context, child, new Map([[field.column, value]])))) return undefined;
  const start = new URLSearchParams({ [field.name]: isConcealed(context, field) ? row.id : (value ?? "") });
  start.set(FROM, originOf(resource, row));
  const href = `${addressOf(context, child, "new")}?${start.toString()}`;
  return Button(is("small"), { href }, Icon("plus"), say(context, "create"));
}

async function relatedTable(
  context: RequestContext,
  resource: Resource,
  row: Row,
  related: Related,
  { at, attempt }: { at: number; attempt: Attempt },
): Promise<Content> {
  const { label, child, foreignKey } = related;
  const fields = listedFields(context, child).filter(({ column }) => !foreignKey.columns.includes(column));
  // A line of an invoice is known by what it is for, and not by its counter.
  const isOwnRow = resource.nested.some((nested) => nested.foreignKey === foreignKey);
  const told = fields.filter(({ column }) => !(column.isAutomatic && child.table.key.includes(column)));
  const isQuiet = isOwnRow && told.length < fields.length && told.some(({ reference }) => !reference);
  const shown = isQuiet ? told : fields.length > 0 ? fields : listedFields(context, child);
  const only = {
    where: belongsTo(context, foreignKey, row),
    needs: [{ table: child.table, columns: foreignKey.columns }],
  };
  const columns = columnsOf(context, child, shown, { isQuiet });
  const create = await createButton(context, resource, row, related);
  return DataTable<TableRow>(
    {
      label,
      columns,
      prefix: `r${at + 1}-`,
      pageSize: 10,
      empty: p(say(context, "noRows")),
      sort: sortOf(context, child),
      inPlace: true,
      rows: (query) => loadPage(context, child, query, { only, attempt }),
    },
    CardHeader(CardHeaderTitle(h2(label)), create),
  );
}

export async function recordPage(context: RequestContext, resource: Resource, key: Stored[]): Promise<Response> {
  const found = (await findRow(context, resource, key)) ?? stop(404);
  const [row = found] = await markClosed(context, resource, [found]);
  const attempt = patienceOf(context);
  // In a drawer, the list that a form leads to may not be the one beneath. So there it leads back to the record.
  const mayBeInDrawer = context.app.resources.some(({ options }) => options.drawer);
  const back = new URLSearchParams({ [FROM]: originOf(resource, row) });
  const edit = mayBeInDrawer ? `${addressOf(context, resource, row.id, "edit")}?${back.toString()}` : undefined;
  const actions = actionsOf(context, resource, row, listState(context), edit).map((action) => ActionButton(action));
  return page(context, [
    heading(context, resource, titleOf(context, resource, row), actions),
    await detailsOf(context, resource, row, attempt),
    await Promise.all(
      relatedTo(context, resource).map((related, at) => relatedTable(context, resource, row, related, { at, attempt })),
    ),
  ]);
}
