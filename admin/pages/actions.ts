// The app's own actions, on one record or on a selection, and the bulk delete.
import { Form, type FormState, readForm, readPost, readSelection } from "../../components/dashboard/index.js";
import { Box, Button, is, Notification } from "../../components/index.js";
import type { Content } from "../../core/index.js";
import { input } from "../../core/tags/html.js";
import type { Stored } from "../database/catalogue.js";
import { allOf } from "../database/conditions.js";
import type { AnyAction } from "../model/options.js";
import type { Resource } from "../model/resource.js";
import { fromSegment, listAddress, listState, toSegment } from "../records/addresses.js";
import { allKeys, inBatches } from "../records/batches.js";
import { counted, type RequestContext, say } from "../records/context.js";
import { rejectionOf, stop } from "../records/errors.js";
import { askedRows, SLICE } from "../records/figure-rows.js";
import { canWrite } from "../records/gate.js";
import { findMatching, matching } from "../records/matching.js";
import { findRow, hasKey } from "../records/read.js";
import { removal } from "../records/remove.js";
import { forApp, noteWrite } from "../records/transaction.js";
import { type Write, writeRecords } from "../records/write-path.js";
import { draftOwner } from "./drafts.js";
import { done, heading, page } from "./frame.js";
import { listSpec } from "./table.js";

/** Marks a post as that of an action's own form. */
const FILLED = "bk-filled";

/** The controls of a selection, which an action's form carries on. */
const SELECTION = ["selected", "all", "bk-total", "bk-filters"];

/** One use of an action. With no `action` it is the delete. */
interface Task {
  action: AnyAction | undefined;
  /** The query of the list to go back to. */
  state: string;
  carried?: Content;
  /** Its rows, and the status if one of them has gone. */
  rows: Pick<Write, "keys" | "where">;
  missing: 404 | 409;
}

function actionNamed({ options: { actions = {} } }: Resource, name: string, not: AnyAction["on"]): AnyAction {
  const action = Object.hasOwn(actions, name) ? actions[name] : undefined;
  return action && action.on !== not ? action : stop(404);
}

/** The app's own code writes, so there is nothing to read back. */
function actionWrite(resource: Resource, action: AnyAction, { rows, missing }: Task, values: unknown): Write {
  return {
    ...rows,
    resource,
    lock: "delete",
    ask(context, found, keys) {
      if (found.length < keys.length) stop(missing);
      if (!found.every(({ record }) => canWrite(context, resource, action, record))) stop(403);
    },
    async apply(context, found) {
      for (const { record = stop(409) } of found) {
        await action.run({ ...forApp(context), record, values });
        noteWrite(context, resource);
      }
    },
  };
}

async function perform(context: RequestContext, resource: Resource, task: Task, isFilled: boolean): Promise<Response> {
  const { action, state, carried } = task;
  const [back, label] = [listAddress(context, resource, state), action?.label ?? say(context, "delete")];
  const cancel = Button({ href: back }, say(context, "cancel"));
  const show = (content: Content, status: number) =>
    page(context, [heading(context, resource, label), Box(content)], status);
  const spec = action?.form && { ...context.locale, ...action.form };
  const owner = spec && (await draftOwner(context));
  const form = (shown: FormState) =>
    spec &&
    Form(
      { ...spec, ...shown, draftOwner: owner },
      carried,
      input({ type: "hidden", name: FILLED, value: 1 }),
      Button(is("link"), { type: "submit" }, label),
      cancel,
    );
  if (spec && !isFilled) return show(form({}), 200);
  const result = spec && (await readForm(spec, context.request));
  if (result && !result.ok) return show(form(result), Object.keys(result.errors).length > 0 ? 422 : 200);
  try {
    const write = action ? actionWrite(resource, action, task, result?.value) : removal(resource, task.rows);
    const count = await writeRecords(context, write);
    return done(context, back, say(context, action ? "done" : "deleted", { count: counted(context, count) }));
  } catch (error) {
    const rejection = rejectionOf(error);
    if (!rejection) throw error;
    const again = form({ entered: result?.entered, errors: Object.fromEntries(rejection.messages) });
    return show(
      again ?? [Notification(is("danger", "light"), { role: "alert" }, rejection.message), cancel],
      rejection.status,
    );
  }
}

export async function rowAction(
  context: RequestContext,
  resource: Resource,
  key: Stored[],
  name: string,
): Promise<Response> {
  const action = actionNamed(resource, name, "bulk");
  const isPost = context.request.method === "POST";
  if (!isPost && !action.form) stop(405);
  const { record } = (await findRow(context, resource, key)) ?? stop(404);
  if (!canWrite(context, resource, action, record)) stop(403);
  return perform(
    context,
    resource,
    { action, rows: { keys: () => [key] }, missing: 404, state: listState(context) },
    isPost,
  );
}

export async function bulkAction(context: RequestContext, resource: Resource, name: string): Promise<Response> {
  const action = name === "delete" ? undefined : actionNamed(resource, name, "row");
  const { can } = resource.options;
  if (resource.table.key.length === 0 || !(action ? action.can : can === true || can?.delete)) stop(403);
  const post = await readPost(context.request);
  const { query, keys, total } = await readSelection(listSpec(context, resource), context.request);
  const tuples = keys === "all" ? undefined : keys.map((id) => fromSegment(id) ?? stop(400));

  const only = askedRows(context, resource)?.where;
  const where = allOf([matching(context, resource, query), only]);
  const sought = await findMatching(context, resource, query, only);

  async function fixKeys(inside: RequestContext): Promise<Stored[][]> {
    const found = new Map<string, Stored[]>();
    for (const some of tuples ? inBatches(tuples) : [undefined])
      for (const key of await allKeys(inside, resource, allOf([sought, some && hasKey(inside, resource, some)])))
        found.set(toSegment(key), key);
    // The visitor agreed to a number of rows, and not to those that have come since.
    return total !== undefined && found.size > total ? stop(409) : [...found.values()];
  }
  const carried = SELECTION.flatMap((name) =>
    post.getAll(name).map((value) => typeof value === "string" && input({ type: "hidden", name, value })),
  );
  const state = new URLSearchParams(
    [...context.url.searchParams].filter(([name]) => name === SLICE || !name.startsWith("bk-")),
  ).toString();
  return perform(
    context,
    resource,
    { action, rows: { keys: fixKeys, where }, missing: 409, carried, state },
    post.getAll(FILLED).length > 0,
  );
}
