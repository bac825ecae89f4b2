import { fragment } from "../../core/index.js";
import { ownAsset } from "../../core/internal.js";
import { KIT_JS } from "./kit-js.generated.js";
import { KIT_STYLES } from "./kit-styles.js";

/** The kit's script, and the styles that go with it. A component with a `.client.ts` file beside it requires this. */
export const BEHAVIOUR = /* @__PURE__ */ fragment(KIT_STYLES, /* @__PURE__ */ ownAsset(KIT_JS));
