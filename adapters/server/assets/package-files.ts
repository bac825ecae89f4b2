import { BULMA_CSS } from "../../../components/assets/bulma-css.generated.js";
import type { PackageFile } from "../../../core/internal.js";
import { FONT_CSS } from "../../../icons/font-package.generated.js";

const FONTS = ["fa-brands-400", "fa-regular-400", "fa-solid-900", "fa-v4compatibility"];

/** What the kit serves of Bulma and Font Awesome. */
export const PACKAGE_FILES: readonly Omit<PackageFile, "integrity">[] = [
  BULMA_CSS,
  FONT_CSS,
  ...FONTS.map((name) => ({ ...FONT_CSS, file: `webfonts/${name}.woff2` })),
];
