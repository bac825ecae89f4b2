import { el, type Modifier, modifier, trusted } from "../../core/index.js";
import { asset, ownAsset, type OwnFile, Rank } from "../../core/internal.js";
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

/**
 * A stylesheet and a script that wait in a template with this attribute, until a script wants them. Without local
 * assets there is nothing to fetch, so they are written into the page as any others are.
 */
export function waitingAssets(files: readonly OwnFile[], attribute: string) {
  return asset(attribute, Rank.kit, ({ localAssets: local }) => {
    const tags = files.map(({ name, text }) => {
      if (local === undefined) return el(name.endsWith(".css") ? "style" : "script", trusted(text));
      return name.endsWith(".css")
        ? el("link[rel=stylesheet]", { href: `${local}/${name}` })
        : el("script", { src: `${local}/${name}` });
    });
    return local === undefined ? tags : el("template", { [attribute]: "" }, tags);
  });
}

/** Makes any element require these files, with no change to its content. */
export function requiring(files: readonly OwnFile[]): Modifier {
  return modifier((element) => {
    element._requires = [...(element._requires ?? []), ...files.map(ownAsset)];
  });
}
