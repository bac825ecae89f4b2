import { defineConfig } from "vitest/config";
import { project } from "./vitest.config.js";

/** The tests that need other browsers, runtimes or servers, or that take minutes. */
export default defineConfig({
  test: { maxWorkers: "100%", projects: [project("full", ["full"], ["install-packed"])] },
});
