import type { ComponentElement, ComponentItem, Node, TextValue } from "../../core/index.js";
import { createDocument, headEntry, Rank } from "../../core/internal.js";
import { link } from "../../core/tags/html.js";
import { BULMA, PAGE_ASSETS, stylePagesOfHono } from "./page-assets.js";

stylePagesOfHono();

/**
 * A whole page, styled by Bulma. Head entries reach the head from any depth; everything else goes to the body.
 * @example Document(PageTitle("Orders"), Language("en"), Section("Hello"))
 */
export function Document(...items: ComponentItem<string, "body">[]): ComponentElement<string, "body"> {
  return createDocument(PAGE_ASSETS, items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Document, { _props: [] });

/** Uses another build of Bulma, such as your own, in place of the standard stylesheet. */
export function CssPath(href: TextValue, ...items: ComponentItem<string, "link">[]): Node {
  return headEntry(link({ rel: "stylesheet", href }, items), BULMA, Rank.kit);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(CssPath, { _props: ["href"] });
