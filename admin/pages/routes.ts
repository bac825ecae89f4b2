// Which page an address after `base` is.
import { optionsResponse } from "../../components/dashboard/index.js";
import { fromSegment, nameIn } from "../records/addresses.js";
import { stop } from "../records/errors.js";
import { canRead, visibleFields } from "../records/gate.js";
import type { Resource } from "../model/resource.js";
import { bulkAction, rowAction } from "./actions.js";
import { deletePage } from "./delete.js";
import { formPage } from "./edit.js";
import { exportFile, listPage } from "./list.js";
import { lateFigure, overviewPage, ownPage } from "./overview.js";
import { recordPage } from "./record.js";
import { searchEntries, searchPage } from "./search.js";
import { choiceSource } from "../records/choices.js";
import type { RequestContext } from "../records/context.js";

/** What a picker finds, for a field of the resource, or with two names for a field of its rows or links. */
function choices(context: RequestContext, resource: Resource, names: string[]): Promise<Response> {
  const owner = names.length === 2 ? resource.nested.find(({ name }) => name === names[0])?.child : resource;
  const fields = owner && canRead(context, owner) ? visibleFields(context, owner.fields) : [];
  const field = fields.find(({ name, reference }) => reference && name === names.at(-1));
  return owner && field ? optionsResponse(choiceSource(context, owner, field), context.url) : stop(404);
}

/** The admin's own addresses, below `/-/`. */
function ownRoute(context: RequestContext, [name, ...rest]: (string | undefined)[]): Promise<Response> {
  if (name === "figures" && rest.length === 1) return lateFigure(context, rest[0] ?? "");
  if (context.app.options.search === false || rest.length > 0) stop(404);
  return name === "search" ? searchPage(context) : name === "search.json" ? searchEntries(context) : stop(404);
}

export function route(context: RequestContext, [first, second, ...rest]: string[]): Promise<Response> {
  const isPost = context.request.method === "POST";
  const reading = (page: () => Promise<Response>) => (isPost ? stop(405) : page());
  if (first === undefined) return reading(() => overviewPage(context));
  if (first === "-") return reading(() => ownRoute(context, [second, ...rest]));
  const resource = context.app.resources.find(({ name, hasPages }) => hasPages && name === nameIn(first));
  if (!resource) return ownPage(context, nameIn(first));
  if (!canRead(context, resource)) stop(403);

  const [third, fourth] = rest;
  if (second === undefined) return reading(() => listPage(context, resource));
  if (rest.length > 2) stop(404);
  if (second === "export" && rest.length === 0) return reading(() => exportFile(context, resource));
  if (second === "new" && rest.length === 0) return formPage(context, resource, undefined);
  if (second === "options") return reading(() => choices(context, resource, rest.map(nameIn)));
  if (second === "bulk" && rest.length === 1) return isPost ? bulkAction(context, resource, nameIn(third)) : stop(405);

  const key = fromSegment(second) ?? stop(404);
  if (rest.length === 0) return reading(() => recordPage(context, resource, key));
  if (third === "do") return rowAction(context, resource, key, nameIn(fourth));
  if (third === "edit" && rest.length === 1) return formPage(context, resource, key);
  return third === "delete" && rest.length === 1 ? deletePage(context, resource, key) : stop(404);
}
