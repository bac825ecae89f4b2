// Compares what a visitor entered with what someone else has changed since the form was opened.
import type { Stored } from "../database/catalogue.js";
import type { Field, Resource } from "../model/resource.js";
import { choiceIn, choiceSource, valueOfChoice } from "../records/choices.js";
import { type RequestContext, say } from "../records/context.js";
import { Rejection } from "../records/errors.js";
import type { Changes, Row } from "../records/read.js";
import { listText, plainValue, shownValue } from "../records/values.js";
import { ownValue, type Texts } from "./baseline.js";
import type { Entered } from "./entries.js";

type Option = { value: string; label: string };

function inWords(context: RequestContext, value: string | boolean | null): string {
  return typeof value === "string" ? value : say(context, value === null ? "notSet" : value ? "yes" : "no");
}

async function enteredValue(context: RequestContext, resource: Resource, field: Field, text: Stored) {
  const [found] =
    field.reference && text !== null
      ? ((await choiceSource(context, resource, field).find([text])) as readonly Option[])
      : [];
  return found?.label ?? (field.list ? listText : plainValue)(field, text);
}

/** What was entered, as its columns are to hold it. */
export async function byColumn(context: RequestContext, values: Entered): Promise<Changes> {
  const changes: Changes = new Map();
  for (const [field, choice] of values) {
    const text = await valueOfChoice(context, field, choice);
    if (text === undefined) throw new Rejection(new Map([[field.name, say(context, "notAnOption")]]));
    changes.set(field.column, text);
  }
  return changes;
}

/** The changes that are left to make. After a conflict the baseline has the new value, so that a second save goes through. */
export async function changesLeft(context: RequestContext, resource: Resource, row: Row, was: Texts, values: Entered) {
  const conflicts = new Map<string, string>();
  const left = new Map([...values].filter(([field, text]) => choiceIn(row, field) !== text));
  for (const [field, text] of left) {
    const now = choiceIn(row, field);
    // The form could not show all that is in it, so a change would lose the rest.
    if (now !== null && field.list && !field.list.read(now))
      throw new Rejection(new Map([[field.name, say(context, "notAList")]]));
    if (ownValue(was, field.name) === now) continue;
    const theirs = inWords(context, shownValue(field, row));
    const yours = inWords(context, await enteredValue(context, resource, field, text));
    conflicts.set(field.name, say(context, "conflict", { theirs, yours }));
    Object.defineProperty(was, field.name, { value: now, enumerable: true });
  }
  if (conflicts.size > 0) throw new Rejection(conflicts, 409);
  return byColumn(context, left);
}

/** Whether a row that the visitor removed is as they saw it. If not, the baseline has it as it is, for a second save. */
export function isAsSeen(fields: readonly Field[], row: Row, was: Texts): boolean {
  const edited = fields.filter((field) => ownValue(was, field.name) !== choiceIn(row, field));
  for (const field of edited) Object.defineProperty(was, field.name, { value: choiceIn(row, field), enumerable: true });
  return edited.length === 0;
}
