// The overview and the search box, mounted below a path and under a strict policy.
import { admin } from "bulmakit/admin";
import { beforeEach, expect, it, onTestFinished } from "vitest";
import { axeViolations, useBrowser } from "../support/browser.js";
import { listen } from "../support/listen.js";
import { useDatabase } from "./suite/database.js";
import { heldBack } from "./suite/held-back.js";
import { IN_SHOP, shopResources, stockShop } from "./suite/shop.js";

const { visit } = useBrowser();
const database = useDatabase("sqlite");
const JANUARY = "?period.from=2030-01-01&period.to=2030-01-31";

const figures = {
  revenue: { sum: "total", over: "placed" },
  days: { sum: "total", by: "placed" },
  buyers: { by: "customer_id", over: "placed" },
  statuses: { by: "status" },
  latest: { latest: 3 },
};

beforeEach(() => stockShop(database));

async function open(path, { db = database.db, ...options } = {}) {
  const app = await admin({ db, base: "/admin", user: () => ({}), resources: shopResources(IN_SHOP, { figures }) });
  const server = await listen((request, response) => {
    response.setHeader("content-security-policy", "default-src 'self'");
    return request.url === "/favicon.ico" ? response.writeHead(204).end() : app(request, response);
  });
  onTestFinished(server.close);
  return visit(`${server.origin}/admin/${path}`, options);
}

const paletteFiles = (page) =>
  page.evaluate(() => performance.getEntriesByType("resource").filter(({ name }) => name.includes("palette")).length);

it("fetches the palette at the first Ctrl+K, and loses nothing that is typed meanwhile", async () => {
  const page = await open("tags");
  expect(await paletteFiles(page)).toBe(0);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/palette.*js$/, (route) => released.then(() => route.continue()));
  await page.keyboard.press("Control+k");
  await page.keyboard.type("caf");
  release();
  await page.waitForSelector("dialog[open]");
  await page.keyboard.type("é");
  await expect
    .poll(() => page.getByRole("option").allTextContents())
    .toEqual(["Café ÜnalCustomers", "Orders 1Orders", "Search for “café”"]);
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.press("Enter");
  await page.waitForURL(/admin\/customers\/1$/);
});

it("opens the palette by a click, and again by the keys, but not by Tab", async () => {
  const page = await open("tags");
  await page.focus(".bk-sidebar-toggle");
  await page.keyboard.press("Tab");
  await expect.poll(() => paletteFiles(page)).toBe(2);
  expect(await page.locator("dialog[open]").count()).toBe(0);
  await page.reload();
  await page.click(".bk-finder .input");
  await page.waitForSelector("dialog[open]");
  await page.keyboard.press("Escape");
  await expect.poll(() => page.locator("dialog[open]").count()).toBe(0);
  await page.keyboard.press("Control+k");
  await expect.poll(() => page.getByRole("option").allTextContents()).toContain("Customers");
});

it("searches, picks a period and follows a figure with JavaScript off", async () => {
  const page = await open("", { javaScriptEnabled: false });
  await page.click("[aria-label^=Period]:is(button)");
  await page.fill("[name='period.from']", "2030-01-01");
  await page.fill("[name='period.to']", "2030-01-15");
  await page.click("text=Apply");
  await page.click(".bk-figure >> text=€10.00");
  await expect.poll(() => page.locator("td[data-label=ID]").allTextContents()).toEqual(["1"]);
  await page.fill(".bk-finder .input", "books");
  await page.keyboard.press("Enter");
  await expect.poll(() => page.locator(".card-content a").allTextContents()).toEqual(["100%_Books", "Orders 2"]);
});

it("puts slow figures into the page when they come", async () => {
  const slow = heldBack(database, /sum\(/);
  const page = await open(JANUARY, { db: slow.db });
  expect(await page.textContent(".bk-figure")).toBe("…");
  slow.release();
  await expect.poll(() => page.textContent(".bk-figure")).toBe("€30.50");
  await expect.poll(() => page.locator(".card > .card-content > .bk-chart").count()).toBe(3);
  expect(await page.getByText("Wait for it").count()).toBe(0);
});

it.each([1280, 360])("the overview passes axe, and its charts fill their cards, at %i pixels", async (width) => {
  const page = await open(`${JANUARY}&bk-wait`, { viewport: { width, height: 800 } });
  await page.click("[aria-label^=Period]:is(button)");
  expect(await axeViolations(page)).toEqual([]);
  const right = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((one) => Math.round(one.getBoundingClientRect().right));
  expect(await right(".bk-plot > svg + svg")).toBe(await right(".bk-plot"));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  expect(await right("[name='period.to']")).toBeLessThan(width);
});

it("an order's lines are a table with one heading, or on a phone cards with their labels", async () => {
  const page = await open("orders/1/edit");
  const labels = () =>
    page
      .locator(".bk-row:has([name^=order_lines]) .label")
      .evaluateAll((all) => all.map((one) => getComputedStyle(one).clipPath === "none"));
  expect(await labels()).toEqual([true, true, false, false]);
  await page.setViewportSize({ width: 360, height: 700 });
  expect(await labels()).toEqual([true, true, true, true]);
});
