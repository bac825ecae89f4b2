import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import axe from "axe-core";
import { Document, Language, LocalAssets, PageTitle, renderAsync } from "bulmakit";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { assetFiles } from "../../adapters/server/assets/asset-files.js";
import { launchChromium } from "./chromium.js";
import { listen } from "./listen.js";

export const HTMX = readFileSync(createRequire(import.meta.url).resolve("htmx.org/dist/htmx.min.js"));

/** Serves pages and fragments by path under a strict Content Security Policy, with the kit's assets and `/htmx.js`. */
export function serve(routes) {
  const assets = new Map(assetFiles());
  assets.set("/htmx.js", { type: "text/javascript", read: () => HTMX });
  return listen(async ({ url }, response) => {
    const path = url.split("?")[0];
    const asset = assets.get(path.replace(/^\/assets\//, ""));
    response.setHeader("content-security-policy", "default-src 'self'; img-src 'self' data:");
    if (asset) return response.writeHead(200, { "content-type": asset.type }).end(await asset.read());
    if (!(path in routes)) return response.writeHead(path === "/favicon.ico" ? 204 : 404).end();
    const html = await renderAsync(routes[path], { url, idPrefix: `id${path.replace(/\W/g, "-")}` });
    return response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(html);
  });
}

export function TestPage(...items) {
  return Document(PageTitle("Test"), Language("en"), LocalAssets("/assets"), ...items);
}

/**
 * Shares one Chromium among a file's tests. A test fails if its page logs an error or asks for anything off loopback.
 * `visit(url, options)` opens an address. `show(content, options)` opens content in a document;
 * `options.routes` adds other paths, and the other options are Playwright's.
 */
export function useBrowser(launch) {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium(launch);
  });
  afterAll(() => browser?.close());

  async function visit(url, { expectedErrors = [], ...options } = {}) {
    const context = await browser.newContext(options);
    const page = await context.newPage();
    const errors = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    await context.route(
      ({ hostname }) => hostname !== "127.0.0.1",
      (route) => (errors.push(`Asked for ${route.request().url()}`), route.abort()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(errors.filter((error) => !expectedErrors.some((pattern) => pattern.test(error)))).toEqual([]);
    });
    await page.goto(url);
    return page;
  }

  async function show(content, { routes, ...options } = {}) {
    const server = await serve({ "/": TestPage(content), ...routes });
    // These callbacks run last first, so the server outlives the page.
    onTestFinished(server.close);
    return visit(server.origin, options);
  }

  return { visit, show };
}

/** The axe rules that the page breaks, each with the markup that breaks it. */
export async function axeViolations(page, options = {}, within = "html") {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(([within, options]) => window.axe.run(within, options), [within, options]);
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
}
