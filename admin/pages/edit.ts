// The form that creates a record, or edits one.
import { callHook } from "../../adapters/server/internal.js";
import { Form, type FormState, readPost } from "../../components/dashboard/index.js";
import { Box, Button, is } from "../../components/index.js";
import { input } from "../../core/tags/html.js";
import type { Stored } from "../database/catalogue.js";
import {
  type Baseline,
  BASELINE,
  baselineOf,
  EMPTY,
  postedBaseline,
  startingValues,
  valuesOf,
} from "../form/baseline.js";
import { formSpec } from "../form/controls.js";
import { readEntries } from "../form/entries.js";
import { type Plan, planOf } from "../form/plan.js";
import { formWrite } from "../form/save.js";
import type { Resource } from "../model/resource.js";
import { returnAddress } from "../records/addresses.js";
import { type RequestContext, say, type Word } from "../records/context.js";
import { type Rejection, rejectionOf, stop, visitorStatus } from "../records/errors.js";
import { canWrite } from "../records/gate.js";
import { askOwners } from "../records/owners.js";
import { findRow, type Row } from "../records/read.js";
import { titleOf } from "../records/values.js";
import { writeRecords } from "../records/write-path.js";
import { draftOwner } from "./drafts.js";
import { done, heading, page } from "./frame.js";

/** A form carries each value twice: in its control, and in its baseline. */
const MAX_BYTES = 16 * 2 ** 20;

/** Why a form comes back that could not be saved, whatever was entered. */
const NOT_SAVED: Record<number, Word> = { 403: "mayNotSave", 404: "recordGone", 500: "notSaved" };

interface Shown {
  plan: Plan;
  spec: Awaited<ReturnType<typeof formSpec>>;
  baseline: Baseline;
  row?: Row | undefined;
}

/** "New invoice" and "Edit Invoice 5". */
function formTitle(context: RequestContext, { resource, isNew }: Plan, row: Row | undefined): string {
  const [verb, sentence] = isNew ? (["create", "createOne"] as const) : (["edit", "editOne"] as const);
  const { singular } = resource.options;
  const name = row ? titleOf(context, resource, row) : (singular ?? resource.label);
  // A label may be a plural, and an app's own translation may lack the sentence.
  const isUntranslated = context.words[verb] !== undefined && context.words[sentence] === undefined;
  if ((!row && !singular) || isUntranslated) return `${say(context, verb)}: ${name}`;
  // German keeps the capital of a noun, as any language does those of an acronym.
  const keepsCase = row !== undefined || /^de\b/.test(context.words.language ?? "") || /^.+\p{Lu}/u.test(name);
  return say(context, sentence, { name: keepsCase ? name : name.toLowerCase() });
}

async function show(context: RequestContext, { plan, spec, baseline, row }: Shown, state: FormState, status: number) {
  const { resource, isNew } = plan;
  const values = {
    ...spec.lockedValues,
    ...(isNew ? startingValues(plan.fields, context.url.searchParams) : valuesOf(plan, baseline)),
  };
  const form = Form(
    { ...spec, values, ...state, draftOwner: await draftOwner(context) },
    !isNew && input({ type: "hidden", name: BASELINE, value: JSON.stringify(baseline) }),
    Button(is("link"), { type: "submit" }, say(context, "save")),
    Button({ href: returnAddress(context, resource) }, say(context, "cancel")),
  );
  return page(context, [heading(context, resource, formTitle(context, plan, row)), Box(form)], status);
}

async function load(context: RequestContext, plan: Plan, key: Stored[] | undefined, posted?: Baseline): Promise<Shown> {
  const row = key && ((await findRow(context, plan.resource, key)) ?? stop(404));
  if (!canWrite(context, plan.resource, row ? "update" : "create", row?.record)) stop(403);
  if (row) await askOwners(context, plan.resource, [row]);
  const baseline = row ? await baselineOf(context, plan, row, posted) : EMPTY;
  return { plan, row, baseline, spec: await formSpec(context, plan, baseline, { row }) };
}

/** A message about a field that the form lacks names that field, unless it stands beside another already. */
function errorsOf({ plan, spec }: Shown, { messages }: Rejection): Record<string, string> {
  const isShown = (name: string) => Object.hasOwn(spec.fields, name);
  const entries = [...messages].flatMap(([name, message]): [string, string][] => {
    const field = plan.resource.fields.find((one) => one.name === name);
    if (!field || isShown(name)) return [[name, message]];
    const isSaid = [...messages].some(([other, text]) => isShown(other) && text === message);
    return isSaid ? [] : [[name, `${field.label}: ${message}`]];
  });
  return Object.fromEntries(entries);
}

async function submit(
  context: RequestContext,
  plan: Plan,
  key: Stored[] | undefined,
  posted: Baseline,
): Promise<Response> {
  const shown = await load(context, plan, key, posted);
  const { entered, errors, entry } = await readEntries(context, plan, shown.spec, shown.baseline);
  // With no errors either, a button has asked for another row, or for a search.
  if (!entry) return show(context, shown, { entered, errors }, Object.keys(errors).length > 0 ? 422 : 200);
  try {
    await writeRecords(context, formWrite(plan, key, shown.baseline, entry));
  } catch (error) {
    const rejection = rejectionOf(error);
    if (!rejection) throw error;
    return show(context, shown, { entered, errors: errorsOf(shown, rejection) }, rejection.status);
  }
  return done(context, returnAddress(context, plan.resource), say(context, "saved"));
}

/** With no key, it is the form for a new record. */
export async function formPage(
  context: RequestContext,
  resource: Resource,
  key: Stored[] | undefined,
): Promise<Response> {
  const { app, request } = context;
  if (resource.table.key.length === 0) stop(403);
  const plan = planOf(context, resource, key === undefined);
  if (request.method !== "POST") return show(context, await load(context, plan, key), {}, 200);

  const post = await readPost(request, { maxBytes: MAX_BYTES });
  const baseline = plan.isNew ? EMPTY : postedBaseline(post.getAll(BASELINE)[0]);
  try {
    return await submit(context, plan, key, baseline);
  } catch (error) {
    const status = visitorStatus(error) ?? 500;
    const word = NOT_SAVED[status];
    if (!word) throw error;
    if (status === 500) callHook(app.options.onError, error, request);
    // The database may have gone, so this asks it nothing. What was typed is kept for another try.
    const spec = await formSpec(context, plan, baseline, { isOffline: true });
    const { entered } = await readEntries(context, plan, spec, baseline, { checks: false });
    return show(context, { plan, spec, baseline }, { entered, errors: { "": say(context, word) } }, status);
  }
}
