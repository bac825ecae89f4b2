import { ownAsset } from "../../core/internal.js";
import { KIT_CSS } from "./kit-css.generated.js";

/** The kit's stylesheet. Every document has it. A component that is broken without it requires it, for views with no document. */
export const KIT_STYLES = /* @__PURE__ */ ownAsset(KIT_CSS);
