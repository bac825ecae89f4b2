import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { serveBuiltStorybook } from "../../support/built-storybook.js";

const { visit } = useBrowser();
const folder = mkdtempSync(join(tmpdir(), "storybook-"));
let server;

beforeAll(async () => {
  server = await serveBuiltStorybook(".", folder);
}, 300_000);

afterAll(async () => {
  await server?.close();
  rmSync(folder, { recursive: true });
});

const open = (query) => visit(`${server.origin}/site/${query}`);

it("has a docs page for every component", () => {
  const entries = Object.values(JSON.parse(readFileSync(join(folder, "index.json"))).entries);
  const titles = (type) => new Set(entries.filter((entry) => entry.type === type).map(({ title }) => title));
  expect(titles("docs")).toEqual(titles("story").add("Introduction"));
  expect(titles("docs")).toContain("Elements/Button");
});

it("opens on the introduction, with the whole pages after it", async () => {
  const page = await open("index.html");
  await expect
    .poll(() => page.frameLocator("#storybook-preview-iframe").locator(".sbdocs h1").textContent())
    .toBe("bulmakit");
  const entries = Object.values(JSON.parse(readFileSync(join(folder, "index.json"))).entries);
  expect([...new Set(entries.map(({ title }) => title.replace("Pages/", "")))].slice(0, 6)).toEqual([
    "Introduction",
    "Overview",
    "List",
    "Record",
    "Form",
    "Sign-in",
  ]);
});

it("has a component's description, import and reference on its page", async () => {
  const page = await open("iframe.html?viewMode=docs&id=components-dropdown--docs");
  await expect
    .poll(() => page.textContent(".sbdocs-content"))
    .toMatch(/A button that opens a list.*import \{ Dropdown,.*hoverable.*Parts for part: button, menu.*Escape/s);
});

it("has a page on the element, whose controls are described and whose cached menu moves its mark", async () => {
  const page = await open("iframe.html?viewMode=docs&id=basics-element--docs");
  await expect
    .poll(() => page.locator(".docblock-argstable-body tr", { hasText: "disabled" }).locator("td").allInnerTexts())
    .toEqual(["disabled", expect.stringContaining("An attribute, which with sets."), "false", expect.any(String)]);
  expect(await page.textContent(".menu [aria-current]")).toBe("Orders");
  await page.click(".menu >> text=Settings");
  await expect.poll(() => page.textContent(".menu [aria-current]")).toBe("Settings");
});

it.each(["story&id=dashboard-data-datatable--playground", "docs&id=dashboard-data-datatable--docs"])(
  "sorts, searches and pages a table at viewMode=%s, and posts nothing",
  async (query) => {
    const page = await open(`iframe.html?viewMode=${query}`);
    const table = page.locator(".bk-data").first();
    const first = () => table.locator("td[data-label=Name]").first().textContent();
    await table.getByRole("link", { name: "Price" }).click();
    await table.locator("[aria-sort=ascending] a").click();
    await expect.poll(first).toBe("Linen apron 23");
    expect(await page.textContent(":focus")).toBe("Price");
    await table.getByRole("searchbox").fill("lamp");
    await page.keyboard.press("Enter");
    await expect.poll(first).toBe("Desk lamp 22");
    await table.getByRole("link", { name: "Next" }).click();
    await expect.poll(first).toBe("Desk lamp 7");
    await table.locator("[name=selected]").first().check();
    await table.locator(".bk-bulk > .bk-danger").click();
    await page.click("dialog[open] [type=submit]");
    expect([await first(), new URL(page.url()).pathname]).toEqual(["Desk lamp 7", "/site/iframe.html"]);
  },
);

it("moves a prepared menu's mark, and keeps it there when the language and the direction change", async () => {
  const page = await open("index.html?path=/story/pages-list--page");
  await page.setViewportSize({ width: 1600, height: 900 });
  const story = page.frameLocator("#storybook-preview-iframe");
  const state = async () => [
    await story.locator(".menu [aria-current]").textContent(),
    await story.locator("html").evaluate(({ lang, dir }) => `${lang} ${dir}`),
    await story.locator(".bk-search input").getAttribute("placeholder"),
  ];
  const choose = async (button, option) => {
    await page.getByRole("button", { name: button }).click();
    await page.getByRole("option", { name: option }).click();
  };
  await story.getByRole("link", { name: "Customers" }).click();
  await expect.poll(state).toEqual(["Customers", "en ", "Search"]);
  await choose(/The language/, "العربية");
  await expect.poll(state).toEqual(["Customers", "ar rtl", "بحث"]);
  await choose(/The language/, "Deutsch");
  await expect.poll(state).toEqual(["Customers", "de ", "Suchen"]);
  expect(await story.locator("td[data-label=Total]").first().textContent()).toBe("20,00\u00a0€");
  await choose(/The direction/, "Right to left");
  await expect.poll(state).toEqual(["Customers", "de rtl", "Suchen"]);
});

it("has controls and a theme switch that work", async () => {
  const page = await open("index.html?path=/story/elements-button--playground");
  const story = page.frameLocator("#storybook-preview-iframe");
  await page.fill("#control-text", "<Changed>");
  await expect.poll(() => story.locator("#storybook-root .button").textContent()).toBe("<Changed>");
  await page.getByRole("button", { name: /Bulma's theme/ }).click();
  await page.getByRole("option", { name: "Dark" }).click();
  await expect
    .poll(() => story.locator("html").evaluate((root) => getComputedStyle(root).backgroundColor))
    .toBe("rgb(20, 22, 26)");
});

it("runs behaviours and live components, and stays on the story when a link is followed", async () => {
  const page = await open("iframe.html?id=components-dropdown--playground");
  const address = page.url();
  await page.click("#storybook-root [data-bk-toggle]");
  await page.click(":popover-open a[href]");
  expect([await page.isVisible(".dropdown-menu"), page.url().split("&")[0]]).toEqual([false, address.split("&")[0]]);
  await page.goto(`${server.origin}/site/iframe.html?id=browser-live-components--playground`);
  await page.click("text=Clicks: 0");
  await expect.poll(() => page.textContent("#storybook-root .button")).toBe("Clicks: 1");
});

it("shows the TypeScript and the HTML on a docs page, where stories do not collide", async () => {
  const page = await open("iframe.html?viewMode=docs&id=form-radio--docs");
  await expect.poll(() => page.locator(".bk-story").count()).toBe(2);
  await page.getByText("Show code").first().click();
  await expect
    .poll(() => page.locator(".prismjs").nth(1).textContent())
    .toMatch(/^import .*export const example = .*Radios\(/s);
  expect(await page.textContent(".bk-html pre")).toContain('<input type="radio"');
  const [ids, names] = await page.$$eval(".bk-story", (stories) =>
    ["id", "name"].map((name) =>
      stories.flatMap((story) => [
        ...new Set([...story.querySelectorAll(`[${name}]`)].map((element) => element.getAttribute(name))),
      ]),
    ),
  );
  expect([ids.length > 1, names.length > 1, new Set(ids).size, new Set(names).size]).toEqual([
    true,
    true,
    ids.length,
    names.length,
  ]);
});

it.each(["components-modal", "components-navbar"])("keeps %s inside its frames on a docs page", async (id) => {
  const page = await open(`iframe.html?viewMode=docs&id=${id}--docs`);
  const fixed = page.locator("iframe").last().contentFrame().locator(".modal, .navbar").first();
  await page.locator("iframe").last().scrollIntoViewIfNeeded();
  await fixed.waitFor({ state: "attached" });
  expect(
    await page.evaluate(() => [document.querySelector(":modal"), document.body.className.includes("navbar")]),
  ).toEqual([null, false]);
});

it("has an icon gallery that can be searched", async () => {
  const page = await open("iframe.html?id=icons-gallery--playground");
  await page.waitForFunction(() => document.querySelector("#storybook-root input")?.oninput);
  await page.fill("#storybook-root input", "lightbulb");
  expect(await page.locator("#storybook-root .cell:has(svg)").allTextContents()).toEqual([
    "lightbulbsolid",
    "lightbulbregular",
  ]);
});

it("has readable labels in the dark theme on a docs page", async () => {
  const page = await open("iframe.html?viewMode=docs&id=form-field--docs&globals=theme:dark");
  const colors = await page
    .locator(".bk-story")
    .first()
    .evaluate((frame) => [
      getComputedStyle(frame).backgroundColor,
      getComputedStyle(frame.querySelector(".label")).color,
    ]);
  expect(colors).toEqual(["rgb(20, 22, 26)", "rgb(235, 236, 240)"]);
});

it("leaves links alone in a story of plain HTML, also after a story of the kit", async () => {
  const page = await open("iframe.html?id=components-dropdown--playground");
  await page.waitForSelector("#storybook-root [data-bk-toggle]");
  await page.$eval("#storybook-root", (canvas) =>
    globalThis.__STORYBOOK_PREVIEW__.renderToCanvas(
      { storyFn: () => '<a href="#followed">Follow</a>', storyContext: { globals: {} }, showMain() {} },
      canvas,
    ),
  );
  await page.click('a[href="#followed"]');
  expect(new URL(page.url()).hash).toBe("#followed");
});
