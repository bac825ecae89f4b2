import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  component,
  type ComponentElement,
  type ComponentItem,
  type Content,
  type Id,
  type Scope,
  split,
  withId,
} from "../../../core/index.js";
import { a, div, li, p, ul } from "../../../core/tags/html.js";
import { Button, Buttons, Field, Help, is, Label, type ModifiersOf, Notification } from "../../index.js";
import { STYLED } from "../assets.js";
import { Locale } from "../locale.js";
import { say } from "../say.js";
import { asEntered, fieldControl } from "./field-control.js";
import { fieldsOf, type FieldSpec, type FormError, type FormSpec, type FormState } from "./form-spec.js";
import { hiddenInputs } from "./post-form.js";

type Name<Schema extends StandardSchemaV1> = keyof FormSpec<Schema>["fields"] & string;

/** A form with what to show in it. */
export interface FormView<Schema extends StandardSchemaV1> extends FormSpec<Schema>, FormState {
  /** The values to start from, such as a stored record. What was `entered` overrides them. */
  values?: { readonly [Key in Name<Schema>]?: unknown } | undefined;
  /** Arranges the fields your own way. Default: all of them, in order. */
  layout?: (field: (name: Name<Schema>) => Content) => Content;
}

const FormRoot = /* @__PURE__ */ component<ModifiersOf, "form">("form.bk-form[method=post]", {
  requires: STYLED,
  arrange(children) {
    const [buttons, rest] = split(children, Button);
    return [hiddenInputs, rest, buttons.length > 0 && Buttons(buttons)];
  },
});

function anchor(id: Id, fields: Map<string, FieldSpec>, name: string, start = ""): Id {
  return id.map((id) => `${start}${id}-${[...fields.keys()].indexOf(name) + 1}`);
}

/** It takes the focus, so that a screen reader starts with it. Each error links to its field. */
function summary(errors: Map<string, FormError>, fields: Map<string, FieldSpec>, id: Id): Content {
  const names = [...errors.keys()]
    .filter((name) => !fields.has(name))
    .concat([...fields.keys()].filter((name) => errors.has(name)));
  const entry = (name: string) => {
    const label = fields.get(name)?.label;
    return li(label !== undefined && [a({ href: anchor(id, fields, name, "#") }, label), ": "], errors.get(name));
  };
  return Notification(
    { class: "bk-summary", role: "alert", tabindex: -1, autofocus: true },
    p(say("fixErrors")),
    ul(names.map(entry)),
  );
}

/**
 * A form that posts to its own address unless given an `action`. Spread the result of `readForm` into it to show it
 * again with what was entered, each error beside its field, and a summary. Buttons among the items go at the foot.
 */
export function Form<Schema extends StandardSchemaV1>(
  view: FormView<Schema>,
  ...items: ComponentItem<ModifiersOf, "form">[]
): ComponentElement<ModifiersOf, "form"> {
  const fields = new Map(fieldsOf(view));
  const errors = new Map(Object.entries(view.errors ?? {}));
  const values = new Map(Object.entries(view.values ?? {}));

  const field = (name: string, id: Id, scope: Scope): Content => {
    const spec = fields.get(name);
    if (!spec)
      throw new TypeError(`The form has no field "${name}". Its fields are: ${[...fields.keys()].join(", ")}.`);
    const error = errors.get(name);
    const control = fieldControl(name, spec, {
      ...asEntered(name, spec, values.get(name), scope.get(Locale)),
      ...view.entered,
    });
    return Field(
      { class: { "bk-half": spec.half, "bk-invalid": error !== undefined } },
      spec.type !== "checkbox" &&
        spec.type !== "switch" &&
        Label({ class: spec.required && "bk-required" }, spec.label),
      control.with({ id: anchor(id, fields, name) }),
      error !== undefined && Help(is("danger"), error),
      spec.help !== undefined && Help(spec.help),
    );
  };

  const body = (scope: Scope) =>
    withId((id) => [
      errors.size > 0 && summary(errors, fields, id),
      view.layout?.((name) => field(name, id, scope)) ??
        div(
          { class: "bk-fields" },
          [...fields.keys()].map((name) => field(name, id, scope)),
        ),
    ]);
  const hasFile = [...fields.values()].some(({ type }) => type === "file");
  // The server's messages are the ones to show: they are translated, stay on screen, and are announced.
  return FormRoot({ novalidate: true, enctype: hasFile ? "multipart/form-data" : undefined }, body, ...items);
}
