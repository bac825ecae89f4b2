import { ownAsset } from "../../core/document/files.js";
import { KIT_JS } from "./kit-js.js";

/** The kit's script. A component with a `.client.ts` file beside it requires this. */
export const BEHAVIOUR = /* @__PURE__ */ ownAsset(KIT_JS);
