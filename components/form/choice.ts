import {
  type Arrange,
  type Child,
  component,
  type ComponentOptions,
  type Content,
  copyOf,
  defaults,
  el,
  type Factory,
  type HtmlAttributes,
  mapChildren,
  matches,
  type Value,
} from "../../core/index.js";
import { factory, MAX_DEPTH, resolve, tooDeep, trustedText } from "../../core/internal.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { isOn, passAttributes } from "./inner-control.js";

function labelAround(type: "checkbox" | "radio"): ComponentOptions {
  return {
    parts: ["root", "input"],
    arrange(children, self) {
      const input = passAttributes(self, el("input", { type }), "input");
      // Bulma greys the label by an attribute of its own, and leaves the gap after the input to a space.
      const disabled = isOn(input.getAttribute("disabled"));
      return [{ disabled }, input, children.length > 0 && " ", children, self.part("root")];
    },
  };
}

/** A checkbox in its label. Content goes to the label, attributes to the input, and `disabled` to both. */
export const Checkbox = /* @__PURE__ */ component<ModifiersOf<"checkbox">, "input">(
  "label.checkbox",
  /* @__PURE__ */ labelAround("checkbox"),
);

/** A radio button in its label. Content goes to the label, attributes to the input, and `disabled` to both. */
export const Radio = /* @__PURE__ */ component<ModifiersOf<"radio">, "input">(
  "label.radio",
  /* @__PURE__ */ labelAround("radio"),
);

const textOf = (given: unknown) => trustedText(given) ?? String(given);
const textsOf = (given: unknown) => new Set([given].flat().map(textOf));

/** Whether a choice's value is, or is among, those of its list. With no value for the list, `own` stands. */
function isChosen(chosen: unknown, value: unknown, own: unknown): Value<boolean> {
  if ([chosen, value, own].some((given) => typeof given === "function")) {
    return (scope) => isChosen(resolve(chosen, scope), resolve(value, scope), resolve(own, scope));
  }
  if ((chosen ?? false) === false) return (own ?? false) !== false;
  return (chosen instanceof Set ? chosen : textsOf(chosen)).has(textOf(value ?? "on"));
}

/** Hands a list's attributes down to each choice in it, at any depth, and checks those that have its `value`. */
function listOf(type: "checkbox" | "radio", choice: typeof Radio, alsoShared: string): Arrange {
  const names = ["name", "disabled", "form", alsoShared];
  return (children, self) => {
    const shared = defaults(Object.fromEntries(names.map((name) => [name, self.root.getAttribute(name)])));
    const value = self.root.getAttribute("value");
    // Saves going through a long list of values for each of a long list of choices.
    const chosen = Array.isArray(value) ? textsOf(value) : value;
    self.takeAttributes("value", ...names);

    const handDown = (child: Child, depth = 0): Content => {
      const copy = copyOf(child);
      if (!copy) return child;
      if (depth > MAX_DEPTH) throw tooDeep(`A list of ${type} inputs`);
      const holdsInput = copy.children.some((inner) => matches(inner, "input"));
      if (matches(copy, choice) ? !holdsInput : copy.getAttribute("type") === type) {
        return copy.with(shared, {
          checked: isChosen(chosen, copy.getAttribute("value"), copy.getAttribute("checked")),
        });
      }
      return copy.with(mapChildren(copy.children.splice(0), (inner) => handDown(inner, depth + 1)));
    };
    return mapChildren(children, (child) =>
      handDown(typeof child === "string" ? choice({ value: child }, child) : child),
    );
  };
}

type ListAttributes<Shared extends keyof HtmlAttributes["select"]> = HtmlAttributes["div"] &
  Pick<HtmlAttributes["select"], "name" | "value" | "disabled" | "form" | Shared>;

/**
 * A row of checkboxes, which take its `name`, `disabled` and `form`. `value` lists the checked ones.
 * @example Checkboxes({ name: "days", value: ["Mon"] }, "Mon", Checkbox({ value: "Tue" }, "Tuesday"))
 */
export const Checkboxes: Factory<ListAttributes<never>, ModifiersOf<"checkboxes">> = /* @__PURE__ */ factory(
  "div.checkboxes[role=group]",
  { arrange: /* @__PURE__ */ listOf("checkbox", Checkbox, "aria-invalid") },
);

/**
 * A row of radio buttons, which take its `name`, `required`, `disabled` and `form`. `value` checks one.
 * @example Radios({ name: "size", value: "M" }, "S", "M", Radio({ value: "L" }, "Large"))
 */
export const Radios: Factory<ListAttributes<"required">, ModifiersOf<"radios">> = /* @__PURE__ */ factory(
  "div.radios[role=radiogroup]",
  { arrange: /* @__PURE__ */ listOf("radio", Radio, "required") },
);
