import { Button, is, Menu, MenuLink, Theme } from "bulmakit";
import { DonutChart, PageHeader, Shell, Sidebar, Toast, Tooltip } from "bulmakit/dashboard";
import { expect, it } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { Ledger } from "../../support/ledger.js";

const { show } = useBrowser();
const Page = (...items) => Shell(Sidebar(Menu(MenuLink("/", "Home"))), PageHeader("Ledger", Button("New")), ...items);
const PHONE = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true };

it.each([4, 7, 15])("a list of %i columns prints only its content, and all of it", async (width) => {
  const page = await show(Page(Ledger(width), Toast("Saved")), { viewport: { width: 718, height: 1000 } });
  await page.check(".bk-pick-page");
  await page.emulateMedia({ media: "print" });
  expect(await page.locator(":is(button, input, select, nav, .bk-skip, .bk-toast):visible").count()).toBe(0);
  const whole = await page.$$eval(
    "td[data-label]",
    (cells) =>
      cells.filter((cell) => {
        const { left, right, width } = cell.getBoundingClientRect();
        return width > 0 && left >= 0 && right <= 718 && cell.scrollWidth <= cell.clientWidth;
      }).length,
  );
  expect(whole).toBe(25 * width);
});

it("a dark page prints light, with its legend in colour, and is dark again afterwards", async () => {
  const page = await show([Theme("dark"), Page(DonutChart({ label: "A", slices: [{ label: "B", value: 1 }] }))]);
  await page.evaluate(() =>
    addEventListener("beforeprint", () => (window.printed = document.documentElement.dataset.theme)),
  );
  await page.pdf();
  expect(await page.evaluate(() => [window.printed, document.documentElement.dataset.theme])).toEqual([
    "light",
    "dark",
  ]);
  await page.emulateMedia({ media: "print" });
  expect(await page.$eval(".bk-swatch", (swatch) => getComputedStyle(swatch).printColorAdjust)).toBe("exact");
});

it.each([true, false])("a finger beside the drawer only closes it (JavaScript: %s)", async (javaScriptEnabled) => {
  const page = await show(Page(Button(is("fullwidth"), { href: "#deleted" }, "Delete")), {
    ...PHONE,
    javaScriptEnabled,
  });
  const { y } = await page.getByText("Delete").boundingBox();
  await page.tap(".bk-sidebar-toggle");
  expect(await page.isVisible(".bk-sidebar")).toBe(true);
  await page.touchscreen.tap(330, y + 10);
  await expect.poll(() => page.isVisible(".bk-sidebar")).toBe(false);
  expect(new URL(page.url()).hash).toBe("");
});

it("a tooltip shows on a tap, until the next one", async () => {
  const page = await show(Page(Tooltip("Includes tax", "Total")), PHONE);
  await page.tap("text=Total");
  expect(await page.isVisible("[role=tooltip]")).toBe(true);
  await page.touchscreen.tap(200, 500);
  expect(await page.isVisible("[role=tooltip]")).toBe(false);
});
