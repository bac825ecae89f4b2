import {
  component,
  type ComponentElement,
  type ComponentItem,
  type Content,
  copyOf,
  defaults,
  mapChildren,
  matches,
} from "../../../core/index.js";
import { div, summary } from "../../../core/tags/html.js";
import { holdsError } from "../../form/holds-error.js";
import type { ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";

const Section = /* @__PURE__ */ component<ModifiersOf, "details">(
  "details.bk-section",
  ([title, ...rest], { root }) => {
    // With a name, another that is open would close it.
    if (rest.some(holdsError)) root.with({ open: true, name: null });
    return [title, div(rest)];
  },
);

/** One section of an accordion. `{ open: true }` opens it at first, and `{ name: null }` lets it stay open beside others. */
export function AccordionItem(
  title: Content,
  ...items: ComponentItem<ModifiersOf, "details">[]
): ComponentElement<ModifiersOf, "details"> {
  return Section(summary(title), ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(AccordionItem, { _props: ["title"] });

/** Sections that open one at a time. It needs no JavaScript. */
export const Accordion = /* @__PURE__ */ component<ModifiersOf>("div.bk-accordion", {
  requires: STYLED,
  arrange(children, { id }) {
    return mapChildren(children, (child) =>
      matches(child, "details") ? copyOf(child)?.with(defaults({ name: id })) : child,
    );
  },
});
