// Every story for those who use a keyboard, forced colours, a narrow screen, a right-to-left language or paper.
import { beforeAll, describe, expect, it } from "vitest";
import { useCanvas } from "./canvas.js";
import { collapsed, lengthenWords, lostMarks, overhangs, unmarkedStops } from "./probes.js";
import { loadStories, sweptFiles } from "./stories.js";

const { canvas } = useCanvas();
const stories = (await loadStories(sweptFiles)).flatMap(([file, module]) =>
  Object.keys(module).flatMap((name) => (name === "default" ? [] : [[file, name]])),
);

const run = (...story) => canvas.page.evaluate((story) => window.runStory(...story, "light"), story);

function useSetting({ width = 1280, media = "screen", forcedColors = "none" }) {
  beforeAll(async () => {
    await canvas.page.setViewportSize({ width, height: 720 });
    await canvas.page.emulateMedia({ media, forcedColors });
    await canvas.page.evaluate(() => (document.dir = "ltr"));
  });
}

describe("by keyboard", () => {
  useSetting({});
  it.each(stories)("%s %s shows the focus at every stop", async (...story) => {
    await run(...story);
    expect(await canvas.page.evaluate(unmarkedStops)).toEqual([]);
  });
});

describe("in forced colours", () => {
  useSetting({ forcedColors: "active" });
  it.each(stories)("%s %s keeps its edges, its marks and its focus", async (...story) => {
    await run(...story);
    expect([...(await canvas.page.evaluate(lostMarks)), ...(await canvas.page.evaluate(unmarkedStops))]).toEqual([]);
  });
});

describe("at 320 pixels", () => {
  useSetting({ width: 320 });
  it.each(stories)("%s %s fits in both directions, with long words", async (...story) => {
    await run(...story);
    await canvas.page.evaluate(lengthenWords);
    for (const direction of ["rtl", "ltr"])
      expect(await canvas.page.evaluate(overhangs, direction), direction).toEqual([]);
  });
});

describe("in a box that shrinks to fit", () => {
  useSetting({});
  it.each(stories)("%s %s can be seen", async (...story) => {
    await run(...story);
    expect(await canvas.page.evaluate(collapsed)).toEqual([]);
  });
});

describe("on paper", () => {
  // A4, less its margins.
  useSetting({ width: 718, media: "print" });
  it.each(stories)("%s %s has nothing cut off", async (...story) => {
    await run(...story);
    const cut = await canvas.page.$$eval("html, body :not(input, select, textarea)", (all) =>
      all
        .filter((one) => one.localName === "html" || /auto|scroll/.test(getComputedStyle(one).overflowX))
        .filter((one) => one.scrollWidth > one.clientWidth + 1)
        .map((one) => one.outerHTML.slice(0, 160)),
    );
    expect(cut).toEqual([]);
  });
});
