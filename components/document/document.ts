import type { ComponentElement, ComponentItem, Node, TextValue } from "../../core/index.js";
import { createDocument, headEntry, packageStylesheet, Rank } from "../../core/internal.js";
import { link } from "../../core/tags/html.js";
import { BULMA_CSS } from "../assets/bulma-css.generated.js";
import { KIT_STYLES } from "../assets/kit-styles.js";
import { HTMX_SCRIPT } from "./htmx-script.js";

const BULMA = "bulma";
const STYLES = [/* @__PURE__ */ packageStylesheet(BULMA_CSS, BULMA), KIT_STYLES, HTMX_SCRIPT];

/**
 * A whole page, styled by Bulma. Head entries reach the head from any depth; everything else goes to the body.
 * @example Document(PageTitle("Orders"), Language("en"), Section("Hello"))
 */
export function Document(...items: ComponentItem<string, "body">[]): ComponentElement<string, "body"> {
  return createDocument(STYLES, items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Document, { _props: [] });

/** Uses another build of Bulma, such as your own, in place of the standard stylesheet. */
export function CssPath(href: TextValue, ...items: ComponentItem<string, "link">[]): Node {
  return headEntry(link({ rel: "stylesheet", href }, items), BULMA, Rank.kit);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(CssPath, { _props: ["href"] });
