import { AssetsFor, Theme, ThemeSwitch } from "bulmakit";
import { expect, it } from "vitest";
import { axeViolations, TestPage, useBrowser } from "../../support/browser.js";
import { swapIn } from "../elements/htmx.js";

const { show } = useBrowser();
const [LIGHT, DARK] = ["rgb(255, 255, 255)", "rgb(20, 22, 26)"];

const state = (page) =>
  page.evaluate(() => [
    getComputedStyle(document.documentElement).backgroundColor,
    ...[...document.querySelectorAll("[aria-pressed=true].is-selected")].map((button) => button.textContent),
  ]);

it("sets the theme by mouse, in every switch", async () => {
  const page = await show([ThemeSwitch(), ThemeSwitch()], { colorScheme: "dark" });
  expect(await state(page)).toEqual([DARK, "System", "System"]);
  await page.click("text=Light");
  expect(await state(page)).toEqual([LIGHT, "Light", "Light"]);
  expect(await axeViolations(page, {}, "[role=group]")).toEqual([]);
});

it("sets the theme by keyboard", async () => {
  const page = await show(ThemeSwitch());
  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  expect(await state(page)).toEqual([DARK, "Dark"]);
  for (const key of ["Tab", "Space"]) await page.keyboard.press(key);
  expect(await state(page)).toEqual([LIGHT, "System"]);
});

it("has the remembered theme before there is a body to paint", async () => {
  const page = await show([Theme("light"), ThemeSwitch()]);
  await page.click("text=Dark");
  await page.addInitScript(() => {
    new MutationObserver((records) => {
      for (const { type } of records) if (type === "attributes") window.changedWithBody ??= document.body !== null;
    }).observe(document, { subtree: true, attributeFilter: ["data-theme"] });
  });
  await page.reload();
  expect(await page.evaluate(() => window.changedWithBody)).toBe(false);
  expect(await state(page)).toEqual([DARK, "Dark"]);
});

it("remembers System over the page's own theme, on pages with no switch too", async () => {
  const routes = { "/other": TestPage(Theme("dark"), AssetsFor(ThemeSwitch())) };
  const page = await show([Theme("dark"), ThemeSwitch()], { routes });
  expect(await state(page)).toEqual([DARK, "Dark"]);
  await page.click("text=System");
  await page.goto(`${page.url()}other`);
  expect(await state(page)).toEqual([LIGHT]);
});

it("follows a choice made in another tab", async () => {
  const page = await show(ThemeSwitch());
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.click("text=Dark");
  await expect.poll(() => state(page)).toEqual([DARK, "Dark"]);
});

it("shows the choice, and works, after an htmx swap", async () => {
  const page = await show([Theme("dark"), AssetsFor(ThemeSwitch()), swapIn("/switch")], {
    routes: { "/switch": ThemeSwitch() },
  });
  await page.click("text=Load");
  await page.waitForSelector("[role=group]");
  expect(await state(page)).toEqual([DARK, "Dark"]);
  await page.click("text=Light");
  expect(await state(page)).toEqual([LIGHT, "Light"]);
});

it("works for the page when storage is blocked", async () => {
  const page = await show(ThemeSwitch());
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied", "SecurityError");
      },
    });
  });
  await page.reload();
  await page.click("text=Dark");
  expect(await state(page)).toEqual([DARK, "Dark"]);
});

it("ignores a stored value that is no theme", async () => {
  const page = await show([Theme("dark"), ThemeSwitch()]);
  await page.evaluate(() => localStorage.setItem("bk-theme", "sepia"));
  await page.reload();
  expect(await state(page)).toEqual([DARK, "Dark"]);
});
