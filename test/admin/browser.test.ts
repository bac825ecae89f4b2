// The main flows, mounted in Express behind its body parser, under a strict policy.
import { readFileSync } from "node:fs";
import { admin } from "bulmakit/admin";
import { PageHeader, UserMenu } from "bulmakit/dashboard";
import { a } from "bulmakit/html";
import { ar } from "bulmakit/words/ar";
import express from "express";
import { HtmlValidate } from "html-validate";
import { beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { axeViolations, useBrowser } from "../support/browser.js";
import { listen } from "../support/listen.js";
import { useDatabase } from "./suite/database.js";
import { IN_SHOP, shopResources, stockShop } from "./suite/shop.js";

const { visit } = useBrowser();
const database = useDatabase("sqlite");
const PAGES = [
  "",
  "orders",
  "orders?q=zzz",
  "orders/1",
  "orders/new",
  "orders/1/edit",
  "orders/1/delete",
  "customers/1",
  "customers/1/delete",
  "-/search?q=studio",
  "report",
  "nowhere",
];

beforeEach(async () => {
  await stockShop(database);
  const many = Array.from({ length: 60 }, (_, at) => `(1, 'Studio ${at}')`);
  await database.run(`insert into customers (shop_id, name) values ${many}`);
});

async function open(path, { words, ...options } = {}) {
  const pay = {
    label: "Mark paid",
    can: (_, { status }) => status === "open",
    run: ({ db, record }) => db.updateTable("orders").set({ status: "paid" }).where("id", "=", record.id).execute(),
  };
  const app = await admin({
    db: database.db,
    base: "/admin",
    words,
    user: () => ({ name: "Shop admin" }),
    resources: shopResources(IN_SHOP, { actions: { pay } }),
    pages: {
      report: { label: "Report", show: ({ user }) => PageHeader(`Report for ${user.name}`) },
      closed: { label: "Closed", can: false },
    },
    topBar: ({ name }) => UserMenu({ name }, a({ href: "/sign-out" }, "Sign out")),
  });
  const strict = (_, response, next) => (response.setHeader("content-security-policy", "default-src 'self'"), next());
  const server = await listen(
    express()
      .use(strict, express.urlencoded({ extended: true }))
      .use("/admin", app),
  );
  onTestFinished(server.close);
  const base = `${server.origin}/admin/`;
  const page = await visit(base + path, { expectedErrors: [/status of 4\d\d/], reducedMotion: "reduce", ...options });
  const follow = (selector) => Promise.all([page.waitForEvent("load"), page.locator(selector).first().click()]);
  const toast = async () => (await page.textContent(".bk-toast")).trim();
  return { page, base, follow, toast, column: (label) => page.locator(`td[data-label="${label}"]`).allTextContents() };
}

describe.each([true, false])("with JavaScript %s", (javaScriptEnabled) => {
  it("creates an order with a searched customer, two lines and a tag", async () => {
    const { page, follow, column, toast } = await open("orders", { javaScriptEnabled });
    await follow("text=New");
    if (javaScriptEnabled) {
      await page.click("[name=customer_id]");
      await page.keyboard.type("studio 42");
      await page.click("[role=option]:text-is('Studio 42')");
      await page.click(".bk-add-row >> nth=0");
    } else {
      await page.fill("[name='customer_id.q']", "studio 42");
      await follow("[value='search:customer_id']");
      await page.selectOption("[name=customer_id]", { label: "Studio 42" });
      await follow(".bk-add-row");
    }
    await page.fill("[name=total]", "12.3456");
    await page.fill("[name='order_lines.n0.item']", "Desk");
    await page.fill("[name='order_lines.n1.item']", "<b>Chair</b>");
    await page.selectOption("[name='order_tags.n0.tag_id']", { label: "rush" });
    await follow(".bk-form > .buttons > [type=submit]");
    expect(await page.locator(".bk-summary li").allTextContents()).toEqual(["Total: This number has too many digits."]);
    await page.fill("[name=total]", "12.34");
    await follow(".bk-form > .buttons > [type=submit]");
    expect([await toast(), (await column("Customer")).at(-1)]).toEqual(["Saved.", "Studio 42"]);
    await follow("td[data-label=ID] >> text=5");
    expect([await column("Item"), await column("Tag")]).toEqual([["<b>Chair</b>", "Desk"], ["rush"]]);
  });

  it("filters, edits, exports, acts on a selection and deletes, with the list kept as it was", async () => {
    const { page, base, follow, column, toast } = await open("orders", { javaScriptEnabled });
    await page.click(".bk-filters > summary");
    await page.check("[name=status][value=open]");
    await page.click(".bk-filters > div > [type=submit]");
    await page.waitForURL(/status=open/);
    await follow("[aria-label='Edit 1']");
    await page.fill("[name=note]", "=1+1");
    await follow(".bk-form > .buttons > [type=submit]");
    expect([await column("ID"), await column("Note")]).toEqual([
      ["1", "3"],
      ["=1+1", ""],
    ]);
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("text=Export")]);
    expect(readFileSync(await download.path(), "utf8").split("\r\n")[1]).toBe(
      "1,Café Ünal,true,2030-01-01,'=1+1,Open,10",
    );
    await page.check("[name=selected][value='3']");
    await follow(".bk-bulk >> text=Mark paid");
    expect([await toast(), await column("ID")]).toEqual(["Done for 1 record.", ["1"]]);
    await follow("[aria-label='Delete 1']");
    await follow(".box [type=submit]");
    expect([await toast(), page.url()]).toEqual(["1 record deleted.", `${base}orders?status=open`]);
  });
});

it.each(["light", "dark"])("every page passes axe in the %s theme", async (colorScheme) => {
  const { page, base, follow } = await open("customers/new", { colorScheme });
  await follow("text=Save");
  expect(await axeViolations(page)).toEqual([]);
  for (const path of PAGES) {
    await page.goto(base + path);
    expect.soft(await axeViolations(page), path).toEqual([]);
  }
});

it("every page is valid HTML, and fits a phone from right to left", async () => {
  const validator = new HtmlValidate({ extends: ["html-validate:standard"] });
  const { page, base } = await open("", { words: ar, viewport: { width: 320, height: 600 } });
  for (const path of PAGES) {
    const { results } = await validator.validateString(await (await page.goto(base + path)).text());
    const layout = await page.evaluate(() => [document.dir, document.documentElement.scrollWidth]);
    expect
      .soft([results.flatMap(({ messages }) => messages.map(({ message }) => message)), layout], path)
      .toEqual([[], ["rtl", 320]]);
  }
});

it("has the app's own pages in its shell, for those who may see them", async () => {
  const { page, base, follow } = await open("");
  expect(await page.locator(".menu a").allTextContents()).toEqual([
    "Overview",
    "Customers",
    "Tags",
    "Notes",
    "Orders",
    "Report",
  ]);
  expect(await page.locator(".bk-figure").allTextContents()).toEqual(["62", "3", "1", "3"]);
  await follow(".menu >> text=Report");
  expect([await page.title(), (await page.goto(`${base}closed`)).status()]).toEqual(["Report for Shop admin", 403]);
});
