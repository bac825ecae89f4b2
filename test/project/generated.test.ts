import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { generateAll } from "../../scripts/generators/all.js";

it("generated files are fresh (if not, run `npm run generate`)", async () => {
  const stale = [...(await generateAll())].filter(([path, text]) => readFileSync(path, "utf8") !== text);
  expect(stale.map(([path]) => path)).toEqual([]);
});
