import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fragment, LocalAssets } from "bulmakit";
import { trimAssets } from "bulmakit/trim";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { assetFiles } from "../../adapters/server/assets/asset-files.js";
import { loadStories } from "../stories/stories.js";
import { launchChromium } from "../support/chromium.js";
import { differencesInAllStates } from "../support/computed-styles.js";
import { listen } from "../support/listen.js";
import { storyHtml } from "../support/story-html.js";

let browser, page, server, html;
const warnings = [];

/** Names that stories put together as they run. Those pages get the full stylesheet, and must look the same too. */
const COMPOSED = /^"has-\w+-separator"/;
const note = (message) => /trimmed/.test(message) && !COMPOSED.test(message) && warnings.push(message);

/** The files that a story's own file imports. */
function sharedBy(file) {
  const imports = readFileSync(file, "utf8").matchAll(/from "(\.[^"]+)\.js"/g);
  return [...imports].map(([, path]) => join(dirname(file), `${path}.ts`));
}

beforeAll(async () => {
  server = await listen(async ({ url }, response) => {
    const asset = assetFiles().get(url.replace("/assets/", ""));
    if (asset)
      response.writeHead(200, { "content-type": asset.type, "cache-control": "max-age=999" }).end(await asset.read());
    else response.writeHead(url === "/" ? 200 : 204, { "content-type": "text/html; charset=utf-8" }).end(html);
  });
  browser = await launchChromium();
  page = await browser.newPage();
  page.on("console", (message) => note(message.text()));
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

describe.each(await loadStories())("%s", (file, { default: meta, ...stories }) => {
  it("looks the same with the assets that its own source calls for, and needs no more", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation((message) => note(message));
    onTestFinished(() => warn.mockRestore());
    const trimmed = await trimAssets({
      sources: [file, ...sharedBy(file)],
    });
    for (const [name, story] of Object.entries(stories)) {
      const inline = (await storyHtml(meta, story)).match(/(?<=<style>)[^]*?(?=<\/style>)/g);
      html = await storyHtml(meta, story, {}, (content) => fragment(LocalAssets("/assets", trimmed), content));
      await page.goto(server.origin);
      // What waits in a template is not loaded.
      const loaded = html.replace(/<template.*?<\/template>/gs, "");
      const own = inline.slice(0, loaded.match(/bulmakit\/(?!bulma\.|icons\.)[a-z]+\.\w+\.css/g).length);
      expect.soft(await differencesInAllStates(page, trimmed, own), name).toEqual([]);
      expect.soft(warnings.splice(0), name).toEqual([]);
    }
  });
});
