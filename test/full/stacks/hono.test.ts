import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { run } from "../../support/run.js";
import { appFolder, emptyFolder } from "./app-folder.js";
import { startServer } from "./start-server.js";
import { expectWorkingPage, FULL } from "./working-page.js";

const { visit } = useBrowser();
const { folder, npx } = appFolder("hono");
const deployed = emptyFolder();

async function expectBothPages({ origin, errors }) {
  expect(await expectWorkingPage(await visit(origin))).toEqual(FULL);
  const mixed = await visit(`${origin}/mixed`);
  expect(await expectWorkingPage(mixed)).toEqual(FULL);
  expect(await mixed.$$eval("label", (labels) => labels.map(({ control }) => control.name))).toEqual(["Name", "City"]);
  expect(errors()).toBe("");
}

test("Hono serves the kit's JSX, and components in its own", async () => {
  await expectBothPages(await startServer(folder, () => ["node", "--import", "tsx", "src/server.tsx"]));
});

test("and so it does from a bundle", async () => {
  await npx(
    "esbuild",
    "src/server.tsx",
    "--bundle",
    "--minify",
    "--platform=node",
    `--outfile=${join(deployed, "server.cjs")}`,
  );
  await expectBothPages(await startServer(deployed, () => ["node", "server.cjs"]));
});

test.each([
  ["6", "node_modules/typescript/bin/tsc"],
  ["7", "test/full/stacks/node_modules/typescript7/bin/tsc"],
])("both kinds of JSX compile in one project, with TypeScript %s", async (_, tsc) => {
  const types = ["--typeRoots", resolve("node_modules/@types"), "--types", "node"];
  expect(await run(folder, process.execPath, resolve(tsc), "--project", ".", ...types)).toBe("");
});
