import { Button, Document, is, LocalAssets, opensModal, prepare, provide, render, scopedCss, Words } from "bulmakit";
import { applyTableQuery, Badge, DataTable, Drawer, parseTableQuery, refreshes } from "bulmakit/dashboard";
import { img } from "bulmakit/html";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { axeViolations, useBrowser } from "../../support/browser.js";
import { startDesk } from "../../support/desk.js";
import { findAll, textOf } from "../../support/dom.js";

const LEVELS = ["low", "medium", "high"];
const spec = {
  label: "Tasks",
  chooseColumns: true,
  columns: [
    { key: "name", label: "Name", searchable: true },
    { key: "level", label: "Level", filter: LEVELS, sortable: true, sortBy: "options" },
    { key: "note", label: "Note", startsHidden: true },
  ],
};
const rows = [{ name: "Sweep", level: "high", note: "Twice" }];
const table = (options, url = "/") => render(DataTable({ ...spec, rows, ...options }), { url });
const filesOf = (content) =>
  [...render(Document(LocalAssets("/a"), content), { url: "/" }).matchAll(/bulmakit\/(\w+)\.\w+\.(\w+)/g)]
    .map(([, name, ending]) => `${name}.${ending}`)
    .filter((name) => !/^(kit|dashboard)\./.test(name));

describe("chosen columns", () => {
  it.each([
    ["", ["Name", "Level"], undefined],
    ["columns=note", ["Name", "Note"], ["name", "note"]],
    ["columns=note&columns=level&columns=note", ["Name", "Level", "Note"], ["name", "level", "note"]],
    ["columns=name", ["Name"], ["name"]],
    ["columns=level", ["Name", "Level"], undefined],
    ["columns=secret&columns=", ["Name", "Level"], undefined],
  ])("?%s shows %j", (query, labels, keys) => {
    expect(findAll(table({}, `/?${query}`), "th").map(textOf)).toEqual(labels);
    expect(parseTableQuery(spec, `/?${query}`).columns).toEqual(keys);
  });

  it("stay in the links and the search, and their form keeps the rest", () => {
    const html = table({ prefix: "t-" }, "/?year=1&t-q=sw&t-columns=level&t-columns=note");
    const chosen = "t-columns=name&t-columns=level&t-columns=note";
    expect(findAll(html, "a").map(({ attributes }) => attributes.href)).toEqual([
      `?year=1&${chosen}`,
      `?year=1&t-q=sw&t-sort=level&${chosen}`,
    ]);
    const hidden = findAll(html, "input").filter(({ attributes }) => attributes.type === "hidden");
    expect(hidden.map(({ attributes: { name, value } }) => `${name}=${value}`).join("&")).toBe(
      `year=1&${chosen}&year=1&t-q=sw&t-columns=name`,
    );
  });

  it("leave the parameter to the page in a table that offers no choice", () => {
    const html = table({ chooseColumns: false, columns: spec.columns.slice(0, 2) }, "/?columns=name");
    expect(findAll(html, "a").map(({ attributes }) => attributes.href)).toEqual(["?columns=name&sort=level"]);
  });
});

describe("sorting by options", () => {
  const sorted = (levels, sort) =>
    applyTableQuery(
      spec,
      parseTableQuery(spec, `?sort=${sort}`),
      levels.map((level) => ({ level })),
    ).map(({ level }) => level);

  it("puts other values after the options, and empty ones last", () => {
    const levels = [null, "zero", "high", "odd", ["high", "low"], "medium"];
    expect(sorted(levels, "level")).toEqual([["high", "low"], "medium", "high", "odd", "zero", null]);
    expect(sorted(levels, "-level")).toEqual(["zero", "odd", "high", "medium", ["high", "low"], null]);
  });

  it("gives the declared order for any rows", () => {
    const property = fc.property(fc.array(fc.constantFrom(...LEVELS)), (levels) => {
      expect(sorted(levels, "level")).toEqual(LEVELS.flatMap((level) => levels.filter((one) => one === level)));
    });
    fc.assert(property, { seed: 1 });
  });
});

it.each([
  [() => table({ chooseColumns: false }), '"note" has `startsHidden`, which needs `chooseColumns`'],
  [() => table({ columns: [{ key: "name", label: "", sortable: true, sortBy: "options" }] }), '"name" has `sortBy`'],
  [() => table({ columns: [{ key: "columns", label: "", filter: LEVELS }] }), '"columns" cannot have a filter'],
  [() => table({ drawer: "#task" }), 'the id of a Drawer, with no "#"'],
  [() => Drawer({ id: "task" }), "takes its title first"],
  [() => render(Drawer("Task", { href: "/task" }, "Text")), "content or an `href`, and not both"],
  [() => refreshes({ seconds: 5 }), "takes a name first"],
  [() => refreshes("count", { seconds: 0 }), "at least 1, and got 0"],
])("a mistake is named: %#", (make, message) => expect(make).toThrow(message));

it.each([
  ["a table with no controls", DataTable({ label: "Tasks", columns: [{ key: "name", label: "Name" }], rows }), []],
  ["a table with full loads", DataTable({ ...spec, rows }), ["place.js"]],
  ["a table that updates in place", DataTable({ ...spec, rows, inPlace: true }), ["inplace.js"]],
  ["a prepared drawer", prepare(Drawer("Task")), ["drawer.css", "drawer.js"]],
  ["a prepared count", prepare(Badge(1, refreshes("count"))), ["refresh.js"]],
  ["a picture that refreshes", img({ src: "/a.png", alt: "" }, refreshes("picture")), ["refresh.js"]],
])("%s loads only its own files", (_, content, files) => expect(filesOf(content)).toEqual(files));

it("a drawer keeps its modifiers and their rules, and speaks the render's language", () => {
  const drawer = Drawer("<Task>", is("large"), scopedCss("color: red"));
  const html = render(Document(provide(Words, { notSaved: "Nicht gespeichert." }, drawer)));
  expect(findAll(html, "dialog")[0].attributes.class).toMatch(/^modal bk-drawer is-large css-\w+$/);
  expect(findAll(html, "h2").map(textOf)).toEqual(["<Task>"]);
  expect(html).toMatch(/\{color: red\}.*Nicht gespeichert\./s);
});

describe("in a browser", () => {
  const { visit } = useBrowser();
  const inbox = (desk) => [
    desk.table({ drawer: "ticket", chooseColumns: true }),
    Drawer("Ticket", { id: "ticket" }),
    Button(opensModal("help"), "Help"),
    Drawer("Help", { id: "help", href: "/tickets/9" }),
  ];

  it("a row opens in a drawer after a search in place, with nothing for axe to find", async () => {
    const page = await visit((await startDesk(inbox)).origin, { reducedMotion: "reduce" });
    await page.getByRole("searchbox").fill("42");
    await expect.poll(() => page.textContent(".bk-data > [role=status]")).toBe("1–1 of 1");
    await page.click("td[data-label=Hours]");
    await page.click("#edit");
    await page.getByLabel("Note").fill("Text");
    expect(await axeViolations(page, {}, "dialog[open]")).toEqual([]);
    expect(new URL(page.url()).search).toBe("?q=42");
  });

  it("with JavaScript off, columns are chosen by a form, and drawers lead to their pages", async () => {
    const page = await visit((await startDesk(inbox)).origin, { javaScriptEnabled: false, reducedMotion: "reduce" });
    await page.click("text=Columns");
    await page.uncheck(".dropdown [value=hours]");
    await Promise.all([page.waitForEvent("load"), page.click(".dropdown [type=submit]")]);
    expect(await page.locator("thead th").allTextContents()).toEqual(["Subject", "Priority"]);
    await page.getByRole("button", { name: "Help" }).click();
    await Promise.all([page.waitForEvent("load"), page.getByRole("link", { name: "Open as a page" }).click()]);
    expect(await page.textContent("h1")).toBe("Ticket 9");
  });

  it("a drawer's assets load under a policy with a nonce for each answer", async () => {
    const desk = await startDesk(inbox);
    desk.usesNonces = true;
    const page = await visit(desk.origin);
    await page.click("td[data-label=Hours]");
    await page.click("#edit");
    await page.getByRole("slider").press("ArrowRight");
    expect(await page.textContent(".bk-reading > :first-child")).toBe("1");
  });
});
