import { packageFile, readPackageFile, union } from "./source.js";

const PACKAGE = "@fortawesome/fontawesome-free";

interface Family {
  aliases?: { names?: string[] };
  familyStylesByLicense: { free: { style: string }[] };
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
    "icons/names.ts": `
      /** The free icons in the solid style, with their aliases. */
      export type SolidName = ${union(solid)};

      /** The free icons in the regular style. Each is a solid icon too. */
      export type RegularName = ${union(namesIn("regular"))};

      /** The brand icons. */
      export type BrandName = ${union(namesIn("brands"))};
    `,
    "icons/package.ts": `
      import type { PackageFile } from "../core/document/files.js";

      export const FONT_CSS: PackageFile = ${packageFile(PACKAGE, "css/all.min.css")};

      /** The icons that only the brands font has, each between spaces. */
      export const BRANDS = " ${onlyBrands.join(" ")} ";
    `,
  };
}
