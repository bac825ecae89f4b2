import { defaults } from "../../core/index.js";

/** Keeps a button from submitting its form, unless it is given a `type`. */
export const PLAIN_BUTTON = /* @__PURE__ */ defaults({ type: "button" });
