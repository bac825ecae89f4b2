import type { Content } from "../../../core/index.js";
import { a, li, p, ul } from "../../../core/tags/html.js";
import { Notification } from "../../index.js";
import { say } from "../say.js";
import type { FieldSpec } from "./form-spec.js";
import type { FormContext } from "./show-fields.js";
import { rowsOf } from "./slots.js";

/** What each field is called, in the form's order. */
function titlesOf(
  fields: [string, FieldSpec][],
  { textsOf }: FormContext,
): Map<string, { field: FieldSpec; title: Content }> {
  const titles = new Map<string, { field: FieldSpec; title: Content }>();
  for (const [name, field] of fields) {
    titles.set(name, { field, title: field.label });
    for (const [index, { slots }] of (field.type === "rows" ? rowsOf(name, field, textsOf) : []).entries()) {
      const row = [field.label, " · ", say("row", { number: index + 1 }), " · "];
      for (const slot of slots) titles.set(slot.name, { field: slot.field, title: [row, slot.field.label] });
    }
  }
  return titles;
}

/** It takes the focus, so that a screen reader starts with it. Each error links to its field. */
export function errorSummary(fields: [string, FieldSpec][], context: FormContext): Content {
  const { errors, idOf } = context;
  if (errors.size === 0) return undefined;
  const titles = titlesOf(fields, context);
  const names = [
    ...[...errors.keys()].filter((name) => !titles.has(name)),
    ...[...titles.keys()].filter((name) => errors.has(name)),
  ];
  const entry = (name: string) => {
    const { field, title } = titles.get(name) ?? {};
    const link = field?.type === "hidden" ? title : a({ href: idOf(name).map((id) => `#${id}`) }, title);
    return li(field?.label !== undefined && [link, ": "], errors.get(name));
  };
  return Notification(
    { class: "bk-summary", role: "alert", tabindex: -1, autofocus: true },
    p(say("fixErrors")),
    ul(names.map(entry)),
  );
}
