// A record in a line, for where there is no room for a table: among the latest, and among the results of a search.
import { formatter } from "../../components/dashboard/internal.js";
import { isMoment } from "../database/stored-forms.js";
import type { Field, Resource } from "../model/resource.js";
import type { RequestContext } from "../records/context.js";
import { visibleFields } from "../records/gate.js";
import type { Row } from "../records/read.js";
import { shownValue } from "../records/values.js";
import { listedFields, shortened } from "./table.js";
import { formatOf, placesOf } from "./values.js";

const MAX_FIELDS = 3;
const MAX_TEXT = 40;

const isAmount = (field: Field) => field.options.type === "money" || placesOf(field) > 0;

/** The fields that need no label to be understood. The first that passes each test counts. */
const TELLING: ((field: Field) => boolean)[] = [
  ({ reference }) => reference !== undefined,
  isAmount,
  ({ kind }) => isMoment(kind),
  ({ options }) => options.type === "email",
  ({ choices }) => choices !== undefined,
  ({ kind, choices, reference, options }) => kind === "text" && !choices && !reference && options.type === undefined,
];

/** The few of a list's fields that tell most, besides its title. */
export function gistFields(context: RequestContext, resource: Resource): Field[] {
  // Where a hidden amount would be, another would be taken for it.
  const amounts = resource.fields.filter(isAmount);
  const hasHiddenAmount = visibleFields(context, amounts).length < amounts.length;
  const others = listedFields(context, resource).filter(
    (field) => !resource.title.includes(field) && !field.options.cell && !(hasHiddenAmount && isAmount(field)),
  );
  return [...new Set(TELLING.flatMap((isTelling) => others.find(isTelling) ?? []))].slice(0, MAX_FIELDS);
}

export function gistOf(context: RequestContext, resource: Resource, fields: readonly Field[], row: Row): string {
  const texts = fields.map((field) => {
    const format = formatOf(resource, field);
    const brief = format.type === "datetime" ? { ...format, format: { dateStyle: "medium" } as const } : format;
    return shortened(formatter(brief, { ...context.locale, labels: field.choices })(shownValue(field, row)), MAX_TEXT);
  });
  return texts.filter(Boolean).join(" · ");
}
