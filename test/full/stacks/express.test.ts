import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { appFolder, emptyFolder } from "./app-folder.js";
import { startServer } from "./start-server.js";
import { expectWorkingPage, FULL, TRIMMED } from "./working-page.js";

const { visit } = useBrowser();
const { npx } = appFolder("express");
const deployed = emptyFolder();

/** Express is CommonJS, and needs this. The kit does not, as test/packed/bundled-server.test.ts shows. */
const REQUIRE =
  "--banner:js=import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

beforeAll(() => npx("bulmakit", "trim", "src", "--out", "assets"));

test.each([
  ["server.cjs", ["--format=cjs"]],
  ["server.mjs", ["--format=esm", REQUIRE]],
  ["server.min.cjs", ["--format=cjs", "--minify"]],
  ["server.min.mjs", ["--format=esm", "--minify", REQUIRE]],
])("Express, bundled as %s, serves its pages with no node_modules", async (file, flags) => {
  await npx("esbuild", "src/server.js", "--bundle", "--platform=node", `--outfile=${join(deployed, file)}`, ...flags);
  const { origin, errors } = await startServer(deployed, () => ["node", file]);
  expect(await expectWorkingPage(await visit(origin))).toEqual(FULL);
  expect(await expectWorkingPage(await visit(`${origin}/trimmed`))).toEqual(TRIMMED);
  expect(errors()).toBe("");
});
