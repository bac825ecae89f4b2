import { named } from "../stories/wrappers.js";

export default {
  initialGlobals: { wrap: "none" },
  decorators: [named(({ globals }) => globals.wrap)],
};
