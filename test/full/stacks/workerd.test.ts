import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { appFolder } from "./app-folder.js";
import { startServer } from "./start-server.js";
import { expectWorkingPage, FULL, TRIMMED } from "./working-page.js";

const { visit } = useBrowser();
const { folder, npx } = appFolder("workerd");
const WORKERD = resolve("test/full/node_modules/.bin/workerd");
const BULMA = "bulma@1.0.4/css/bulma.min.css";

/** Bundles with the conditions that Wrangler has. */
async function start(source) {
  const flags = ["--bundle", "--format=esm", "--external:node:*", "--conditions=workerd,worker,browser"];
  await npx("esbuild", source, ...flags, "--outfile=worker.js");
  return startServer(folder, (port) => [WORKERD, "serve", "config.capnp", `--socket-addr=http=127.0.0.1:${port}`]);
}

beforeAll(() => npx("bulmakit", "trim", "src", "--out", "assets"));

test("a worker serves its pages", async () => {
  const { origin, errors } = await start("src/worker.js");
  expect(await expectWorkingPage(await visit(origin))).toEqual(FULL);
  expect(await expectWorkingPage(await visit(`${origin}/trimmed`))).toEqual(TRIMMED);
  expect(errors().replace(/^Listening on .*\n/, "")).toBe("");
});

test("a stylesheet is compressed once, whatever it passes through", async () => {
  const { ask } = await start("src/worker.js");
  const bulma = readFileSync(join(folder, "assets", BULMA), "utf8");
  const cases = ["assets", "nested", "copied", "pages"].flatMap((route) =>
    ["br", "gzip", undefined].map((coding) => [route, coding]),
  );
  // All at once, so that they meet while the worker is cold.
  const checks = cases.map(async ([route, coding]) => {
    const accepts = { "accept-encoding": coding ?? "identity" };
    const { headers, text, bytes } = await ask(`/${route}/${BULMA}`, { headers: accepts });
    const again = await ask(`/${route}/${BULMA}`, { headers: { ...accepts, "if-none-match": headers.etag } });
    const found = [headers["content-encoding"], text === bulma, bytes.length < bulma.length / 5, again.status];
    expect(found, route).toEqual([coding, true, coding !== undefined, 304]);
  });
  await Promise.all(checks);
});

test("a worker that trims at start-up is told to trim before bundling", async () => {
  await expect(start("src/trims-at-start.js")).rejects.toThrow("run `bulmakit trim <sources> --out <folder>`");
});

test("exports, templates and the converter work", async () => {
  const { ask } = await start("src/entry-points.js");
  expect(JSON.parse((await ask("/")).text)).toEqual([
    '\ufeffName\r\n"a,b"\r\n',
    "<b>&lt;</b>",
    expect.stringContaining("Box("),
  ]);
});
