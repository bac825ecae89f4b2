import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { Button, Document, LocalAssets, PageTitle } from "bulmakit";
import { copyAssets, handler, serveAssets } from "bulmakit/server";
import express from "express";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { assetFiles } from "../../../adapters/server/assets/asset-files.js";
import { PUSH_WORKER_JS } from "../../../adapters/server/push/push-worker-js.generated.js";
import { packageStylesheet } from "../../../core/document/files.js";
import { FONT_CSS } from "../../../icons/font-package.generated.js";
import { useBrowser } from "../../support/browser.js";
import { ask, SERVERS, start } from "./servers.js";

const { visit } = useBrowser();
const paths = [...assetFiles().keys()];
const BULMA = paths.find((path) => path.startsWith("bulma@"));
const bulma = readFileSync("node_modules/bulma/css/bulma.min.css");
const get = (path, headers) => serveAssets(new Request(`http://shop.test/${path}`, { headers }));

describe.each(SERVERS)("assets on $name", ({ name, mount }) => {
  test("are served under any path, compressed, and for ever", async () => {
    const origin = await mount(serveAssets);
    const plain = await ask(origin, `/base/deep/${BULMA}?v=1`);
    expect(plain.bytes.equals(bulma)).toBe(true);
    expect(plain.headers).toMatchObject({
      "content-type": "text/css; charset=utf-8",
      "cache-control": "public, max-age=31536000, immutable",
      vary: "accept-encoding",
    });
    for (const [encoding, decode] of Object.entries({ br: brotliDecompressSync, gzip: gunzipSync })) {
      const { bytes, headers } = await ask(origin, `/base/${BULMA}`, { headers: { "accept-encoding": encoding } });
      expect([headers["content-encoding"], decode(bytes).equals(bulma)]).toEqual([encoding, true]);
      expect(bytes.length).toBeLessThan(bulma.length / 5);
      expect(headers.etag).not.toBe(plain.headers.etag);
    }
  });

  test("answer HEAD, If-None-Match and other methods", async () => {
    const origin = await mount(serveAssets);
    const { headers, text } = await ask(origin, `/base/${BULMA}`, { method: "HEAD" });
    expect([headers["content-length"], text]).toEqual([String(bulma.length), ""]);
    expect((await ask(origin, `/base/${BULMA}`, { headers: { "if-none-match": headers.etag } })).status).toBe(304);
    expect(await ask(origin, `/base/${BULMA}`, { method: "POST" })).toMatchObject({
      status: 405,
      headers: { allow: "GET, HEAD" },
    });
  });

  test("are only those on the list", async () => {
    const origin = await mount(serveAssets);
    const near = ["..%2fpackage.json", "bulma.css", "bulma.min.css/", ""].map((name) =>
      BULMA.replace("bulma.min.css", name),
    );
    for (const path of [...near, BULMA.replace(/@[\d.]+/, "@0.9.4"), `x${BULMA}`, "constructor"])
      expect([path, (await ask(origin, `/base/${path}`)).status]).toEqual([path, 404]);
    const outside = await ask(origin, `/base/${BULMA.replace("bulma.min.css", "../package.json")}`);
    // Hono's server resolves the dots before the kit sees them.
    expect(outside.status).toBe(name === "Hono" ? 404 : 400);
  });
});

test.each([
  ["gzip, deflate, br", "br"],
  ["br;q=0.5, GZIP", "gzip"],
  ["br; q=0, *", "gzip"],
  ["*;q=0", null],
  ["deflate", null],
])("Accept-Encoding: %s gives %s", async (accepted, encoding) => {
  expect((await get(BULMA, { "accept-encoding": accepted })).headers.get("content-encoding")).toBe(encoding);
});

test("every font that Font Awesome ships is on the list", () => {
  const fonts = paths.filter((path) => path.includes("/webfonts/")).map((path) => basename(path));
  expect(fonts).toEqual(readdirSync("node_modules/@fortawesome/fontawesome-free/webfonts"));
});

test("fonts are not compressed twice, and scripts have their type", async () => {
  const font = await get(paths.find((path) => path.endsWith(".woff2")).replace("@", "%40"), {
    "accept-encoding": "br",
  });
  expect([font.headers.get("content-type"), font.headers.get("content-encoding")]).toEqual(["font/woff2", null]);
  const { headers } = await get(paths.find((path) => /kit\.\w+\.js$/.test(path)));
  expect(headers.get("content-type")).toBe("text/javascript; charset=utf-8");
  expect(headers.get("cache-control")).toContain("immutable");
});

test("a file with no hash in its name is checked on each use", async () => {
  const response = await get("bulmakit/push-worker.js");
  expect([await response.text(), response.headers.get("cache-control")]).toEqual([PUSH_WORKER_JS.text, "no-cache"]);
});

test("copyAssets writes the same files, and leaves others", async () => {
  const folder = mkdtempSync(join(tmpdir(), "bulmakit-assets-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "own.txt"), "");
  expect(await copyAssets(folder)).toEqual(paths);
  expect(await copyAssets(pathToFileURL(join(folder, "new/deep")))).toEqual(paths);
  expect(readdirSync(folder)).toContain("own.txt");
  for (const path of paths) {
    const served = Buffer.from(await (await get(path)).arrayBuffer());
    for (const base of [".", "new/deep"]) expect(readFileSync(join(folder, base, path)).equals(served)).toBe(true);
  }
  await expect(copyAssets("")).rejects.toThrow("copyAssets() takes the path of a folder");
});

test("a browser gets the styles and the fonts from the app's own origin", async () => {
  const page = Document(PageTitle("Assets"), LocalAssets("/static/kit"), packageStylesheet(FONT_CSS), Button("Go"));
  const headers = { "content-security-policy": "default-src 'self'" };
  const app = express()
    .use("/static/kit", serveAssets)
    .use(handler(() => page, { headers }));
  const tab = await visit(await start(app));
  expect(await tab.locator("button").evaluate((button) => getComputedStyle(button).display)).toBe("inline-flex");
  const fonts = await tab.evaluate(async () =>
    (await document.fonts.load('900 1em "Font Awesome 7 Free"')).map((font) => font.status),
  );
  expect(fonts).toEqual(["loaded"]);
});

test("in workerd, no request waits for the work of another, which ends if its client leaves", async () => {
  vi.stubGlobal("navigator", { userAgent: "Cloudflare-Workers" });
  onTestFinished(() => (vi.unstubAllGlobals(), vi.restoreAllMocks()));
  // A file of its own, which no other test has had served.
  const path = "bulmakit/watcher.00000000aa.js";
  LocalAssets("/", { sheets: {}, script: path, files: { [path]: "start();" } });
  vi.spyOn(assetFiles().get(path), "read").mockReturnValueOnce(new Promise(() => {}));
  void get(path);
  expect(await (await get(path)).text()).toBe("start();");
});
