import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Box, Button, is, Modal } from "bulmakit";
import * as kit from "bulmakit/dashboard";
import { a, div, h1, p } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { useBrowser } from "../../support/browser.js";
import { htmxSite, seeOther, VERSIONS } from "../../support/htmx-site.js";

const { visit } = useBrowser();
const expectedErrors = [/status of [45]\d\d/, /Status Error Code/, /htmx:|ERR_FAILED|Failed to fetch/, /^undefined$/];
const SAVE = "button:text-is('Save')";
const NOTE = {
  schema: z.object({ text: z.string().min(3), day: z.iso.date().optional() }),
  fields: { text: { label: "Text" }, day: { label: "Day", type: "date" } },
};

describe.each(VERSIONS)("under htmx %s", (version) => {
  async function open(routes, path = "/") {
    const site = await htmxSite(version, routes);
    const page = await visit(site.origin + path, { expectedErrors, viewport: { width: 1200, height: 500 } });
    const posts = () => site.requests.filter((one) => one.includes("POST"));
    return Object.assign(page, site, { posts });
  }

  /** Opens a form by a boosted link. `steer(request, page)` may answer a post in its place. */
  async function openForm({ steer, attributes, spec } = {}) {
    const saved = [];
    const page = await open({
      "/": (_, page) => page(a({ href: "/note" }, "Write")),
      "/done": (_, page) => page(p("Done"), a({ href: "/note" }, "Write")),
      "/sign-out": () => seeOther("/done"),
      "/note": async (request, page) => {
        const show = (state) =>
          page(kit.Form({ ...NOTE, ...spec, ...state }, attributes, Button("Save")), [
            a({ href: "/done" }, "Leave"),
            kit.ActionButton({ label: "Sign out", post: "/sign-out" }),
            div({ id: "slot" }),
          ]);
        if (request.method === "GET") return show();
        const steered = await steer?.(request, page);
        if (steered) return steered;
        const result = await kit.readForm({ ...NOTE, ...spec }, request);
        if (!result.ok) return { status: 422, content: show(result) };
        saved.push(result.value.text);
        return attributes ? p("Noted") : seeOther("/done");
      },
    });
    await page.click("text=Write");
    await page.waitForFunction(() => Symbol.for("bulmakit checks") in document);
    await page.waitForSelector("form:not(.htmx-added)");
    const questions = { asked: [], answer: "dismiss" };
    page.on("dialog", (dialog) => (questions.asked.push(dialog.type()), dialog[questions.answer]()));
    await page.locator("[name=text]").pressSequentially("Hello");
    return Object.assign(page, { saved, questions });
  }

  it("a form shows its errors, with the focus on them, and then saves", async () => {
    const page = await openForm();
    await page.fill("[name=text]", "Hi");
    await page.click(SAVE);
    await page.waitForSelector(".bk-summary:focus");
    await page.fill("[name=text]", "Hi there");
    await page.click(SAVE);
    await page.waitForSelector("text=Done");
    expect([page.saved, page.posts(), page.questions.asked]).toEqual([
      ["Hi there"],
      Array(2).fill("htmx POST /note"),
      [],
    ]);
  });

  it("an unfinished date stops the post", async () => {
    const page = await openForm();
    await page.locator("[name=day]").pressSequentially("12");
    await page.click(SAVE);
    await page.waitForSelector("[name=day][aria-invalid]:focus");
    expect(page.posts()).toEqual([]);
  });

  it.each([
    ["boosted", undefined, "Done"],
    ["with a target of its own", { "hx-post": "/note", "hx-target": "#slot" }, "Noted"],
  ])("a double click sends a form once, %s", async (_, attributes, text) => {
    const page = await openForm({ attributes, steer: () => sleep(100) });
    await page.dblclick(SAVE);
    await page.waitForSelector(`text=${text}`);
    await sleep(300);
    expect(page.posts()).toEqual(["htmx POST /note"]);
  });

  it.each([
    ["a link", (page) => page.click("text=Leave", { noWaitAfter: true }), "Done"],
    ["another form", (page) => page.click("text=Sign out", { noWaitAfter: true }), "Done"],
    ["Back", (page) => page.evaluate(() => history.back()), "Write"],
  ])("the browser asks before unsaved input is left by %s", async (_, leave, text) => {
    const page = await openForm();
    await leave(page);
    await expect.poll(() => page.questions.asked).toEqual(["beforeunload"]);
    expect([await page.inputValue("[name=text]"), await page.evaluate(() => location.pathname)]).toEqual([
      "Hello",
      "/note",
    ]);
    page.questions.answer = "accept";
    await leave(page);
    await expect
      .poll(() =>
        page
          .getByText(text)
          .count()
          .catch(() => 0),
      )
      .toBe(1);
  });

  it.each([
    ["an error page", (_, page) => ({ status: 500, content: page(h1("It broke")) }), "It broke (500)"],
    ["a proxy's error", () => new Response("Bad gateway", { status: 502 }), "Bad gateway (502)"],
  ])("%s leaves the input, says so, and the form can be sent again", async (_, fail, words) => {
    const failures = [fail];
    const page = await openForm({ steer: (...given) => failures.pop()?.(...given) });
    await page.click(SAVE);
    expect(await page.textContent("form [role=alert]")).toBe(words);
    await page.click("text=Leave", { noWaitAfter: true });
    await expect.poll(() => page.questions.asked).toEqual(["beforeunload"]);
    await page.click(SAVE);
    await expect.poll(() => page.saved).toEqual(["Hello"]);
  });

  it("input comes back after a sign-in, and is forgotten once it is saved", async () => {
    const refusals = [(request) => seeOther("/done", { "set-cookie": kit.draftCookie(request.url) })];
    const page = await openForm({ spec: { draftOwner: "7" }, steer: (request) => refusals.pop()?.(request) });
    await page.click(SAVE);
    await page.click("text=Write");
    await expect.poll(() => page.inputValue("[name=text]").catch(() => "")).toBe("Hello");
    await page.waitForLoadState();
    expect(page.saved).toEqual([]);
    await page.click(SAVE);
    await page.waitForSelector("text=Done");
    await expect.poll(() => page.evaluate(() => sessionStorage.getItem("bk-draft"))).toBe(null);
  });

  const rows = Array.from({ length: 30 }, (_, at) => ({
    id: at + 1,
    name: `Row ${at + 1}`,
    kind: at % 2 ? "Even" : "Odd",
  }));
  const columns = [
    { key: "name", label: "Name", sortable: true, searchable: true, href: ({ id }) => `/note?id=${id}` },
    { key: "kind", label: "Kind", filter: ["Odd", "Even"] },
  ];
  const Table = (options, ...items) =>
    kit.DataTable({ label: "Rows", rowKey: "id", rows, columns, ...options }, ...items);

  it("a row's question and a bulk action post to their own addresses", async () => {
    const posted = [];
    const note = async (request) => {
      const { pathname, search } = new URL(request.url);
      posted.push([pathname + search, (await request.formData()).getAll("selected")]);
      return seeOther(`/?n=${posted.length}`);
    };
    const table = Table({
      rowActions: ({ id }) => [{ label: "Delete", post: `/delete?id=${id}`, confirm: "Sure?" }],
      bulkActions: [
        { label: "Archive", post: "/archive" },
        { label: "Purge", post: "/purge", confirm: "All of them?" },
      ],
    });
    const page = await open({ "/": (_, page) => page(table), "/delete": note, "/archive": note, "/purge": note });
    const arrives = (count) => page.waitForURL(`**/?n=${count}`).then(() => sleep(100));
    await page.click("tr:nth-child(2) .bk-actions [popovertarget]");
    await page.click("dialog[open] [type=submit]");
    await arrives(1);
    await page.check("[name=selected][value='3']");
    await page.click("text=Archive");
    await arrives(2);
    await page.check("[name=selected][value='4']");
    await page.click("button:visible:has-text('Purge')");
    await page.click("dialog[open] [type=submit]");
    await arrives(3);
    expect(posted).toEqual([
      ["/delete?id=2", []],
      ["/archive?n=1", ["3"]],
      ["/purge?n=2", ["4"]],
    ]);
    expect(page.posts().filter((one) => one.startsWith("load"))).toEqual([]);
  });

  it("Enter in a row's checkbox posts nothing, and a file is downloaded", async () => {
    const file = () =>
      new Response("\ufeffJosé", {
        headers: { "content-type": "text/csv", "content-disposition": 'attachment; filename="rows.csv"' },
      });
    const table = Table({ bulkActions: [{ label: "Export", post: "/file" }] });
    const page = await open({ "/": (_, page) => page(table, a({ href: "/file" }, "Link")), "/file": file });
    await page.check("[name=selected][value='3']");
    await page.keyboard.press("Enter");
    for (const name of ["Export", "Link"]) {
      const [download] = await Promise.all([page.waitForEvent("download"), page.click(`text=${name}`)]);
      expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual([
        "rows.csv",
        "\ufeffJosé",
      ]);
    }
    expect([page.posts(), await page.locator("table").count()]).toEqual([["htmx POST /file"], 1]);
  });

  it("a row that a search has put in another's place has its own link and action", async () => {
    const table = Table({ inPlace: true, rowActions: ({ id }) => [{ label: "Close", post: `/close?id=${id}` }] });
    const page = await open({
      "/": (_, page) => page(table),
      "/close": () => new Response(null, { status: 204 }),
      "/note": (_, page) => page(p("Note")),
    });
    await page.locator(".bk-search input").pressSequentially("Row 27");
    await expect.poll(() => page.locator("tbody tr").count()).toBe(1);
    await page.click("tbody button");
    await expect.poll(page.posts).toEqual([expect.stringMatching(/^htmx POST \/close\?id=27/)]);
    await page.click("tbody a");
    await page.waitForURL("**/note?id=27");
  });

  it("an action that fails shows the error page, and a part that fails does not", async () => {
    const asks = Button({ "hx-get": "/fail", "hx-target": "#slot" }, "Part");
    const page = await open({
      "/": (_, page) => page(asks, div({ id: "slot" }), kit.ActionButton({ label: "Act", post: "/fail" })),
      "/fail": (_, page) => ({ status: 500, content: page(h1("It broke")) }),
    });
    await Promise.all([page.waitForResponse("**/fail"), page.click("text=Part")]);
    await sleep(200);
    expect(await page.innerHTML("#slot")).toBe("");
    await page.click("text=Act");
    await page.waitForSelector("body > h1");
  });

  it("a modal that was closed during a save opens again to show that it failed", async () => {
    let fail;
    const failing = new Promise((resolve) => (fail = resolve));
    const form = kit.Form(NOTE, { "hx-post": "/fail", "hx-swap": "outerHTML" }, Button("Save"));
    const page = await open({ "/": (_, page) => page(Modal(is("active"), Box(form))), "/fail": () => failing });
    await page.click(SAVE);
    await page.keyboard.press("Escape");
    fail(new Response("Down", { status: 503 }));
    expect(await page.textContent("dialog[open] [role=alert]")).toBe("Down (503)");
  });

  it("a slow page does not replace one that was asked for later", async () => {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    const page = await open({
      "/": (_, page) => page(a({ href: "/slow" }, "Slow"), a({ href: "/fast" }, "Fast")),
      "/slow": (_, page) => released.then(() => page(h1("Slow"))),
      "/fast": (_, page) => page(h1("Fast")),
    });
    for (const name of ["Slow", "Fast"]) await page.click(`text=${name}`);
    await page.waitForSelector("h1");
    await Promise.all([page.waitForResponse("**/slow"), release()]);
    await sleep(200);
    expect([await page.textContent("h1"), await page.evaluate(() => location.pathname)]).toEqual(["Fast", "/fast"]);
  });

  it("a table keeps its place when sorted, and a filter can be cleared", async () => {
    const lines = Array.from({ length: 40 }, () => p("Above"));
    const page = await open({ "/": (_, page) => page(lines, Table(), lines) }, "/?kind=Odd");
    const top = () => page.$eval(".bk-data", (table) => Math.round(table.getBoundingClientRect().top));
    await page.$eval(".bk-data", (table) => scrollBy(0, table.getBoundingClientRect().top - 100));
    await page.click("th a");
    await page.waitForSelector("[aria-sort=ascending]");
    await sleep(100);
    await expect.poll(top).toBe(100);
    await page.selectOption("select[name=kind]", "");
    await page.click(".bk-toolbar button:text('Apply')");
    await page.waitForSelector("td:text('Even')");
    expect(page.requests.filter((one) => one.startsWith("load"))).toHaveLength(1);
  });

  it("a drawer keeps its form, with its errors", async () => {
    const page = await open({
      "/": (_, page) => page(Table({ inPlace: true, drawer: "side" }), kit.Drawer("Row", { id: "side" })),
      "/note": async (request, page) => {
        const result = request.method === "POST" ? await kit.readForm(NOTE, request) : {};
        return {
          status: result.ok === false ? 422 : 200,
          content: page(kit.Form({ ...NOTE, ...result }, Button("Save"))),
        };
      },
    });
    await page.click("text=Row 2");
    await page.fill("dialog [name=text]", "Hi");
    await page.click(SAVE);
    await page.waitForSelector("dialog[open] .bk-summary");
    expect(await page.evaluate(() => location.pathname)).toBe("/");
  });
});
