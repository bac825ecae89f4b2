// What the scenarios for three engines cannot do: a screen of 360 pixels, JavaScript off, a clock and a slow server.
import { Field, Help, Input, is, prepare } from "bulmakit";
import { Avatar, CommandPalette, DetailList, Popover } from "bulmakit/dashboard";
import { describe, expect, it } from "vitest";
import { axeViolations, TestPage, useBrowser } from "../support/browser.js";
import { everything, PLACES } from "./browsers/scenarios/widgets.js";

const { show } = useBrowser();
const viewport = { width: 360, height: 640 };

async function expectOnScreen(page, selector) {
  const fits = async () => {
    const { x, y, width, height } = await page.locator(selector).boundingBox();
    return x >= 0 && y >= 0 && x + width <= viewport.width && y + height <= viewport.height + 1;
  };
  await expect.poll(fits, { message: `${selector} is on screen` }).toBe(true);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
}

describe.each(Object.keys(PLACES))("in %s at 360 pixels", (place) => {
  it.each([
    ["as it is", (content) => content],
    ["prepared", prepare],
  ])("all of it stays on screen and accessible when opened, %s", async (_, finish) => {
    const [content, revealer] = PLACES[place](everything());
    const page = await show(finish(content), { viewport });
    if (revealer) await page.click(revealer);
    await page.click(".bk-popover > button");
    await expectOnScreen(page, ".bk-popover > [popover]");
    expect(await axeViolations(page, { runOnly: ["wcag2a", "wcag2aa", "wcag21aa"] })).toEqual([]);
    await page.keyboard.press("Control+k");
    await expectOnScreen(page, ".bk-palette-dialog > .modal-content");
    expect(await axeViolations(page, { runOnly: ["wcag2a", "wcag2aa", "wcag21aa"] })).toEqual([]);
  });
});

describe("with JavaScript off", () => {
  const off = { viewport, javaScriptEnabled: false };

  it("a popover opens, a tree folds, a dot leads to its slide, a time is exact and a palette searches", async () => {
    const page = await show(everything(), { ...off, routes: { "/search": TestPage("Found") } });
    await page.click(".bk-popover > button");
    await expectOnScreen(page, ".bk-popover > [popover]");
    await page.keyboard.press("Escape");
    expect(await page.isVisible(".bk-tree a")).toBe(true);
    await page.click("summary");
    expect(await page.isVisible(".bk-tree a")).toBe(false);
    await page.click(".bk-slide-controls a:last-child");
    await expectOnScreen(page, "#s3");
    expect(await page.innerText("time")).toMatch(/^\w{3} \d+, \d{4}, /);
    await page.getByRole("searchbox").fill("a b");
    await page.keyboard.press("Enter");
    await page.waitForURL("**/search?q=a+b");
  });

  it("a popover shows a field that has an error", async () => {
    const page = await show(Popover("More", Field("Code", Input(), Help(is("danger"), "Too short"))), off);
    expect(await page.isVisible("text=Too short")).toBe(true);
  });
});

it("Home and End go to the ends of a carousel and of a tree", async () => {
  const page = await show(everything(), { viewport });
  for (const [key, slide, row] of [
    ["End", "#s3", ".bk-tree a"],
    ["Home", "#s1", ".bk-tree summary"],
  ]) {
    await page.locator(".bk-slides").scrollIntoViewIfNeeded();
    await page.press(".bk-slides", key);
    await expectOnScreen(page, slide);
    await page.press(`.bk-tree :is(a, summary):not(${row})`, key);
    expect(await page.locator(`${row}:focus`).count()).toBe(1);
  }
});

it("a group's avatars are as large as single ones of its size", async () => {
  const sizes = ["small", undefined, "medium", "large"];
  const page = await show(sizes.map((size) => [Avatar("A", is(size)), Avatar(["B", "C"], is(size), { max: 1 })]));
  const widths = await page.$$eval(".bk-avatar", (all) => all.map((one) => one.offsetWidth));
  expect(widths).toEqual([30, 39, 50, 66].flatMap((width) => [width, width, width]));
});

it("a relative time keeps up with the clock, and is exact on paper", async () => {
  const page = await show(DetailList([["At", "2030-01-01T10:00Z", { type: "datetime", relative: true }]]));
  await page.clock.install({ time: new Date("2030-01-01T10:05:10Z") });
  await page.reload();
  expect(await page.innerText("time > :first-child")).toBe("5 minutes ago");
  await page.clock.fastForward("02:00:00");
  expect(await page.innerText("time > :first-child")).toBe("2 hours ago");
  await page.emulateMedia({ media: "print" });
  expect(await page.innerText("time")).toMatch(/^Jan 1, 2030, 10:00\sAM$/);
});

it("a palette drops an answer that comes after a newer one", async () => {
  const page = await show(CommandPalette({ source: "/found" }));
  const held = [];
  await page.route("**/found?*", (route) => held.push(route));
  await page.keyboard.press("Control+k");
  for (const [index, letter] of ["a", "b"].entries()) {
    await page.keyboard.type(letter);
    await expect.poll(() => held.length).toBe(index + 1);
  }
  await held[1].fulfill({ json: [{ label: "Newer", href: "/2" }] });
  await page.waitForSelector("[role=option]");
  await held[0].fulfill({ json: [{ label: "Older", href: "/1" }] });
  await page.waitForTimeout(100);
  expect(await page.getByRole("option").allTextContents()).toEqual(["Newer"]);
});

it("a palette opens from a keyboard without Latin letters, and leaves the keys to an editor that takes them", async () => {
  const page = await show([CommandPalette(), Input({ id: "editor", "aria-label": "Editor" })]);
  await page.$eval("#editor", (editor) => editor.addEventListener("keydown", (event) => event.preventDefault()));
  await page.press("#editor", "Control+k");
  expect(await page.isVisible("dialog")).toBe(false);
  await page.dispatchEvent("body", "keydown", { key: "л", code: "KeyK", ctrlKey: true });
  expect(await page.isVisible("dialog")).toBe(true);
});
