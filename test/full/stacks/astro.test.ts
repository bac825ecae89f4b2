import { cpSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { USER_OPTIONS } from "../../support/installed-app.js";
import { run } from "../../support/run.js";
import { appFolder, emptyFolder } from "./app-folder.js";
import { startServer } from "./start-server.js";
import { expectWorkingPage, FULL, TRIMMED } from "./working-page.js";

const { visit } = useBrowser();
const { folder, npx } = appFolder("astro");
const deployed = emptyFolder();
const start = () => startServer(deployed, () => ["node", "dist/server/entry.mjs"]);

beforeAll(async () => {
  vi.stubEnv("ASTRO_TELEMETRY_DISABLED", "1");
  await npx("bulmakit", "trim", "src", "--out", "assets");
  await npx("astro", "build");
  cpSync(join(folder, "dist"), join(deployed, "dist"), { recursive: true });
  return () => vi.unstubAllEnvs();
});

test("Astro, with ssr.noExternal, serves its pages with no node_modules", async () => {
  const { origin, ask, errors } = await start();
  expect(await expectWorkingPage(await visit(origin))).toEqual(FULL);
  expect(await expectWorkingPage(await visit(`${origin}/trimmed`))).toEqual(TRIMMED);
  const post = { method: "POST", body: "Ada", headers: { "content-type": "application/json" } };
  expect([(await ask("/", post)).text, errors()]).toEqual(["Hello, Ada", ""]);
});

test("a trimmed file is served before any page is", async () => {
  const { script } = JSON.parse(readFileSync(join(folder, "assets/trimmed.json"), "utf8"));
  const { ask } = await start();
  expect((await ask(`/assets/${script}`)).text).toBe(readFileSync(join(folder, "assets", script), "utf8"));
});

test("Astro's types take a handler as a route", async () => {
  const options = [...USER_OPTIONS, "--typeRoots", resolve("node_modules/@types"), "--skipLibCheck", "--allowJs"];
  const routes = ["src/pages/index.ts", "src/pages/assets/[...path].ts"];
  const bundler = ["--module", "preserve", "--moduleResolution", "bundler"];
  expect(await run(folder, resolve("node_modules/.bin/tsc"), ...options, ...bundler, ...routes)).toBe("");
});
