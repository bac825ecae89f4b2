import { trimAssets } from "bulmakit/trim";
import { afterAll, beforeAll, expect, it } from "vitest";
import { useBrowser } from "../support/browser.js";
import { differencesInAllStates } from "../support/computed-styles.js";
import { EXAMPLE_PAGES, startExample } from "../support/example.js";

const { visit } = useBrowser();
/** Those that the example names, so that the files here have the names of its own. */
const sources = ["back-office.ts", "resources.ts", "pages"].map((path) => `examples/admin/${path}`);
let app, trimmed;
beforeAll(async () => ([app, trimmed] = await Promise.all([startExample(), trimAssets({ sources })])));
afterAll(() => app?.stop());

/** What is done on a page first, so that it has what scripts and failed posts add. */
const STEPS = {
  "/orders": (page) => page.check(".bk-pick-page"),
  "/orders/new": (page) => Promise.all([page.waitForEvent("load"), page.click("text=Save")]),
  "/orders/9000/edit": (page) => page.click("text=Add a row"),
  "/customers/9/edit": async (page) => {
    await Promise.all([page.waitForEvent("load"), page.click("text=Save")]);
    // Or it would leave while it is compared.
    await page.focus(".bk-toast button");
  },
  "/quote": (page) => page.click("text=Add a line"),
};

it.each(EXAMPLE_PAGES)("%s looks the same with full assets, and asks for none of them", async (path) => {
  const page = await visit(app.origin + path, { expectedErrors: [/status of (404|422)/] });
  await STEPS[path]?.(page);
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect(loaded.filter((address) => address.includes("@"))).toEqual([]);
  expect(loaded.filter((address) => address.endsWith(trimmed.script))).toHaveLength(1);
  expect(await differencesInAllStates(page, trimmed)).toEqual([]);
});
