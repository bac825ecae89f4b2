import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Box, Button, Document, Icon, is, LocalAssets, raw, render, renderStream, Tag } from "bulmakit";
import { serveAssets } from "bulmakit/server";
import { trimAssets } from "bulmakit/trim";
import subsetFont from "subset-font";
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { findAll } from "../../support/dom.js";

const { show } = useBrowser();
const folder = mkdtempSync(join(tmpdir(), "bulmakit-trim-"));
const SOURCE = `// It's an app.\nimport { Box, Button, Icon } from "bulmakit";\nButton(is('rounded'), Icon("house"), spacing(\`mt-4 px-2\`), { style: "color: var(--bulma-danger-20)" });`;
let trimmed;

const served = async (path) => serveAssets(new Request(`http://app.test/assets/${path}`));
const sheetsOf = ({ sheets }) =>
  Promise.all(Object.values(sheets).map(async ({ path }) => (await served(path)).text()));
const warnings = () => vi.spyOn(console, "warn").mockImplementation(() => {}).mock.calls;

/** For Bulma and the icons, which stylesheet a page has. */
const kindsIn = (html) =>
  findAll(html, "link").flatMap(({ attributes: { href } }) =>
    /kit\/(bulma|icons)\./.test(href) ? "trimmed" : href.includes("@") ? "full" : [],
  );
const kindsFor = (...content) => kindsIn(render(Document(LocalAssets("/assets", trimmed), ...content)));

beforeAll(async () => {
  mkdirSync(join(folder, "app/node_modules"), { recursive: true });
  writeFileSync(join(folder, "app/page.ts"), SOURCE);
  writeFileSync(join(folder, "app/node_modules/other.js"), "Navbar()");
  trimmed = await trimAssets({ sources: [join(folder, "app")] });
});
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => (vi.restoreAllMocks(), vi.unstubAllEnvs()));

it("keeps what the sources name, and serves it for ever under a name with its hash", async () => {
  const [bulma, icons] = await sheetsOf(trimmed);
  const has = (css, names) => names.split(" ").filter((name) => css.includes(name));
  const kept = ".box{ .button.is-rounded{ .button.is-danger{ .mt-4{ .px-2{ --bulma-danger-20: --bulma-danger-20-l: MIT";
  expect(has(bulma, `${kept} .navbar{ .mt-5{ --bulma-danger-25:`)).toEqual(kept.split(" "));
  expect(has(icons, ".fa-house{ .fa-bell{ keyframes Fonticons")).toEqual([".fa-house{", "Fonticons"]);
  expect((await served(trimmed.script)).headers.get("cache-control")).toContain("immutable");
});

it("drops the selectors that nothing can match, and keeps the placeholder's that can", async () => {
  const [bulma] = await sheetsOf(await trimAssets({ sources: [join(folder, "app")], keep: ["Input", "hoverable"] }));
  expect(bulma).not.toMatch(/[,}]has-|:-ms-|\w:-moz-placeholder/);
  expect(bulma).toMatch(/input::-moz-placeholder.*input::-webkit-input-placeholder/);
});

it("gives a subset of the font another name, and leaves it its copyright", async () => {
  const [, icons] = await sheetsOf(trimmed);
  const font = Buffer.from(await (await served(/bulmakit\/icons-solid[^)]+/.exec(icons)[0])).arrayBuffer());
  expect(font.length).toBeLessThan(2000);
  const names = (await subsetFont(font, " ", { targetFormat: "sfnt" })).toString("latin1").replaceAll("\0", "");
  expect(names).toContain("Copyright (c) Font Awesome");
  expect(names.match(/(Trimmed ?Icon|Font ?Awesome) ?7/g)).toEqual(
    expect.arrayContaining(["Trimmed Icon 7", "TrimmedIcon7"]),
  );
  expect(names).not.toMatch(/Font ?Awesome ?7/);
});

it("keeps more if asked, and then changes only the names of what changed", async () => {
  const more = await trimAssets({ sources: [join(folder, "app")], keep: ["Hero", "outlined", /^mb-\d$/g] });
  const [bulma] = await sheetsOf(more);
  expect([".hero{", ".button.is-outlined{", ".mb-1{", ".mb-2{"].filter((rule) => !bulma.includes(rule))).toEqual([]);
  const same = Object.keys(more.sheets).map((full) => more.sheets[full].path === trimmed.sheets[full].path);
  expect(same).toEqual([false, true]);
});

it("reads a source in UTF-16, and writes a folder that it then passes over", async () => {
  const [app, out] = [join(folder, "wide"), join(folder, "wide/public")];
  mkdirSync(app);
  writeFileSync(join(app, "page.ts"), Buffer.from(`\ufeff${SOURCE.replaceAll("\n", "\r\n")}`, "utf16le"));
  await trimAssets({ sources: [app], out });
  expect(await trimAssets({ sources: [app], out })).toEqual(trimmed);
  expect(JSON.parse(readFileSync(join(out, "trimmed.json"), "utf8"))).toEqual(trimmed);
  for (const [full, { path }] of Object.entries(trimmed.sheets))
    expect(readFileSync(join(out, full)).length).toBeGreaterThan(5 * readFileSync(join(out, path)).length);
});

it.each([
  [undefined, "trimAssets() needs `sources`"],
  [{ sources: "src" }, "trimAssets() needs `sources`"],
  [{ sources: [join(folder, "gone")] }, "gone: No such file or folder."],
  [{ sources: [join(folder, "app")], keep: "bell" }, "takes a list as `keep`"],
  [
    { sources: [join(folder, "app")], keep: ["bel"] },
    '"bel" cannot be kept: it is no class, icon, component or variable.',
  ],
])("refuses %j", (options, message) => expect(trimAssets(options)).rejects.toThrow(message));

it("LocalAssets refuses a promise of it", () => {
  expect(() => LocalAssets("/assets", Promise.resolve(trimmed))).toThrow("Await it first.");
});

describe("a page that needs what was trimmed away", () => {
  it("gets the full stylesheet, and one warning that names it", () => {
    const said = warnings();
    expect(kindsFor(Box(Icon("house")))).toEqual(["trimmed", "trimmed"]);
    expect([kindsFor(Icon("bell")), kindsFor(Icon("bell"))]).toEqual(Array(2).fill(["trimmed", "full"]));
    expect(said).toEqual([['"fa-bell" was trimmed away, so pages with it get the full stylesheet. Add it to `keep`.']]);
  });

  it.each([
    ["a prepared node", Tag("x").prepare()],
    ["a function", Button(is(() => "outlined"))],
    ["raw markup", raw("<p class='a  level'>")],
    ["the body", { class: "has-navbar-fixed-top" }],
    ["a style", Box({ style: { color: "var(--bulma-info-30)" } })],
  ])("in %s does too, and in production has no warning", (_, content) => {
    const said = warnings();
    vi.stubEnv("NODE_ENV", "production");
    expect([kindsFor(content), said]).toEqual([["full"], []]);
  });

  it("fetches it when a script, a fragment or a stream brings the class", async () => {
    const late = new Promise((resolve) => setTimeout(resolve, 20, Tag("late")));
    const html = await new Response(renderStream(Document(LocalAssets("/assets", trimmed), late))).text();
    expect([kindsIn(html), html]).toEqual([["trimmed"], expect.stringContaining(trimmed.script)]);

    const page = await show([LocalAssets("/assets", trimmed), Box({ class: "mine" }, Icon("house"))]);
    const said = [];
    page.on("console", (message) => said.push(/"(.*?)"/.exec(message.text())[1]));
    const fetched = () => page.locator("link[href*='@']").count();
    await page.evaluate(() => document.querySelector(".box").classList.add("is-active", "other", "mt-4"));
    expect(await fetched()).toBe(0);
    await page.evaluate((html) => document.body.insertAdjacentHTML("beforeend", html), render(Box(Tag("x"))));
    await expect.poll(() => page.$eval(".tag", (tag) => getComputedStyle(tag).display)).toBe("inline-flex");
    await page.evaluate(() => document.querySelector("i").classList.replace("fa-house", "fa-bell"));
    await expect
      .poll(() => page.$eval("i", (glyph) => getComputedStyle(glyph, "::before").content))
      .toContain("\uf0f3");
    expect([await fetched(), said]).toEqual([2, ["tag", "fa-bell"]]);
  });
});

it("sends a page of an earlier deployment on to the whole files of today", async () => {
  const targets = [];
  for (const name of ["bulma.0123456789.css", "icons.0123456789.css", "kit.0123456789.js", "other.0123456789.css"]) {
    const { status, headers } = await served(`bulmakit/${name}`);
    const path = status === 302 && new URL(headers.get("location"), "http://app.test/bulmakit/x").pathname.slice(1);
    targets.push(
      path
        ? [path.replace(/@.*?\/|\.\w{10}\./, "*"), headers.get("cache-control"), (await served(path)).status]
        : status,
    );
  }
  expect(targets).toEqual([
    ["bulma*css/bulma.min.css", "no-store", 200],
    ["fontawesome-free*css/all.min.css", "no-store", 200],
    ["bulmakit/kit*js", "no-store", 200],
    404,
  ]);
});
