import { component, type ComponentElement, type ComponentItem, PageTitle, split } from "../../../core/index.js";
import { div, h1, p } from "../../../core/tags/html.js";
import { Buttons, type ModifiersOf } from "../../index.js";
import { STYLED } from "../assets.js";

const Root = /* @__PURE__ */ component<ModifiersOf>("div.bk-page-header", {
  requires: STYLED,
  arrange(children) {
    const [titles, trails, notes, rest] = split(children, "h1", ".breadcrumb", "p");
    const text = rest.filter((child) => typeof child === "string");
    const actions = rest.filter((child) => typeof child !== "string");
    return [div(trails, titles, text.join("") !== "" && p(text), notes), actions.length > 0 && Buttons(actions)];
  },
});

/**
 * The heading of a page, which is also its title. A `Breadcrumb` goes above it, text and paragraphs below it, and the
 * rest are actions beside it.
 */
export function PageHeader(title: string, ...items: ComponentItem<ModifiersOf>[]): ComponentElement<ModifiersOf> {
  return Root(PageTitle(title), h1(title), ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(PageHeader, { _props: ["title"] });
