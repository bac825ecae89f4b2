import { mkdirSync } from "node:fs";
import axe from "axe-core";
import { fragment, prepare } from "bulmakit";
import { HtmlValidate } from "html-validate";
import { beforeAll, describe, expect, it } from "vitest";
import { storyHtml } from "../support/story-html.js";
import { useCanvas } from "./canvas.js";
import { LOW_CONTRAST } from "./palette.js";
import { loadStories, sweptFiles } from "./stories.js";

// These judge a whole page, and a story is a piece of one.
const PAGE_RULES = ["region", "landmark-one-main", "page-has-heading-one", "bypass"];
const validator = new HtmlValidate({ extends: ["html-validate:standard"] });
const modules = await loadStories(sweptFiles);

const { errors, canvas } = useCanvas();
let browser, page;

beforeAll(async () => {
  ({ browser, page } = canvas);
  await page.evaluate(axe.source);
});

const run = (...story) => page.evaluate((story) => window.runStory(...story), story);

function violations(theme) {
  // Only colours differ between the themes.
  const options =
    theme === "dark"
      ? { runOnly: ["color-contrast"] }
      : { rules: Object.fromEntries(PAGE_RULES.map((rule) => [rule, { enabled: false }])) };
  return page.evaluate(
    async ([options, exempt]) => {
      const { violations } = await window.axe.run({ ...options, elementRef: true, resultTypes: ["violations"] });
      return violations.flatMap(({ id, nodes }) =>
        nodes
          .filter(({ element }) => id !== "color-contrast" || !element.closest(exempt))
          .map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
      );
    },
    [options, LOW_CONTRAST],
  );
}

/** Saves one picture with the story in both themes, wide and narrow. */
async function photograph(file, name) {
  const pictures = [];
  for (const theme of ["light", "dark"]) {
    for (const width of [1280, 375]) {
      await page.setViewportSize({ width, height: 500 });
      await run(file, name, theme);
      const height = await page.evaluate(() =>
        document.querySelector(":modal, :popover-open, .is-active.dropdown, .bk-toast")
          ? 500
          : document.body.offsetHeight,
      );
      const picture = await page.screenshot({
        fullPage: true,
        clip: { x: 0, y: 0, width, height: Math.min(Math.max(height, 60), 1400) },
      });
      pictures.push(`<img src="data:image/png;base64,${picture.toString("base64")}">`);
    }
  }
  await page.setViewportSize({ width: 1280, height: 720 });
  const sheet = await browser.newPage({ viewport: { width: 1663, height: 100 } });
  await sheet.setContent(
    `<body style="margin:0;background:#888;display:grid;grid-template-columns:auto auto;gap:8px">${pictures.join("")}`,
  );
  mkdirSync(process.env.SHOTS, { recursive: true });
  await sheet.screenshot({
    fullPage: true,
    path: `${process.env.SHOTS}/${file.replace(/^stories\/|\.stories\.tsx?$/g, "").replaceAll("/", "-")}-${name}.png`,
  });
  await sheet.close();
}

describe.each(modules)("%s", (file, { default: meta, ...stories }) => {
  const html = (story, args) => storyHtml(meta, story, args);

  it.skipIf(file.startsWith("stories/pages/"))(
    "has a playground in which every control changes something, and a view of the variants",
    async () => {
      const { Playground, Variants } = stories;
      expect([Playground, Variants]).not.toContain(undefined);
      const args = { ...meta.args, ...Playground.args };
      const argTypes = { ...meta.argTypes, ...Playground.argTypes };
      const names = Object.keys({ ...args, ...argTypes });
      expect(names).not.toEqual([]);
      const before = await html(Playground);
      for (const name of names) {
        const value = args[name];
        const others = argTypes[name]?.options ??
          { boolean: [!value], number: [value + 1, value - 1], string: [`${value}x`, "#336699"] }[typeof value] ?? [[]];
        const after = await Promise.all(
          others.map(async (other) => html(Playground, { [name]: other })).map((run) => run.catch(() => before)),
        );
        expect(
          after.some((changed) => changed !== before),
          `the control "${name}"`,
        ).toBe(true);
      }
    },
  );

  it.each(Object.keys(stories))("%s is the same when prepared or cloned", async (name) => {
    const plain = await html(stories[name]);
    expect(await storyHtml(meta, stories[name], {}, prepare)).toBe(plain);
    expect(await storyHtml(meta, stories[name], {}, (content) => fragment(content).clone())).toBe(plain);
  });

  it.each(Object.keys(stories))("%s is valid, accessible and free of errors", async (name) => {
    if (process.env.SHOTS) await photograph(file, name);
    const { results } = await validator.validateString(await html(stories[name]));
    expect
      .soft(
        results.flatMap(({ messages }) =>
          messages.map(({ ruleId, message, selector }) => `${ruleId}: ${message} (${selector})`),
        ),
      )
      .toEqual([]);
    for (const theme of ["light", "dark"]) {
      await run(file, name, theme);
      expect.soft(await violations(theme), theme).toEqual([]);
    }
    expect(errors.splice(0)).toEqual([]);
  });
});
