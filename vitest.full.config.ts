import { defineConfig } from "vitest/config";
import quick from "./vitest.config.js";

/** The tests that need more than npm, or that take minutes. */
export default defineConfig({
  ...quick,
  test: {
    ...quick.test,
    include: ["test/full/**/*.test.ts"],
    exclude: ["**/node_modules"],
    globalSetup: "test/support/install-packed.ts",
  },
});
