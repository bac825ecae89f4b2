import { type Modifier, modifier } from "../../core/index.js";
import { ownAsset, type OwnFile } from "../../core/internal.js";
import { DASHBOARD_CSS } from "../assets/dashboard-css.generated.js";
import { DASHBOARD_JS } from "../assets/dashboard-js.generated.js";
import { KIT_STYLES } from "../assets/kit-styles.js";

export * from "../assets/extras.generated.js";
export { lineIcon } from "../elements/line-icon.js";

/** What a dashboard component requires for its looks. */
export const STYLED = [KIT_STYLES, /* @__PURE__ */ ownAsset(DASHBOARD_CSS)] as const;

/** What one requires if it has a `.client.ts` file too. */
export const SCRIPTED = [...STYLED, /* @__PURE__ */ ownAsset(DASHBOARD_JS)] as const;

/** What one requires that has files of its own, which `scripts/generators/assets.ts` lists. */
export function styledWith(files: readonly OwnFile[]) {
  return [...STYLED, ...files.map(ownAsset)];
}

/** Makes any element require these files, with no change to its content. */
export function requiring(files: readonly OwnFile[]): Modifier {
  return modifier((element) => {
    element._requires = [...(element._requires ?? []), ...files.map(ownAsset)];
  });
}
