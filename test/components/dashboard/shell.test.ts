import { Button, Head, Menu, MenuLink, Script } from "bulmakit";
import { MenuGroup, Shell, Sidebar } from "bulmakit/dashboard";
import { meta } from "bulmakit/html";
import { expect, it } from "vitest";
import { TestPage, useBrowser } from "../../support/browser.js";

const { show } = useBrowser();
const menu = Menu(MenuLink("/", "Home"), MenuGroup("More", MenuLink("/inner", "Inner"))).prepare();
const shell = Shell(Sidebar(menu), Button({ id: "swap", "hx-get": "/", "hx-target": "body" }, "Swap"));
const routes = { "/inner": TestPage(shell) };

/** Records, from the moment that it is parsed, whether the sidebar took room. */
const watchFrames = (page) =>
  page.addInitScript(() => {
    window.widths = new Set();
    const look = () =>
      document.querySelector(".bk-sidebar") && window.widths.add(document.querySelector(".bk-sidebar").offsetWidth > 0);
    new MutationObserver(() => queueMicrotask(look)).observe(document, { childList: true, subtree: true });
  });

it("the sidebar collapses, and is so from the first paint after a reload", async () => {
  const page = await show(shell);
  await page.click(".bk-sidebar-toggle");
  await watchFrames(page);
  await page.reload();
  expect([
    await page.evaluate(() => [...window.widths]),
    await page.getAttribute(".bk-sidebar-toggle", "aria-expanded"),
  ]).toEqual([[false], "false"]);
  await page.press(".bk-sidebar-toggle", "Enter");
  expect(await page.isVisible(".bk-sidebar")).toBe(true);
});

it("a toggle fires once after the body is swapped", async () => {
  const page = await show([
    shell,
    Head(meta({ name: "htmx-config", content: '{"includeIndicatorStyles":false}' })),
    Script("/htmx.js"),
  ]);
  const old = await page.$(".bk-shell");
  await page.click("#swap");
  await page.waitForFunction((old) => !old.isConnected, old);
  await page.addScriptTag({ url: await page.getAttribute("script[src*=dashboard]", "src") });
  await page.click(".bk-sidebar-toggle");
  expect(await page.isVisible(".bk-sidebar")).toBe(false);
});

it("a folded group is remembered, but opens for the current link", async () => {
  const page = await show(shell, { routes });
  await page.click("summary");
  await page.reload();
  expect(await page.isVisible("text=Inner")).toBe(false);
  await page.goto(new URL("/inner", page.url()).href);
  expect(await page.isVisible("[aria-current=page]:text('Inner')")).toBe(true);
});

it.each([true, false])("on a phone the sidebar is a drawer (JavaScript: %s)", async (javaScriptEnabled) => {
  const page = await show(shell, { javaScriptEnabled, viewport: { width: 375, height: 600 } });
  expect(await page.isVisible(".bk-sidebar")).toBe(false);
  await page.click(".bk-sidebar-toggle");
  expect(await page.isVisible("text=Inner")).toBe(true);
  await page.keyboard.press("Escape");
  expect(await page.isVisible(".bk-sidebar")).toBe(false);
});

it("the first Tab reaches a link that skips to the content", async () => {
  const page = await show(shell);
  for (const key of ["Tab", "Enter", "Tab"]) await page.keyboard.press(key);
  expect(await page.evaluate(() => document.activeElement.id)).toBe("swap");
});
