import { defineConfig } from "vitest/config";
import { aliases } from "./scripts/entry-points.js";

export default defineConfig({
  resolve: { alias: aliases },
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/full", "**/node_modules"],
    globalSetup: "test/support/unpack-chromium.ts",
    // Generous, since some tests start a browser or a compiler. No test asserts a time.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 10_000 } },
  },
});
