// A user's own Storybook, in `storybook-app`, with the package installed from its packed file.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, inject, it } from "vitest";
import { useBrowser } from "../support/browser.js";
import { serveBuiltStorybook } from "../support/built-storybook.js";

const [DARK, WHITE, RED, TURQUOISE] = ["rgb(20, 22, 26)", "rgb(255, 255, 255)", "rgb(255, 0, 0)", "rgb(0, 209, 178)"];
const { visit } = useBrowser();
let app, server;

beforeAll(async () => {
  // Beside the equipped app, where Storybook is found as if it were installed.
  app = mkdtempSync(join(inject("equippedApp"), "../storybook-"));
  for (const path of ["package.json", "node_modules/bulmakit"])
    cpSync(join(inject("equippedApp"), path), join(app, path), { recursive: true });
  cpSync("test/full/storybook-app", app, { recursive: true });
  server = await serveBuiltStorybook(app, join(app, "built"));
}, 300_000);

afterAll(async () => {
  await server?.close();
  rmSync(app, { recursive: true });
});

const open = (query, options) => visit(`${server.origin}/site/iframe.html?${query}`, options);

/** Sends an event as Storybook's interface does, and gives the status of the render that follows. */
function send(page, event, details) {
  return page.evaluate(
    ([event, details]) =>
      new Promise((resolve) => {
        const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
        // Storybook ends a render just after it reports it.
        channel.once("storyFinished", ({ status }) => setTimeout(resolve, 0, status));
        channel.emit(event, details);
      }),
    [event, details],
  );
}

async function openStory(id, options) {
  const page = await open(`id=${id}`, options);
  await page.waitForFunction(() => window.__STORYBOOK_ADDONS_CHANNEL__?.last("storyFinished"));
  return page;
}

const lastEvent = (page, name) => page.evaluate((name) => window.__STORYBOOK_ADDONS_CHANNEL__.last(name)?.[0], name);
const goTo = (page, storyId) => send(page, "setCurrentStory", { storyId, viewMode: "story" });
const setArgs = (page, storyId, updatedArgs) => send(page, "updateStoryArgs", { storyId, updatedArgs });
const styleOf = (locator, name) => locator.evaluate((element, name) => getComputedStyle(element)[name], name);
const markup = (page) => page.innerHTML("#storybook-root");

/** Runs in the page. Uses the sample of `mixes.stories.js`, and says what it found. */
async function useSample() {
  const root = document.querySelector("#storybook-root");
  const [save, counter] = [root.querySelector(".is-link"), root.querySelector(".counter")];
  counter.click();
  root.querySelector("[data-bk-toggle]").click();
  await new Promise((resolve) => setTimeout(resolve, 10));
  return {
    text: save.textContent,
    display: getComputedStyle(save).display,
    icon: getComputedStyle(save.querySelector("i")).fontFamily,
    label: root.querySelector("input").labels[0].textContent,
    expanded: root.querySelector("[data-bk-toggle]").ariaExpanded,
    current: root.querySelector("[aria-current]").textContent,
    count: counter.textContent,
    language: document.documentElement.lang,
    around: root.querySelectorAll(".wrap:has(.is-link)").length,
    isChild: save.parentElement.matches(".wrap, #storybook-root"),
    listeners: root.querySelectorAll("[data-heard]").length,
    strays: root.querySelectorAll("template, meta, link").length + root.innerHTML.includes("bk-story"),
  };
}

describe("decorators", () => {
  const MAIN = ["text", "node", "kit"];
  const MIXES = [
    ...MAIN.flatMap((wrap) => MAIN.flatMap((file) => MAIN.map((own) => [own, file, wrap]))),
    ...["none", ...MAIN, "inner", "either", "awaited"].flatMap((one) => [
      [one, "none", "none"],
      ["node", one, "kit"],
      ["text", "kit", one],
    ]),
  ];

  it.each(["plain", "async", "whole", "live", "all"])("show a %s story in every mix, at each level", async (kind) => {
    const id = `mixes--${kind}`;
    const page = await openStory(id);
    for (const mix of MIXES) {
      const [own, file, wrap] = mix;
      await send(page, "updateGlobals", { globals: { wrap } });
      await setArgs(page, id, { own, file });
      expect(await page.evaluate(useSample), mix.join(" in ")).toEqual({
        text: "<Save>",
        display: "inline-flex",
        icon: '"Font Awesome 7 Free"',
        label: "Name",
        expanded: "true",
        current: "Here",
        count: /live|all/.test(kind) ? "1" : "0",
        language: /whole|all/.test(kind) ? "nl" : "en",
        around: mix.filter((one) => one !== "none").length,
        isChild: true,
        listeners: mix.filter((one) => /node|inner|either/.test(one)).length,
        strays: 0,
      });
    }
  });

  it.each([
    "mixes--plain&globals=wrap:text",
    "mixes--async&globals=wrap:node",
    "decorators--replaced",
    "decorators--in-raw",
    "decorators--rendered",
  ])("load Bulma and the icons where %s is the first story", async (id) => {
    const button = (await openStory(id)).locator("#storybook-root .button").first();
    expect([await styleOf(button, "display"), await styleOf(button.locator("i"), "fontFamily")]).toEqual([
      "inline-flex",
      '"Font Awesome 7 Free"',
    ]);
  });

  const SAVE = '<button class="button" type="button">Save</button>';
  it.each([
    ["role", '<div class="columns"><div class="column">One</div></div>'],
    ["row", "<table><tbody><tr><td>Cell</td></tr></tbody></table>"],
    ["context", "<section><p>Ada</p></section>"],
    ["styled", `<div class="p-6">${SAVE}</div>`],
    ["listed", `<pre>${SAVE.replaceAll("<", "&lt;").replaceAll(">", "&gt;")}</pre>`],
    ["fragment", `Before${SAVE}`],
    ["generator", `<p>${SAVE}</p>`],
    ["plain-text", "<p>string <b>Bold</b></p>"],
    ["changed", expect.stringMatching(/^<div class="columns"><div class="column"><button class="button is-large"/)],
    ["replaced", expect.stringMatching(/^<button .*Keep/)],
  ])("give the right markup: %s", async (name, html) => {
    expect(await markup(await openStory(`decorators--${name}`))).toEqual(html);
  });

  it("run each script once and in order, and keep a script that is data", async () => {
    const page = await openStory("decorators--scripts");
    expect(await page.evaluate(() => window.ran)).toEqual(["story", "text", "node", "loaded"]);
    expect(await page.textContent("#storybook-root script")).toBe("Kept");
  });

  it.each([
    ["async-in-raw", "Return the template string itself, or await story() first."],
    ["in-shadow", "Append it to the node that the decorator returns."],
  ])("name the fix where the story cannot be shown: %s", async (name, fix) => {
    const page = await openStory(`decorators--${name}`, { expectedErrors: [/A decorator put|Error rendering/] });
    expect(await page.textContent("#error-message")).toContain(fix);
  });
});

describe("a story's state", () => {
  const lookOf = (root) =>
    root.evaluate((root) => {
      const style = (selector) => getComputedStyle(root.querySelector(selector));
      return {
        page: getComputedStyle(root).backgroundColor,
        button: style(".button.is-primary").backgroundColor,
        linked: style(".linked").color === "rgb(1, 2, 3)",
        own: style(".own").color === "rgb(4, 5, 6)",
        dutch: root.lang === "nl",
        body: root.matches(".dressed, :has(.dressed)"),
      };
    });
  const DRESSED = { page: DARK, button: RED, linked: true, own: true, dutch: true, body: true };
  const BARE = { page: WHITE, button: TURQUOISE, linked: false, own: false, dutch: false, body: false };
  const frameOf = (page, name) => page.locator(`#story--state--${name} .bk-story`);

  it.each(["state--dressed", "state--mounted"])("follows the controls of %s, and ends with it", async (id) => {
    const page = await openStory(id);
    const look = () => lookOf(page.locator("html"));
    await expect.poll(look).toEqual(DRESSED);
    await setArgs(page, id, { theme: "light", primary: "#0000ff" });
    await expect.poll(look).toEqual({ ...DRESSED, page: WHITE, button: "rgb(0, 0, 255)" });
    await setArgs(page, id, { theme: "dark", primary: "#ff0000" });
    await expect.poll(look).toEqual(DRESSED);
    await goTo(page, "state--bare");
    await expect.poll(look).toEqual(BARE);
  });

  it("stays in its frame on a docs page, and follows the controls there", async () => {
    const page = await open("viewMode=docs&id=state--docs");
    const looks = () =>
      Promise.all(["dressed--primary", "dressed", "mounted", "bare"].map((name) => lookOf(frameOf(page, name))));
    await expect.poll(looks).toEqual([DRESSED, DRESSED, DRESSED, BARE]);
    await page.fill("textarea[name=theme]", "light");
    await expect.poll(looks).toEqual([{ ...DRESSED, page: WHITE }, DRESSED, DRESSED, BARE]);
    await goTo(page, "state--bare");
    await expect.poll(() => lookOf(page.locator("html"))).toEqual(BARE);
  });

  it.each([
    ["id=state--dressed&args=theme:system", "html"],
    ["viewMode=docs&id=state--docs", "#story--state--dressed--primary .bk-story"],
  ])("can follow the system at %s", async (query, root) => {
    const page = await open(query, { colorScheme: "dark" });
    if (root !== "html") {
      await page.fill("textarea[name=theme]", "light");
      await expect.poll(() => styleOf(page.locator(root), "backgroundColor")).toBe(WHITE);
      await page.fill("textarea[name=theme]", "system");
    }
    await expect.poll(() => lookOf(page.locator(root))).toEqual(DRESSED);
  });

  it("has a theme switch that changes its own frame alone", async () => {
    const page = await open("viewMode=docs&id=state--docs");
    await frameOf(page, "switch").getByText("Dark").click();
    const colors = [frameOf(page, "switch"), frameOf(page, "bare"), page.locator("html")];
    expect(await Promise.all(colors.map((one) => styleOf(one, "backgroundColor")))).toEqual([DARK, WHITE, WHITE]);
    expect(await page.locator(".bk-story [aria-pressed=true]").allTextContents()).toEqual(["Dark"]);
  });

  it("keeps the radios of live stories apart", async () => {
    const page = await open("viewMode=docs&id=state--docs");
    await frameOf(page, "more-live-radios").getByLabel("Large").check();
    await expect
      .poll(() => page.$$eval(".bk-story :checked", (all) => all.map(({ value }) => value)))
      .toEqual(["Small", "Large"]);
  });

  it("does not leave an open dialog in the way of a docs page", async () => {
    const page = await openStory("manual--open-modal");
    await page.waitForSelector(":modal");
    await send(page, "setCurrentStory", { storyId: "state--docs", viewMode: "docs" });
    expect(await page.locator(":modal").count()).toBe(0);
  });
});

describe("what Storybook's manual describes", () => {
  it.each([
    ["centered", 384, 480],
    ["padded", 1248, 1248],
    ["fullscreen", 1280, 1280],
  ])("the layout %s shows a chart", async (layout, least, most) => {
    const { width } = await (await openStory(`manual--${layout}`)).locator(".bk-chart").boundingBox();
    expect(width).toBeGreaterThanOrEqual(least);
    expect(width).toBeLessThanOrEqual(most);
  });

  it.each([
    ["component", "Paid"],
    ["loaded", "Ada"],
    ["mount", "Grace"],
  ])("manual--%s shows its value", async (name, text) => {
    const page = await openStory(`manual--${name}`);
    expect(await markup(page)).toBe(`<span class="tag">${text}</span>`);
    expect(await lastEvent(page, "storyFinished")).toMatchObject({ status: "success" });
  });

  it("a play function finds controls, uses them, and sees its spies called", async () => {
    const page = await openStory("manual--played");
    expect([
      await page.inputValue("#storybook-root input"),
      await lastEvent(page, "playFunctionThrewException"),
    ]).toEqual(["Ada", undefined]);
  });

  it("a play function that is wrong fails", async () => {
    const page = await openStory("manual--failing", { expectedErrors: [/toHaveClass/] });
    expect((await lastEvent(page, "playFunctionThrewException")).message).toContain("toHaveClass");
  });

  it("spies and actions are listed in the panel", async () => {
    const page = await visit(`${server.origin}/site/index.html?path=/story/manual--played`);
    await page.getByRole("tab", { name: /Actions/ }).click();
    await expect.poll(() => page.textContent("#storybook-panel-root")).toMatch(/onSave.*saved/s);
  });

  it("useArgs leaves the focus and the caret where they were", async () => {
    const page = await openStory("manual--updates-args");
    await page.locator("#storybook-root input").press("Home");
    for (const [key, text] of [
      ["r", "rad"],
      ["e", "read"],
    ]) {
      await page.keyboard.press(key);
      await expect.poll(() => page.textContent("#storybook-root .tag")).toBe(text);
    }
  });

  it("an effect sees the story after each render", async () => {
    const page = await openStory("manual--effect");
    expect(await page.evaluate(() => window.seen)).toBe("One");
    await setArgs(page, "manual--effect", { label: "Two" });
    expect(await page.evaluate(() => window.seen)).toBe("Two");
  });

  it("an MDX page has stories, controls and each kind of source", async () => {
    const page = await open("viewMode=docs&id=manual--guide&globals=wrap:none");
    await page.fill("textarea[name=label]", "Open");
    await expect.poll(() => page.textContent(".bk-story .tag.is-success")).toBe("Open");
    await expect
      .poll(() => page.locator("pre.prismjs").allTextContents())
      .toEqual([
        expect.stringContaining('Tag(is("success"), label)'),
        '<aside><span class="tag">Paid</span></aside>',
        '<span class="tag">Paid</span>',
      ]);
    expect((await page.locator(".bk-story .bk-chart").boundingBox()).width).toBeGreaterThan(300);
  });

  it("a docs page shows a live story in a decorator's own node", async () => {
    const page = await open("viewMode=docs&id=manual--guide&globals=wrap:node");
    await page.click(".counter");
    await expect.poll(() => page.textContent("[data-heard] .counter")).toBe("1");
  });
});

it("prepareByKey builds a story's menu once for each key, and its mark still moves", async () => {
  const page = await openStory("manual--cached");
  const state = async () => [await page.getAttribute(".menu", "data-build"), await page.textContent("[aria-current]")];
  expect(await state()).toEqual(["1", "Home"]);
  await page.click("text=Orders of admin");
  await expect.poll(state).toEqual(["1", "Orders of admin"]);
  await setArgs(page, "manual--cached", { role: "guest" });
  expect(await state()).toEqual(["2", "Orders of guest"]);
  await setArgs(page, "manual--cached", { role: "admin" });
  expect(await state()).toEqual(["1", "Orders of admin"]);
});
