import { packageStylesheet } from "../core/internal.js";
import { FONT_CSS } from "./font-package.generated.js";

/** Font Awesome's stylesheet. A browser fetches a font that it names only if the page has a glyph from that font. */
export const STYLESHEET = /* @__PURE__ */ packageStylesheet(FONT_CSS);
