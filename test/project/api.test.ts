import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { generateApiReport } from "../../scripts/generators/api-report.js";

it(
  "the public API is the one in the report (if you meant to change it, run `npm run api`)",
  { timeout: 240_000 },
  () => {
    expect(generateApiReport()).toBe(readFileSync("api-report.txt", "utf8"));
  },
);
