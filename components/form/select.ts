import {
  type Child,
  component,
  type Content,
  copyOf,
  defaults,
  el,
  mapChildren,
  matches,
  split,
} from "../../core/index.js";
import { option } from "../../core/tags/html.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { isOn, passAttributes } from "./inner-control.js";

/** Bulma styles these on the `select`, and not on its wrapper. */
const STATES = ["hovered", "focused", "active"] as const;

function toOption(child: Child): Content {
  // A browser tidies the spaces in an option's text before it uses that as the value.
  if (typeof child === "string") return option(/^\s|\s$|\s\s|[^\S ]/.test(child) && { value: child }, child);
  const group = matches(child, "optgroup") && copyOf(child);
  return group ? group.with(mapChildren(group.children.splice(0), toOption)) : child;
}

/**
 * A `select` in Bulma's wrapper. Strings become options, and `value` marks the chosen ones.
 * @example Select({ name: "size", value: "M" }, "S", "M", option({ value: "L" }, "Large"))
 */
export const Select = /* @__PURE__ */ component<ModifiersOf<"select"> | (typeof STATES)[number], "select">(
  "div.select",
  {
    parts: ["root", "select"],
    arrange(children, self) {
      const { root } = self;
      const [[own, ...others], options] = split(children, "select");
      const select = passAttributes(self, copyOf(own) ?? el("select"), "select");
      for (const name of STATES.map((state) => `is-${state}`)) {
        if (root.hasClass(name)) select.toggleClass(name, true);
        root.removeClass(name);
      }
      for (const name of ["multiple", "disabled"]) {
        if (root.hasClass(`is-${name}`)) select.with(defaults({ [name]: true }));
        else root.with({ class: { [`is-${name}`]: isOn(select.getAttribute(name)) } });
      }
      return [select.with(mapChildren(options, toOption)), others, self.part("root")];
    },
  },
);
