import type { OwnFile } from "../../core/internal.js";
import { DASHBOARD_CSS } from "./dashboard-css.js";
import { DASHBOARD_JS } from "./dashboard-js.js";
import { KIT_CSS } from "./kit-css.js";
import { KIT_JS } from "./kit-js.js";

/** Every stylesheet and script of the kit's own, for serving them. */
export const OWN_FILES: readonly OwnFile[] = [KIT_CSS, KIT_JS, DASHBOARD_CSS, DASHBOARD_JS];
