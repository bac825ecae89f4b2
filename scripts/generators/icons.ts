import postcss from "postcss";
import { packageFile, readPackageFile, union, words } from "./source-text.js";

const PACKAGE = "@fortawesome/fontawesome-free";

interface Family {
  aliases?: { names?: string[] };
  familyStylesByLicense: { free: { style: string }[] };
}

/** Each animation, with its own options and the variable that each sets. */
function animations(): Record<string, Record<string, string>> {
  const css = postcss.parse(readPackageFile(PACKAGE, "css/fontawesome.css"));
  const keyframes = new Map<string, string>();
  css.walkAtRules("keyframes", (rule) => void keyframes.set(rule.params, rule.toString()));
  const framesByName = new Map<string, string>();
  css.walkDecls("animation-name", ({ parent, value }) => {
    // Where a rule has two selectors, the first is an older name.
    const name = (parent as postcss.Rule).selectors.at(-1)?.replace(".fa-", "");
    if (name) framesByName.set(name, keyframes.get(value) ?? "");
  });
  const longestFirst = [...framesByName.keys()].sort((a, b) => b.length - a.length);
  const prefix = new RegExp(`^(${longestFirst.join("|")})-`);
  const optionsIn = (frames: string) =>
    [...frames.matchAll(/var\(--fa-(?!animation)([\w-]+)/g)].map(([, variable = ""]) => [
      variable.replace(prefix, "").replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()),
      variable,
    ]);
  return Object.fromEntries([...framesByName].map(([name, frames]) => [name, Object.fromEntries(optionsIn(frames))]));
}

/** The free package names the fonts of the paid families too. */
function paidFamilies(): Set<string> {
  const fonts = readPackageFile(PACKAGE, "css/svg.css").matchAll(
    /--fa-font-([\w-]+)-(solid|semibold|regular|light|thin):/g,
  );
  return new Set(["classic", ...[...fonts].map(([, family = ""]) => family)]);
}

export function generateIcons(): Record<string, string> {
  const families = JSON.parse(readPackageFile(PACKAGE, "metadata/icon-families.json")) as Record<string, Family>;
  const namesIn = (style: string) =>
    Object.entries(families)
      .filter(([, family]) => family.familyStylesByLicense.free.some((free) => free.style === style))
      .flatMap(([name, family]) => [name, ...(family.aliases?.names ?? [])])
      .sort();
  const solid = namesIn("solid");
  const onlyBrands = namesIn("brands").filter((name) => !solid.includes(name));
  return {
    "icons/icon-names.generated.ts": `
      /** The free icons in the solid style, with their aliases. */
      export type SolidName = ${union(solid)};

      /** The free icons in the regular style. Each is a solid icon too. */
      export type RegularName = ${union(namesIn("regular"))};

      /** The brand icons. */
      export type BrandName = ${union(namesIn("brands"))};

      /** The families of the paid icons. */
      export type PaidFamily = ${union(paidFamilies())};
    `,
    "icons/known-icons.generated.ts": `
      /** The free icons in each style. */
      export const ICON_NAMES: Record<string, string> = {
        solid: ${words(solid)}, regular: ${words(namesIn("regular"))}, brands: ${words(namesIn("brands"))},
      };
    `,
    "icons/animations.generated.ts": `
      /** Each animation, with its own options and the variable that each sets, less \`--fa-\`. */
      export const ANIMATIONS = ${JSON.stringify(animations())} as const;
    `,
    "icons/font-package.generated.ts": `
      import type { PackageFile } from "../core/internal.js";

      export const FONT_CSS: PackageFile = ${packageFile(PACKAGE, "css/all.min.css")};

      /** The icons that only the brands font has, each between spaces. */
      export const BRANDS = " ${onlyBrands.join(" ")} ";
    `,
  };
}
