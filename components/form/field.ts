import { component, copyOf, defaults, matches, split, wrapEach } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { Input } from "./input.js";
import { Help, Label } from "./label.js";

/** The wrapper that Bulma needs around each input. */
export const Control = /* @__PURE__ */ component<ModifiersOf<"control">>("div.control");

/** A label, an input and its help, tied together by id. */
export const Field = /* @__PURE__ */ component<ModifiersOf<"field">>("div.field", (children, self) => {
  const [labels, helps, rest] = split(children, Label, Help);
  const at = rest.findIndex((child) => matches(child, Input));
  const input = copyOf(rest[at]);
  if (!input || labels.length + helps.length === 0) return [labels, wrapEach(rest, Control), helps];

  const describedBy = self.id.map((id) => helps.map((_, index) => `${id}-help-${index + 1}`).join(" "));
  const invalid = helps.some((help) => matches(help, ".is-danger")) || undefined;
  input.with(
    defaults({ id: self.id, "aria-describedby": helps.length > 0 ? describedBy : undefined, "aria-invalid": invalid }),
  );
  return [
    labels.map((label) => copyOf(label)?.with(defaults({ for: input.getAttribute("id") }))),
    wrapEach(rest.with(at, input), Control),
    helps.map((help, index) => copyOf(help)?.with({ id: self.id.map((id) => `${id}-help-${index + 1}`) })),
  ];
});
