import { packageStylesheet, setPageAssets } from "../../core/internal.js";
import { BULMA_CSS } from "../assets/bulma-css.generated.js";
import { KIT_STYLES } from "../assets/kit-styles.js";
import { HTMX_SCRIPT } from "./htmx-script.js";

/** The key of Bulma's stylesheet in a head. */
export const BULMA = "bulma";

/** What every page has. */
export const PAGE_ASSETS = [/* @__PURE__ */ packageStylesheet(BULMA_CSS, BULMA), KIT_STYLES, HTMX_SCRIPT];

/** Gives them to the pages that Hono's JSX makes, too. */
export function stylePagesOfHono(): void {
  setPageAssets(PAGE_ASSETS);
}
