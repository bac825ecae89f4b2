import {
  type Child,
  component,
  copyOf,
  type Element,
  type Factory,
  type HtmlAttributes,
  matches,
  whenKnown,
} from "../../../core/index.js";
import { type ModifiersOf, Radios, type Size, Tabs } from "../../index.js";
import { SEGMENTED_FILES, styledWith } from "../assets.js";

type Attributes = HtmlAttributes["div"] &
  Pick<HtmlAttributes["select"], "name" | "value" | "required" | "disabled" | "form">;

/**
 * One of a few, side by side. Texts and `Radio`s take its `name` and `value`. Of links, the one that best matches the
 * render's `url` is marked.
 * @example Field("Billing", Segmented({ name: "billing", value: "Yearly" }, "Monthly", "Yearly"))
 * @example Segmented({ "aria-label": "View" }, a({ href: "?view=list" }, "List"), a({ href: "?view=map" }, "Map"))
 * @key Left, Right, Up, Down: Among radio buttons, chooses another.
 */
export const Segmented: Factory<Attributes, ModifiersOf | Size | "fullwidth"> = /* @__PURE__ */ component(
  "div.bk-segmented[role=radiogroup]",
  {
    requires: /* @__PURE__ */ styledWith(SEGMENTED_FILES),
    arrange(children, self) {
      const shared = self.takeAttributes("name", "value", "required", "disabled", "form");
      const fill = (root: Element, known: readonly Child[]) => {
        const links = known.filter((child) => matches(child, "a"));
        if (links.length === 0) return root.with(Radios({ role: null }, shared, known));
        if (links.length === known.length) return root.with({ role: "group" }, Tabs(links));
        throw new TypeError("Segmented() takes either links or choices, and not both.");
      };
      self.wrap((root) => whenKnown(children, (known) => fill(copyOf(root) as Element, known)));
      return undefined;
    },
  },
);
