import {
  type Action,
  csvResponse,
  DataTable,
  Drawer,
  PageHeader,
  parseTableQuery,
} from "../../components/dashboard/index.js";
import { Button, Icon, is } from "../../components/index.js";
import type { AnyAction } from "../model/options.js";
import type { Resource } from "../model/resource.js";
import { addressOf, remembering, toSegment } from "../records/addresses.js";
import { inOrder, started } from "../records/batches.js";
import { type RequestContext, say } from "../records/context.js";
import { canWrite } from "../records/gate.js";
import { findMatching, orderOf } from "../records/matching.js";
import { markClosed } from "../records/owners.js";
import type { Row } from "../records/read.js";
import { page } from "./frame.js";
import { actionsOf, listedFields, listSpec, loadPage, type TableRow } from "./table.js";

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
  let found = await loadPage(context, resource, query);
  if (found.rows.length === 0 && query.page > 1) {
    // The page has gone, as after a delete, so the table will ask for the last one.
    const last = Math.max(Math.ceil(found.total / query.pageSize), 1);
    query = { ...query, page: last, offset: (last - 1) * query.pageSize };
    found = await loadPage(context, resource, query);
  }
  found.rows = await markClosed(context, resource, found.rows);
  const actions = new Map(found.rows.map((row) => [row, actionsOf(context, resource, row, state)]));
  const hasDrawer = resource.options.drawer && resource.table.key.length > 0;
  const table = DataTable<TableRow>({
    ...spec,
    ...(hasDrawer && { drawer: DRAWER }),
    rows: (asked) => (asked.page === query.page ? found : { ...found, rows: [] }),
    bulkActions: bulkActions(context, resource, found.rows),
    ...([...actions.values()].some(({ length }) => length > 0) && { rowActions: (row) => actions.get(row) ?? [] }),
  });
  const href = remembering(addressOf(context, resource, "new"), state);
  const create =
    canWrite(context, resource, "create") && Button(is("link"), { href }, Icon("plus"), say(context, "create"));
  const drawer = hasDrawer && Drawer(resource.options.singular ?? resource.label, { id: DRAWER }, is("large"));
  return page(context, [PageHeader(resource.label, create), table, drawer]);
}

export async function exportFile(context: RequestContext, resource: Resource): Promise<Response> {
  const spec = listSpec(context, resource);
  const query = parseTableQuery(spec, context.url);
  const [where, order] = [await findMatching(context, resource, query), orderOf(context, resource, query)];
  const rows = inOrder(context, resource, { where, order, fields: listedFields(context, resource) });
  return csvResponse(spec, (await started(rows)) as AsyncIterable<TableRow>);
}
