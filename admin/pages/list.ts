import {
  type Action,
  csvResponse,
  DataTable,
  Drawer,
  PageHeader,
  parseTableQuery,
} from "../../components/dashboard/index.js";
import { Button, Icon, is } from "../../components/index.js";
import { p } from "../../core/tags/html.js";
import type { AnyAction } from "../model/options.js";
import type { Resource } from "../model/resource.js";
import { addressOf, remembering, toSegment } from "../records/addresses.js";
import { inOrder, started } from "../records/batches.js";
import { type RequestContext, say } from "../records/context.js";
import { columnFigures } from "../records/figure-columns.js";
import { askedRows } from "../records/figure-rows.js";
import { canWrite } from "../records/gate.js";
import { findMatching } from "../records/matching.js";
import { markClosed } from "../records/owners.js";
import type { Row } from "../records/read.js";
import { page } from "./frame.js";
import { eachWithFigures, sliceNote } from "./list-figures.js";
import { patienceOf } from "./patience.js";
import { actionsOf, listSpec, loadPage, selectionOf, type TableRow } from "./table.js";

const DRAWER = "record";

/** Those that are allowed for some row of the page. */
function bulkActions(context: RequestContext, resource: Resource, rows: readonly Row[]): (Action & { post: string })[] {
  const isOffered = (write: "delete" | AnyAction) =>
    rows.some(
      ({ record, isClosed }) => !(isClosed && write === "delete") && canWrite(context, resource, write, record),
    );
  const at = (name: string) => addressOf(context, resource, "bulk", toSegment([name]));
  const own = Object.entries(resource.options.actions ?? {})
    .filter(([, action]) => action.on !== "row" && isOffered(action))
    .map(([name, { label, icon, danger, confirm }]) => ({ label, icon, danger, confirm, post: at(name) }));
  const remove = { label: say(context, "delete"), confirm: say(context, "deleteSelected"), post: at("delete") };
  return isOffered("delete") ? [...own, { ...remove, icon: "trash", danger: true }] : own;
}

export async function listPage(context: RequestContext, resource: Resource): Promise<Response> {
  const state = context.url.search;
  const spec = listSpec(context, resource, state);
  let query = parseTableQuery(spec, context.url);
  const loading = {
    only: askedRows(context, resource),
    figures: columnFigures(context, resource),
    attempt: patienceOf(context),
  };
  let found = await loadPage(context, resource, query, loading);
  if (found.rows.length === 0 && query.page > 1) {
    // The page has gone, as after a delete, so the table will ask for the last one.
    const last = Math.max(Math.ceil(found.total / query.pageSize), 1);
    query = { ...query, page: last, offset: (last - 1) * query.pageSize };
    found = await loadPage(context, resource, query, loading);
  }
  found.rows = await markClosed(context, resource, found.rows);
  const actions = new Map(found.rows.map((row) => [row, actionsOf(context, resource, row, state)]));
  const hasDrawer = resource.options.drawer && resource.table.key.length > 0;
  const table = DataTable<TableRow>({
    ...spec,
    ...(loading.only && { empty: p(say(context, "noMatches")) }),
    ...(hasDrawer && { drawer: DRAWER }),
    rows: (asked) => (asked.page === query.page ? found : { ...found, rows: [] }),
    bulkActions: bulkActions(context, resource, found.rows),
    ...([...actions.values()].some(({ length }) => length > 0) && { rowActions: (row) => actions.get(row) ?? [] }),
  });
  const href = remembering(addressOf(context, resource, "new"), state);
  const create =
    canWrite(context, resource, "create") && Button(is("link"), { href }, Icon("plus"), say(context, "create"));
  const drawer = hasDrawer && Drawer(resource.options.singular ?? resource.label, { id: DRAWER }, is("large"));
  return page(context, [PageHeader(resource.label, await sliceNote(context, resource), create), table, drawer]);
}

export async function exportFile(context: RequestContext, resource: Resource): Promise<Response> {
  const spec = listSpec(context, resource);
  const query = parseTableQuery(spec, context.url);
  const where = await findMatching(context, resource, query, askedRows(context, resource)?.where);
  const figures = columnFigures(context, resource);
  const rows = inOrder(context, resource, { ...selectionOf(context, resource, query, figures), where });
  const whole = figures.length > 0 ? eachWithFigures(context, figures, rows) : rows;
  return csvResponse(spec, (await started<Row>(whole)) as AsyncIterable<TableRow>);
}
