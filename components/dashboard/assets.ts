import { ownAsset } from "../../core/document/files.js";
import { DASHBOARD_CSS } from "../assets/dashboard-css.js";
import { DASHBOARD_JS } from "../assets/dashboard-js.js";

/** What a dashboard component requires for its looks. */
export const STYLED = [/* @__PURE__ */ ownAsset(DASHBOARD_CSS)] as const;

/** What one requires if it has a `.client.ts` file too. */
export const SCRIPTED = [STYLED[0], /* @__PURE__ */ ownAsset(DASHBOARD_JS)] as const;
