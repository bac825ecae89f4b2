import type { OwnFile } from "../../core/document/files.js";
import { KIT_CSS } from "./kit-css.js";
import { KIT_JS } from "./kit-js.js";

/** Every stylesheet and script of the kit's own, for serving them. */
export const OWN_FILES: readonly OwnFile[] = [KIT_CSS, KIT_JS];
