import { component, type Content, withId } from "../../../core/index.js";
import { div, legend, p } from "../../../core/tags/html.js";
import type { ModifiersOf } from "../../index.js";
import { SECTIONS_FILES, styledWith } from "../assets.js";
import type { FieldSpec, Section } from "./form-spec.js";

export function noSuchField(name: string, fields: ReadonlyMap<string, FieldSpec>): TypeError {
  return new TypeError(`The form has no field "${name}". Its fields are: ${[...fields.keys()].join(", ")}.`);
}

/** The names of the fields that are in no section. It throws for a name that is no field's, or is in two. */
export function looseFields(sections: readonly Section[], fields: ReadonlyMap<string, FieldSpec>): string[] {
  const placed = new Set<string>();
  for (const name of sections.flatMap((section) => section.fields)) {
    if (!fields.has(name)) throw noSuchField(name, fields);
    if (placed.has(name)) throw new TypeError(`The field "${name}" is in the form's sections twice.`);
    placed.add(name);
  }
  return [...fields.keys()].filter((name) => !placed.has(name));
}

const Root = /* @__PURE__ */ component<ModifiersOf, "fieldset">("fieldset.bk-form-section", {
  requires: /* @__PURE__ */ styledWith(SECTIONS_FILES),
});

export const fieldGrid = (fields: Content) => div({ class: "bk-fields" }, fields);

export function showSection(title: Content, help: Content, fields: Content, attributes = {}): Content {
  return withId((id) =>
    Root(
      attributes,
      legend(title),
      help !== undefined && [{ "aria-describedby": id }, p({ id }, help)],
      fieldGrid(fields),
    ),
  );
}
