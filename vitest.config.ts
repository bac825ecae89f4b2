import { defineConfig } from "vitest/config";
import { aliases } from "./scripts/entry-points.js";

/** A project of the tests in these folders. Its `setup` runs only if one of them does. */
export function project(name: string, folders: string[], setup: string[]) {
  return {
    resolve: { alias: aliases },
    test: {
      name,
      // Loading the source and the test tools again for each file would take a third of the time.
      isolate: false,
      include: folders.map((folder) => `test/${folder}/**/*.test.ts`),
      globalSetup: setup.map((file) => `test/support/${file}.ts`),
      // Generous, since some tests start a browser or a compiler. No test asserts a time.
      testTimeout: 120_000,
      hookTimeout: 120_000,
      expect: { requireAssertions: true, poll: { timeout: 10_000 } },
    },
  };
}

/** The tests that need only npm. */
export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      project("source", ["!(full|packed|support)"], ["unpack-chromium"]),
      project("packed", ["packed"], ["install-packed"]),
    ],
  },
});
