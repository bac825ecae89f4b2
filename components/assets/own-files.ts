import type { OwnFile } from "../../core/internal.js";
import { DASHBOARD_CSS } from "./dashboard-css.generated.js";
import { DASHBOARD_JS } from "./dashboard-js.generated.js";
import { EXTRAS } from "./extras.generated.js";
import { HTMX_JS } from "./htmx-js.generated.js";
import { KIT_CSS } from "./kit-css.generated.js";
import { KIT_JS } from "./kit-js.generated.js";

/** Every stylesheet and script of the kit's own, for serving them. */
export const OWN_FILES: readonly OwnFile[] = [KIT_CSS, KIT_JS, DASHBOARD_CSS, DASHBOARD_JS, HTMX_JS, ...EXTRAS.flat()];
