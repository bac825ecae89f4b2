import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, it } from "vitest";
import { generateApiReport } from "../../scripts/generators/api-report.js";

it("the public API is the one in the report (if you meant to change it, run `npm run api`)", () => {
  const installed = join(inject("packedApp"), "node_modules/bulmakit");
  expect(generateApiReport(installed)).toBe(readFileSync("api-report.txt", "utf8"));
});
