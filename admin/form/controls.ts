// The control that each field gets.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { FieldSpec, Options } from "../../components/dashboard/index.js";
import { listOptions } from "../../components/dashboard/internal.js";
import { needsValue } from "../database/catalogue.js";
import type { Field, Resource } from "../model/resource.js";
import { addressOf, toSegment } from "../records/addresses.js";
import { choiceSource, fewChoices, fixedChoices } from "../records/choices.js";
import { counted, type RequestContext, say } from "../records/context.js";
import type { Row } from "../records/read.js";
import { shownValue } from "../records/values.js";
import { type Baseline, MAX_LISTED, ownValue, startingValues } from "./baseline.js";
import type { Plan } from "./plan.js";

type Single = Exclude<FieldSpec, { type: "rows" }>;

const LONG_TEXT = /\b(notes?|description|body|comments?|content|summary|message|bio)$/i;

/** With more options than this, checkboxes would fill the form. */
const MAX_CHECKBOXES = 12;

function severalOf(label: string, options: Options): Single {
  const areFew = listOptions(options).length <= MAX_CHECKBOXES;
  return areFew ? { label, type: "checkboxes", options } : { label, type: "searchable", options, multiple: true };
}

function plainControl(field: Field): Single {
  const { label, kind, column, choices, list, options } = field;
  const { type, currency = "" } = options;
  const keys = column.type.includes("unsigned") && { attributes: { inputmode: "decimal" } as const };
  if (list) return list.choices ? severalOf(label, list.choices) : { label, type: "tags" };
  if (choices) return { label, type: "select", options: choices };
  if (type === "money") return { label, type, currency, ...keys };
  if (kind === "integer" || kind === "decimal" || kind === "float") return { label, type: "decimal", ...keys };
  if (kind === "boolean") return { label, type: column.isNullable ? "three-state" : "switch" };
  if (kind === "day") return { label, type: "date" };
  if (kind === "wall" || kind === "instant") return { label, type: "datetime", wallClock: kind === "wall" };
  if (kind === "time") return { label, attributes: { placeholder: "23:59" } };
  if (kind === "json") return { label, type: "json", asText: true };
  if (type === "textarea" || type === "email" || type === "url" || type === "tel") return { label, type };
  return { label, type: type === undefined && LONG_TEXT.test(label) ? "textarea" : "text" };
}

/** `href` is where its picker searches. With none, the database is not asked, and a reference shows as its key. */
async function controlOf(
  context: RequestContext,
  resource: Resource,
  field: Field,
  href: string | undefined,
): Promise<Single> {
  const { label, reference, column, options } = field;
  let control = plainControl({ ...field, choices: fixedChoices(context, resource, field) });
  if (reference) {
    const few = href ? await fewChoices(context, resource, field) : [];
    control = few
      ? { label, type: "select", options: few }
      : { label, type: "picker", source: choiceSource(context, resource, field, href) };
  }
  // A list with no items is a value too.
  const isNeeded = needsValue(column) && options.onCreate === undefined && !field.list;
  const required = control.type !== "switch" && (options.required ?? isNeeded);
  return { ...control, required, help: options.help, half: control.type !== "textarea" && control.type !== "json" };
}

function lockedControl(field: Field): Single {
  const control: Single = (field.reference ?? field.list) ? { label: field.label } : plainControl(field);
  return { ...control, half: true, help: field.options.help, attributes: { disabled: true } };
}

/** The admin checks values itself, since what it knows of them is the catalogue's. */
export const ANYTHING = {
  "~standard": {
    version: 1,
    vendor: "bulmakit",
    validate: (value: unknown) => ({ value: value as Record<string, unknown> }),
  },
} as const;

export async function formSpec(
  context: RequestContext,
  { resource, fields, locked, lists }: Plan,
  baseline: Baseline,
  { row, isOffline = false }: { row?: Row | undefined; isOffline?: boolean },
) {
  const searchAt = (...names: string[]) =>
    isOffline ? undefined : addressOf(context, resource, "options", ...names.map((name) => toSegment([name])));
  const controls = new Map<string, FieldSpec>();
  for (const field of resource.fields) {
    if (fields.includes(field))
      controls.set(field.name, await controlOf(context, resource, field, searchAt(field.name)));
    else if (row && locked.includes(field)) controls.set(field.name, lockedControl(field));
  }
  for (const { name, label, child, fields } of lists) {
    const inner = new Map<string, Single>();
    for (const field of fields)
      inner.set(field.name, {
        ...(await controlOf(context, child, field, searchAt(name, field.name))),
        half: !field.reference,
      });
    const isCut = ownValue(baseline.lists, name)?.length === MAX_LISTED;
    const help = isCut ? say(context, "firstRows", { count: counted(context, MAX_LISTED) }) : undefined;
    controls.set(name, {
      label,
      type: "rows",
      help,
      fields: Object.fromEntries(inner),
      newRow: startingValues(fields),
    });
  }
  const lockedValues = Object.fromEntries(row ? locked.map((field) => [field.name, shownValue(field, row)]) : []);
  const sections = resource.options.sections
    ?.map(({ label, fields }) => ({ label, fields: fields.filter((name) => controls.has(name)) }))
    .filter(({ fields }) => fields.length > 0);
  return {
    ...context.locale,
    ...(sections?.length && { sections }),
    schema: ANYTHING as StandardSchemaV1<Record<string, unknown>>,
    fields: Object.fromEntries(controls),
    lockedValues,
  };
}
