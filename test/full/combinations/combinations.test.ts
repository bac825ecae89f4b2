// Every story in every container, on a phone. A prepared story has the same markup, as the quick tests show.
import { readFileSync } from "node:fs";
import { AssetsFor, renderAsync } from "bulmakit";
import { div } from "bulmakit/html";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { serve, TestPage } from "../../support/browser.js";
import { launchChromium } from "../../support/chromium.js";
import { CONTAINERS, loadPieces } from "../../support/containers.js";
import { effectsOf, gapsBelow, offScreen } from "./probes.js";

const pieces = await loadPieces();
const PLACES = { alone: (content) => div({ class: "p-4" }, content), ...CONTAINERS };

/** Controls get their room from the field around them, and these layouts from their own padding. */
const FLUSH = /^bk-(range|searchable|tags-input|slider|dropzone|rating|segmented|palette|sparkline|error|post)$/;

const bulma = readFileSync("node_modules/bulma/css/bulma.css", "utf8");
const pairs = new Set(bulma.match(/(?<=^\.|, \.)[a-z-]+\.(is|has|are)-[a-z\d-]+/gm));
/** Those for one width of screen, and the grid's hundreds of spans, are like the others. */
const MODIFIERS = [...pairs]
  .filter(
    (pair) => !/^(cell|column|fixed-grid|image)\.|-(mobile|tablet|touch|desktop|widescreen|fullhd|min-\d)/.test(pair),
  )
  .map((pair) => pair.split("."));

/** What a shell has by default, or evens out on purpose: the gap of columns, small corners, and a grey tag's text. */
const RESTYLED = /^\.columns.*\.is-2 |^\.button\.is-small sets .*radius|^\.tag.*\.is-light sets (border-top-)?color/;

let browser, server;
const seen = {};

async function survey(place) {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 }, reducedMotion: "reduce" });
  await page.route(
    ({ hostname }) => hostname !== "127.0.0.1",
    (route) => route.abort(),
  );
  await page.route("**/*.css", async (route) => {
    // All is hovered at once, but for tooltips, which their script places one at a time.
    const css = (await (await route.fetch()).text()).replaceAll(
      ":hover",
      ":is(:hover,[data-hovered] :not(.bk-tooltip))",
    );
    await route.fulfill({ contentType: "text/css", body: `${css}*,::before,::after{transition:none!important}` });
  });
  await page.goto(`${server.origin}/${encodeURIComponent(place)}`, { timeout: 120_000 });
  const found = { offScreen: [], gaps: [], effects: [] };
  let untried = MODIFIERS;
  for (const { name, build, options } of pieces) {
    const html = await renderAsync(build(), { ...options, idPrefix: "piece-" });
    const classes = await page.evaluate((html) => {
      const piece = document.getElementById("piece");
      piece.innerHTML = html;
      return [...piece.querySelectorAll("[class]")].flatMap((element) => [...element.classList]);
    }, html);
    const modifiers = untried.filter(([base]) => classes.includes(base));
    untried = untried.filter((pair) => !modifiers.includes(pair));
    if (place in CONTAINERS)
      found.offScreen.push(...(await page.evaluate(offScreen)).map((what) => `${name}: ${what}`));
    found.gaps.push(...(await page.evaluate(gapsBelow)));
    found.effects.push(...(await page.evaluate(effectsOf, modifiers)));
  }
  await page.close();
  return found;
}

beforeAll(async () => {
  const assets = AssetsFor(pieces.map(({ build }) => div(build())));
  const routes = Object.entries(PLACES).map(([place, contain]) => [
    `/${encodeURIComponent(place)}`,
    TestPage(assets, contain(div({ id: "piece" }))),
  ]);
  [browser, server] = await Promise.all([launchChromium(), serve(Object.fromEntries(routes))]);
  // Side by side, since each spends much of its time waiting for frames.
  await Promise.all(Object.keys(PLACES).map(async (place) => (seen[place] = await survey(place))));
}, 600_000);

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

it("each of the kit's blocks leaves room below it", () => {
  const own = seen.alone.gaps.filter(([name]) => name.startsWith("bk-") && !FLUSH.test(name));
  expect(own.map(([name]) => name)).toContain("bk-steps");
  expect(own.filter(([, gap]) => gap < 8)).toEqual([]);
});

describe.each(Object.keys(CONTAINERS))("in %s", (place) => {
  it("nothing leaves the screen, opened or hovered", () => {
    expect(seen[place].offScreen).toEqual([]);
  });

  it("what leaves room below it alone does so here", () => {
    const spaced = ({ gaps }) => gaps.filter(([, gap]) => gap >= 4).map(([name]) => name);
    expect(spaced(seen.alone).filter((name) => !spaced(seen[place]).includes(name))).toEqual([]);
  });

  it("Bulma's modifiers do what they do alone", () => {
    expect(seen.alone.effects).toContain(".buttons.has-addons sets column-gap");
    const lost = seen.alone.effects.filter((effect) => !seen[place].effects.includes(effect));
    expect(lost.filter((effect) => place !== "a shell" || !RESTYLED.test(effect))).toEqual([]);
  });
});
