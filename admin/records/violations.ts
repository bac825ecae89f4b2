// Says a rule of the database that a write broke in the visitor's words.
import { callHook } from "../../adapters/server/internal.js";
import type { Column } from "../database/catalogue.js";
import type { Violation } from "../database/dialect.js";
import type { AnyRecord } from "../model/options.js";
import type { Resource } from "../model/resource.js";
import { type RequestContext, say, type Word } from "./context.js";
import { Collision, Rejection, rejectionOf } from "./errors.js";
import { visibleFields } from "./gate.js";

const WORDS: Record<Violation["rule"], Word> = {
  unique: "taken",
  required: "required",
  reference: "inUse",
  check: "notAccepted",
  raised: "notAccepted",
  forbidden: "databaseForbids",
  contended: "contended",
  other: "notAccepted",
};

/** A message beside the fields of these columns, or about the whole if the user sees none of them. */
export function beside(
  context: RequestContext,
  resource: Resource,
  columns: readonly Column[],
  message: string,
): Map<string, string> {
  const fields = visibleFields(context, resource.fields).filter(({ column }) => columns.includes(column));
  return new Map((fields.length > 0 ? fields.map(({ name }) => name) : [""]).map((name) => [name, message]));
}

export const forbiddenByDatabase = (context: RequestContext) =>
  new Rejection(new Map([["", say(context, "databaseForbids")]]), 403);

export function violationOf({ app }: RequestContext, { table }: Resource, error: unknown): Violation | undefined {
  return rejectionOf(error) ? undefined : app.dialect.violation(Object(error) as AnyRecord, table);
}

/** No visitor can mend this, so the app is told how. */
function sequenceIsBehind(context: RequestContext, resource: Resource, column: Column, cause: unknown): Rejection {
  const name = column.sequence as string;
  const advice = `Set it to the largest "${column.name}" with setval().`;
  const error = new Error(`The sequence ${name} is behind the rows of ${resource.name}. ${advice}`, { cause });
  callHook(context.app.options.onError, error, context.request);
  return new Rejection(new Map([["", say(context, "counterBehind", { name })]]), 500);
}

/** The database's own message may quote hidden values, so it is shown only if a trigger's author wrote it. */
function messageOf(context: RequestContext, resource: Resource, { rule, columns, text }: Violation): string {
  const visible = visibleFields(context, resource.fields);
  const hidden = resource.fields.filter((field) => !visible.includes(field));
  if (rule === "raised" && text) return text;
  if (rule === "check" && text && !hidden.some(({ column }) => text.includes(column.name)))
    return say(context, "breaksRule", { rule: text });
  // The visitor has no field to fill in.
  if (rule === "required" && hidden.some(({ column }) => columns.includes(column))) return say(context, "forbidden");
  const isOwnReference = rule === "reference" && visible.some(({ column }) => columns.includes(column));
  return say(context, isOwnReference ? "notAnOption" : WORDS[rule]);
}

/** The rejection that a broken rule comes to. Any other error stays as it is. */
export function explain(context: RequestContext, resource: Resource, error: unknown): unknown {
  const violation = violationOf(context, resource, error);
  if (!violation) return error;
  const { rule, columns } = violation;
  const [only] = columns;
  if (rule === "unique" && columns.length === 1 && only?.sequence)
    return sequenceIsBehind(context, resource, only, error);
  const messages = beside(context, resource, columns, messageOf(context, resource, violation));
  if (rule === "unique") return new Collision(messages);
  return new Rejection(messages, rule === "forbidden" ? 403 : rule === "contended" ? 409 : 422);
}
