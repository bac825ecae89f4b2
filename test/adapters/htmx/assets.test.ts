import { Box, Button, CssPath, Dropdown, Field, Icon, Input, scopedCss, Stylesheet, TabPanel, Tabs } from "bulmakit";
import { Form, Rating, Shell, Sidebar } from "bulmakit/dashboard";
import { a, div, p, table, tbody, td, tr } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { useBrowser } from "../../support/browser.js";
import { htmxSite, VERSIONS } from "../../support/htmx-site.js";

const { visit } = useBrowser();
// A browser reports the answer's own nonce as htmx parses it. The tests show that the style applies all the same.
const expectedErrors = [/^Applying inline style violates/];
const red = scopedCss("color: rgb(255, 0, 0)");
const css = (text) => () => new Response(text, { headers: { "content-type": "text/css" } });
const styleOf = (page, selector, name, part) =>
  expect.poll(() =>
    page.$eval(selector, (one, [name, part]) => getComputedStyle(one, part)[name], [name, part]).catch(() => {}),
  );
const adds = (path, target = "#slot") => Button({ "hx-get": path, "hx-target": target, "hx-swap": "beforeend" }, path);

describe.each(VERSIONS)("under htmx %s", (version) => {
  async function open(routes, options) {
    const site = await htmxSite(version, routes, options);
    return Object.assign(await visit(site.origin, { expectedErrors }), site);
  }

  it("a boosted page brings its assets and its classes, and takes its own stylesheet away again", async () => {
    const page = await open({
      "/": (_, page) => page(a({ href: "/next" }, "Next")),
      "/next": (_, page) =>
        page(Stylesheet("/own.css"), Shell(Sidebar(), Box(red, Icon("check")), a({ href: "/" }, "Home"))),
      "/own.css": css("a { letter-spacing: 3px }"),
    });
    const bodyClasses = () => expect.poll(() => page.evaluate(() => document.body.className.match(/bk-\S+/g)));
    async function expectNext() {
      await styleOf(page, ".box", "color").toBe("rgb(255, 0, 0)");
      await styleOf(page, ".fa-check", "content", "::before").toContain("\uf00c");
      await styleOf(page, "main a", "letterSpacing").toBe("3px");
      await bodyClasses().toEqual(["bk-admin"]);
    }
    await page.click("text=Next");
    await expectNext();
    await page.click("text=Home");
    await styleOf(page, "a[href='/next']", "letterSpacing").toBe("normal");
    await bodyClasses().toBe(null);
    await page.evaluate(() => history.back());
    await expectNext();
    expect(page.requests.filter((one) => /load GET \/(next)?$/.test(one))).toEqual(["load GET /"]);
    expect(await page.locator("script[src*='/kit.']").count()).toBeLessThan(2);
  });

  it("Back after a reload shows the earlier page with its assets", async () => {
    const page = await open({
      "/": (_, page) => page(Box(red, a({ href: "/next" }, "Next"))),
      "/next": (_, page) => page(p("There")),
    });
    await page.click("text=Next");
    await page.waitForURL("**/next");
    await page.reload();
    await page.evaluate(() => history.back());
    await styleOf(page, ".box", "color").toBe("rgb(255, 0, 0)");
  });

  it("a part that is selected from a page brings its assets", async () => {
    const page = await open({
      "/": (_, page) => page(adds("/next").with({ "hx-select": ".box" }), div({ id: "slot" })),
      "/next": (_, page) => page(Box(red)),
    });
    await page.click("text=/next");
    await styleOf(page, ".box", "color").toBe("rgb(255, 0, 0)");
  });

  it.each([false, true])("a fragment brings its assets once, where inline is %s", async (inline) => {
    const page = await open(
      {
        "/": (_, page) => page(CssPath("/own.css"), adds("/row", "tbody"), table(tbody())),
        "/row": () => tr(td(red, Rating(3), Dropdown("Menu", a({ href: "#first" }, "First")))),
        "/own.css": css(""),
      },
      { inline },
    );
    const sizes = [];
    page.on("response", (response) => response.url().endsWith("/row") && sizes.push(response.text()));
    const countAssets = () => page.locator("head > :is(link, style, script)").count();
    await page.click("text=/row");
    await styleOf(page, "tbody > tr > td", "color").toBe("rgb(255, 0, 0)");
    await page.waitForFunction(() => Symbol.for("bulmakit kit") in document);
    const count = await countAssets();
    await page.click("text=/row");
    await page.locator("text=Menu").nth(1).click();
    await page.keyboard.press("ArrowDown");
    expect(await page.locator("tr:nth-child(2) :focus").textContent()).toBe("First");
    expect([await countAssets(), await page.locator("template").count()]).toEqual([count, 0]);
    expect((await sizes[1]).length).toBeLessThan(4000);
  });

  it("the same fragment twice has no id twice, and each label leads to its own control", async () => {
    const part = () => [Field("Name", Input()), Tabs(TabPanel("One", "1"), TabPanel("Two", "2"))];
    const page = await open({ "/": (_, page) => page(part(), adds("/part"), div({ id: "slot" })), "/part": part });
    for (const count of [2, 3, 4]) {
      await page.click("text=/part");
      await expect.poll(() => page.locator("input").count()).toBe(count);
    }
    const ids = await page.$$eval("[id]", (all) => all.map(({ id }) => id));
    expect(ids).toEqual([...new Set(ids)]);
    const isTied = (labels) => labels.map((label) => label.closest(".field").contains(label.control));
    expect(await page.$$eval("label", isTied)).toEqual([true, true, true, true]);
    const leadsHome = (tabs) => tabs.every((tab) => tab.closest(".bk-tabs").querySelector(tab.hash));
    expect(await page.$$eval("[role=tab]", leadsHome)).toBe(true);
  });

  it("a control that a fragment replaces keeps the focus and the caret", async () => {
    const asks = { "hx-get": "/part", "hx-trigger": "input", "hx-target": "#slot" };
    const part = (value) => [Field("Name", Input({ name: "q", value }, asks)), p(`Seen ${value}`)];
    const page = await open({
      "/": (_, page) => page(div({ id: "slot" }, part("ac"))),
      "/part": ({ url }) => part(new URL(url).searchParams.get("q")),
    });
    await page.focus("input");
    for (const key of ["End", "ArrowLeft", "b"]) await page.keyboard.press(key);
    await page.waitForSelector("text=Seen abc");
    const caret = () => page.evaluate(() => [document.activeElement.name, document.activeElement.selectionStart]);
    await expect.poll(caret).toEqual(["q", 2]);
  });

  it("Back shows the tab that was open, and controls that work", async () => {
    const spec = {
      schema: z.object({ city: z.string() }),
      fields: { city: { label: "City", type: "searchable", options: ["Oslo", "Rome"] } },
      warnUnsaved: false,
    };
    const page = await open({
      "/": (_, page) => page(Tabs(TabPanel("One", "1"), TabPanel("Two", Form(spec), a({ href: "/next" }, "Next")))),
      "/next": (_, page) => page(p("There")),
    });
    await page.click("text=Two");
    await page.click("text=Next");
    await page.waitForSelector("text=There");
    await page.evaluate(() => history.back());
    await page.locator("select:visible:not(.htmx-added *)").press("R");
    await page.keyboard.type("o");
    await page.keyboard.press("Enter");
    expect(await page.inputValue("select")).toBe("Rome");
  });
});
