import { defineConfig } from "vitest/config";
import { aliases } from "./scripts/entry-points.js";

/** These need only npm, and take up to a minute each. They are left to `test:full`. */
export const SLOW = [
  "test/adapters/htmx/assets.test.ts",
  "test/adapters/htmx/forms.test.ts",
  "test/adapters/markup/type-check.test.ts",
  "test/adapters/storybook/storybook.test.ts",
  "test/examples/admin.test.ts",
  "test/packed/init-command.test.ts",
];

/** A project of the tests in these folders. Its `setup` runs only if one of them does. */
export function project(name: string, folders: string[], setup: string[], settings: object = {}) {
  return {
    resolve: { alias: aliases },
    test: {
      name,
      // Loading the source and the test tools again for each file would take a third of the time.
      isolate: false,
      include: folders.map((folder) => `test/${folder}/**/*.test.{ts,tsx}`),
      globalSetup: setup.map((file) => `test/support/${file}.ts`),
      // Generous, since some tests start a browser or a compiler. No test asserts a time.
      testTimeout: 120_000,
      hookTimeout: 120_000,
      expect: { requireAssertions: true, poll: { timeout: 10_000 } },
      ...settings,
    },
  };
}

/** The tests that need only npm. */
export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      project("source", ["!(full|packed|support)"], ["unpack-chromium"], { exclude: SLOW }),
      project("packed", ["packed"], ["install-packed"], { exclude: SLOW }),
    ],
  },
});
