// Forms and tables behind a real handler, in Chromium.
import { setTimeout } from "node:timers/promises";
import { Button, Head, provide, Script, Words } from "bulmakit";
import { csvResponse, DataTable, Form, Locale, optionsResponse, readForm, readSelection } from "bulmakit/dashboard";
import { a, div, meta, p } from "bulmakit/html";
import { handler, serveAssets, toResponse } from "bulmakit/server";
import { de } from "bulmakit/words/de";
import { describe, expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { axeViolations, HTMX, TestPage, useBrowser } from "../../support/browser.js";
import { listen } from "../../support/listen.js";

const { visit } = useBrowser({ ignoreDefaultArgs: ["--disable-back-forward-cache"], whole: true });

/** Opens an app whose `respond` gives a page's content, a `[status, content]`, or a `Response`. */
async function open(respond, { path = "/", headers, around = (page) => page, ...options } = {}) {
  const app = handler(async (request) => {
    const url = new URL(request.url);
    if (url.pathname === "/htmx.js") return new Response(HTMX, { headers: { "content-type": "text/javascript" } });
    if (url.pathname === "/favicon.ico") return new Response(null, { status: 204 });
    const result = await respond(request, url);
    const [status, content] = typeof result[0] === "number" ? result : [200, result];
    return result instanceof Response ? result : toResponse(around(TestPage(content)), { request, status, headers });
  });
  const server = await listen((request, response) =>
    (request.url.startsWith("/assets/") ? serveAssets : app)(request, response),
  );
  onTestFinished(server.close);
  return visit(server.origin + path, { expectedErrors: [/status of (422|500)/], ...options });
}

/** Opens a form, whose saves are in `page.saves`. */
async function openForm(spec, values, { delay = 0, routes = {}, ...options } = {}) {
  const saves = [];
  const form = (state) => [Form({ ...spec, values, ...state }, Button("Save")), a({ href: "/away" }, "Away")];
  const page = await open(async (request, url) => {
    if (routes[url.pathname]) return routes[url.pathname](url);
    if (url.pathname === "/away") return p("Elsewhere");
    if (request.method === "GET") return form();
    const result = await readForm(spec, request);
    if (!result.ok) return [422, form(result)];
    saves.push(result.value);
    await setTimeout(delay);
    return Response.redirect(new URL("/away", url), 303);
  }, options);
  const save = async () => (await page.click("text=Save"), await page.waitForSelector("text=Elsewhere"), saves.at(-1));
  return Object.assign(page, { saves, save });
}

const inGerman = (page) => provide(Words, de, provide(Locale, { locale: "de-DE", timeZone: "America/New_York" }, page));

it.each([true, false])("awkward values survive an untouched save (JavaScript: %s)", async (javaScriptEnabled) => {
  const cases = {
    spaces: [{}, " a\u00a0 "],
    lines: [{}, "\na\rb\r\n"],
    blank: [{}, ""],
    nothing: [{}, null],
    odd: [{ type: "textarea" }, "\n\0\ud800"],
    mail: [{ type: "email" }, "a@bücher.example"],
    secret: [{ type: "hidden" }, "a\nb"],
    number: [{ type: "number" }, 1.234],
    native: [{ type: "number", attributes: { type: "number" } }, 1.234],
    big: [{ type: "decimal" }, "-1234567890123456789.120"],
    price: [{ type: "money", currency: "EUR" }, "215000.5"],
    day: [{ type: "date" }, new Date("0099-01-01"), "0099-01-01"],
    twice: [{ type: "datetime" }, "2021-11-07 01:30:00.000001-05", "2021-11-07T06:30:00.000001Z"],
    seconds: [{ type: "datetime" }, "1850-01-01T00:00:00.000Z"],
    json: [{ type: "json" }, { a: ["\r\n", null, 1e-7] }],
    maybe: [{ type: "three-state" }, null],
    unknown: [{ type: "switch" }, null],
    order: [{ type: "checkboxes", options: ["a", " b\n"] }, [" b\n", "a"]],
    tags: [{ type: "tags" }, ["a,b", " c"]],
  };
  const each = (pick) => Object.fromEntries(Object.entries(cases).map(([name, parts]) => [name, pick(parts, name)]));
  const spec = { schema: z.object(each(() => z.json())), fields: each(([field], label) => ({ label, ...field })) };
  const page = await openForm(
    spec,
    each(([, value]) => value),
    { javaScriptEnabled, around: inGerman, timezoneId: "Asia/Tokyo" },
  );
  expect(await page.save()).toEqual(each((parts) => parts.at(-1)));
});

describe.each([true, false])("with JavaScript %s", (javaScriptEnabled) => {
  const tracks = Array.from({ length: 300 }, (_, value) => ({
    value,
    label: value === 250 ? "War" : `Warsaw ${value}`,
  }));
  const source = {
    href: "/tracks",
    search: (text) => tracks.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase())),
    find: (values) => tracks.filter(({ value }) => values.includes(`${value}`)),
  };

  it("rows are added, picked for and removed, and Enter saves", async () => {
    const fields = {
      track: { label: "Track", type: "picker", source },
      count: { label: "Count", type: "number", help: "Pieces" },
    };
    const spec = {
      schema: z.object({ lines: z.array(z.object({ track: z.number(), count: z.number() })) }),
      fields: { lines: { label: "Lines", type: "rows", fields } },
    };
    const values = { lines: [1, 2].map((track) => ({ track, count: 1 })) };
    const routes = { "/tracks": (url) => optionsResponse(source, url) };
    const page = await openForm(spec, values, { javaScriptEnabled, routes });
    const row = (number) => page.getByRole("group", { name: `Row ${number}` });
    await row(1).getByLabel("Remove").check();
    for (const number of [3, 4]) {
      await page.click("text=Add a row");
      await row(number).waitFor();
    }
    if (javaScriptEnabled) {
      expect(await axeViolations(page, {}, "form")).toEqual([]);
      await row(4).locator("select").click();
      await page.keyboard.type("war");
      await expect.poll(() => row(4).locator("[aria-selected=true]").allTextContents()).toEqual(["War"]);
      await page.keyboard.press("Enter");
    } else {
      await row(4).getByLabel("Search in Track").fill("war");
      await row(4).getByRole("button", { name: "Search" }).click();
      await row(4).locator("select").selectOption({ index: 1 });
    }
    await row(4).getByLabel("Count").fill("3");
    await row(4).getByLabel("Count").press("Enter");
    await page.waitForSelector("text=Elsewhere");
    expect(page.saves).toEqual([
      {
        lines: [
          { track: 2, count: 1 },
          { track: 250, count: 3 },
        ],
      },
    ]);
  });

  it("filters are chosen and removed, a confirmation counts, and a row's menu acts", async () => {
    const posts = [];
    const rows = Array.from({ length: 30 }, (_, id) => ({ id, size: id }));
    const spec = {
      label: "Items",
      rowKey: "id",
      pageSize: 5,
      columns: [
        { key: "id", label: "Id" },
        { key: "size", label: "Size", type: "number", filterBy: "range" },
      ],
      bulkActions: [{ label: "Drop", post: "/drop", confirm: "Sure?" }],
      rowActions: ({ id }) =>
        [..."ABCD"].map((label) => ({
          label,
          post: `/${label}/${id}`,
          confirm: label === "D" ? "Really?" : undefined,
        })),
    };
    const page = await open(
      (request, url) =>
        request.method === "POST" ? (posts.push(url.pathname), p("Done")) : DataTable({ ...spec, rows }),
      { javaScriptEnabled },
    );
    await page.click("summary");
    await page.getByLabel("From").fill("18");
    await page.click(".bk-filters button");
    await page.waitForSelector(".bk-mark");
    for (const id of [18, 20]) await page.getByLabel(`Select ${id}`).check();
    await page.click(".bk-bulk >> text=Drop");
    const said = async () =>
      (await page.locator("dialog[open] p:visible").ariaSnapshot()).replace(/^- paragraph: |"/g, "");
    expect(await said()).toMatch(javaScriptEnabled ? "This covers 2 rows." : "Rows that this covers:");
    await page.keyboard.press("Escape");
    await page.getByLabel("All 12 matching").check();
    await page.click(".bk-bulk >> text=Drop");
    expect(await said()).toBe("This covers 12 rows.");
    await page.keyboard.press("Escape");
    await page.click(".bk-mark");
    await page.getByLabel("More actions for 1").click();
    await page.click(":popover-open >> text=D");
    await page.click(javaScriptEnabled ? "dialog[open] [type=submit]" : "form:popover-open button");
    await page.waitForSelector("text=Done");
    expect(posts).toEqual(["/D/1"]);
  });
});

const named = { schema: z.object({ name: z.string().min(2, "Too short") }), fields: { name: { label: "Name" } } };

it("a double click saves once, and after Back the form can be sent again", async () => {
  const page = await openForm(named, { name: "Lamp" }, { delay: 400 });
  await page.evaluate(() => {
    const button = document.querySelector("[type=submit]");
    button.click();
    window.setTimeout(() => button.click(), 150);
  });
  await page.waitForSelector("text=Elsewhere");
  expect(page.saves).toHaveLength(1);
  await page.goBack({ waitUntil: "commit" });
  await page.evaluate(() => document.querySelector("[type=submit]").click());
  await expect.poll(() => page.saves.length).toBe(2);
});

it("leaving asks first only while there are unsaved changes", async () => {
  const page = await openForm(named, { name: "Lamp" });
  const asked = [];
  page.on("dialog", (dialog) => (asked.push(dialog.type()), dialog.dismiss()));
  const asksOnLeaving = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  await page.fill("[name=name]", "L");
  await page.click("text=Away", { noWaitAfter: true });
  await expect.poll(() => asked).toEqual(["beforeunload"]);
  await page.fill("[name=name]", "Lamp");
  expect(await asksOnLeaving()).toBe(false);
  await page.fill("[name=name]", "L");
  await page.click("text=Save");
  await page.waitForSelector(".bk-summary");
  expect(await asksOnLeaving()).toBe(true);
  await page.fill("[name=name]", "Desk");
  expect([await page.save(), asked.length]).toEqual([{ name: "Desk" }, 1]);
});

it.each([{}, { "cache-control": "no-store" }])("after Back, a table's controls agree with it (%j)", async (headers) => {
  let rows = [1, 2, 3].map((id) => ({ id, name: `Item ${id}` }));
  const spec = {
    label: "Items",
    rowKey: "id",
    columns: [{ key: "name", label: "Name", searchable: true }],
    bulkActions: [{ label: "Drop", post: "/drop", confirm: "Sure?" }],
  };
  const page = await open(
    async (request) => {
      if (request.method === "GET") return DataTable({ ...spec, rows });
      const { keys } = await readSelection(spec, request);
      rows = rows.filter(({ id }) => !keys.includes(`${id}`));
      return p("Done");
    },
    { headers },
  );
  const state = () =>
    page.evaluate(() => [
      document.querySelectorAll(":checked, dialog[open]").length,
      document.querySelector("[name=q]")?.value,
    ]);
  await page.getByLabel("Select Item 1").check();
  await page.fill("[name=q]", "typed");
  await page.click(".bk-bulk >> text=Drop");
  await page.click("dialog[open] [type=submit]");
  await page.waitForSelector("text=Done");
  await page.goBack({ waitUntil: "commit" });
  await expect.poll(state).toEqual([0, ""]);
  // A browser restores controls after the page has loaded.
  await setTimeout(200);
  expect(await state()).toEqual([0, ""]);
});

it("under htmx's boost, an export downloads, and with the manual's recipe a form shows its errors", async () => {
  const responseHandling = [
    { code: "204", swap: false },
    { code: "[23]..|422", swap: true },
    { code: "...", error: true },
  ];
  const htmx = [Head(meta({ name: "htmx-config", content: JSON.stringify({ responseHandling }) })), Script("/htmx.js")];
  const spec = { label: "Items", columns: [{ key: "id", label: "Id" }], exportHref: "/export" };
  const boosted = [];
  const page = await open(async (request, url) => {
    if (url.pathname === "/export") return csvResponse(spec, []);
    const result = request.method === "POST" ? await readForm(named, request) : {};
    boosted.push(request.headers.has("hx-boosted"));
    const content = div(
      { "hx-boost": "true" },
      DataTable({ ...spec, rows: [] }),
      Form({ ...named, ...result }, Button("Save")),
    );
    return [result.ok === false ? 422 : 200, [htmx, content]];
  });
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("text=Export")]);
  expect(download.suggestedFilename()).toBe("Items.csv");
  await page.fill("[name=name]", "L");
  await page.click("text=Save");
  expect([await page.textContent(".help"), boosted]).toEqual(["Too short", [false, true]]);
});
