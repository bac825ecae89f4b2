import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type Content, withId } from "../../../core/index.js";
import { is, Notification } from "../../index.js";
import { say } from "../say.js";
import { RESTORE } from "./draft-names.js";
import { errorSummary } from "./error-summary.js";
import type { FormView } from "./form-view.js";
import { fieldGrid, looseFields, noSuchField, showSection } from "./sections.js";
import { type FormContext, showRows, showSlot } from "./show-fields.js";
import { INTENT } from "./slots.js";

export type AnyView = FormView<StandardSchemaV1<Record<string, unknown>>>;

/** Arranges a form's fields. `show` gives one of them, and nothing for a hidden one. */
export type Layout = (parts: { show: (name: string) => Content; messages: Content; context: FormContext }) => Content;

/** The app's own layout, or else the sections after the fields that are in none. */
export function wholeLayout({ layout, sections = [] }: AnyView): Layout {
  return ({ show, messages, context: { fields } }) => {
    const own = layout?.(show);
    if (own !== undefined && own !== null) return [messages, own];
    const loose = looseFields(sections, fields).map(show);
    return [
      messages,
      (sections.length === 0 || loose.some(Boolean)) && fieldGrid(loose),
      sections.map(({ label, help, fields }) => showSection(label, help, fields.map(show))),
    ];
  };
}

export function formBody(layout: Layout, known: Omit<FormContext, "idOf">): Content {
  const { fields } = known;
  return withId((id) => {
    const numbers = new Map([...fields.keys()].map((name, index) => [name, index + 1]));
    const idOf = (name: string) => {
      const number = numbers.get(name) ?? numbers.set(name, numbers.size + 1).size;
      return id.map((id) => `${id}-${number}`);
    };
    const context = { ...known, idOf };
    const show = (name: string) => {
      const field = fields.get(name);
      if (!field) throw noSuchField(name, fields);
      if (field.type === "rows") return showRows(name, field, context);
      return field.type !== "hidden" && showSlot({ name, field, key: name }, context);
    };
    const messages = [
      known.textsOf(INTENT)[0] === RESTORE && Notification(is("warning", "light"), { role: "alert" }, say("restored")),
      errorSummary([...fields], context),
    ];
    return [
      layout({ show, messages, context }),
      [...fields].map(([name, field]) => field.type === "hidden" && showSlot({ name, field, key: name }, context)),
    ];
  });
}
