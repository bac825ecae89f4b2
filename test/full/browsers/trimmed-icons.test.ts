// The full font stands behind the subset. No engine may fetch it before an icon needs it.
import { Icon, LocalAssets } from "bulmakit";
import { trimAssets } from "bulmakit/trim";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { serve, TestPage } from "../../support/browser.js";
import { ENGINES, usePerson } from "./person.js";

let trimmed;
beforeAll(async () => void (trimmed = await trimAssets({ sources: [import.meta.url] })));

/** Runs in the page. */
async function fullFontsFetched() {
  await document.fonts.ready;
  return performance.getEntriesByType("resource").flatMap(({ name }) => name.split("/webfonts/")[1] ?? []);
}

describe.each(ENGINES)("in %s", (engine) => {
  const person = usePerson(engine);

  test("the full font comes only for an icon that the subset lacks", async () => {
    const server = await serve({ "/": TestPage(LocalAssets("/assets", trimmed), Icon("house"), Icon("a")) });
    onTestFinished(server.close);
    await person.visit(server.origin);
    await expect.poll(() => person.run(() => [...document.fonts].some(({ status }) => status === "loaded"))).toBe(true);
    expect(await person.run(fullFontsFetched)).toEqual([]);
    // By a number that trimming does not read as an icon.
    await person.run(() => void document.querySelector("i").append(String.fromCharCode(61447)));
    await expect.poll(() => person.run(fullFontsFetched)).toContain("fa-solid-900.woff2");
  });
});
