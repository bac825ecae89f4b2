import { readFileSync } from "node:fs";
import { HtmlValidate } from "html-validate";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { STATUSES } from "../../examples/admin/data/catalogue.js";
import { axeViolations, useBrowser } from "../support/browser.js";
import { EXAMPLE_PAGES as PAGES, startExample } from "../support/example.js";

const { visit } = useBrowser();
let app;

beforeAll(async () => (app = await startExample()), 120_000);
afterAll(() => app?.stop());

const open = (path, options) => visit(app.origin + path, { expectedErrors: [/status of (404|422)/], ...options });
const column = (page, label) => page.locator(`td[data-label=${label}]`).allTextContents();
const total = async (query) =>
  Number(
    /of ([\d,]+)<\/p>/.exec(await (await fetch(`${app.origin}/orders?${query}`)).text())?.[1].replace(",", "") ?? 0,
  );
const post = (origin, path, body, from = origin) =>
  fetch(origin + path, {
    method: "POST",
    body: new URLSearchParams(body),
    headers: { origin: from },
    redirect: "manual",
  });

/** Clicks something that leads to another page, and waits for that page. */
async function follow(page, target) {
  await Promise.all([
    page.waitForEvent("load"),
    (typeof target === "string" ? page.locator(target).first() : target).click(),
  ]);
}

it("listens on loopback with 10,000 sample orders, under a strict policy", async () => {
  const response = await fetch(app.origin);
  expect([new URL(app.origin).hostname, response.headers.get("content-security-policy"), await total("")]).toEqual([
    "127.0.0.1",
    "default-src 'self'",
    10_000,
  ]);
  expect(await response.text()).toContain("Sample data");
});

it.each(["/", "/orders"])("a first visit to %s takes at most 50 KB", async (path) => {
  const page = await open(path);
  const entries = await page.evaluate(async () => {
    await document.fonts.ready;
    const all = [...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")];
    return all.map(({ name, transferSize, decodedBodySize }) => ({ name, transferSize, decodedBodySize }));
  });
  expect(entries.reduce((sum, { transferSize }) => sum + transferSize, 0)).toBeLessThan(50_000);
  expect(entries.find(({ name }) => name.includes("/bulma.")).decodedBodySize).toBeLessThan(110_000);
  expect(entries.filter(({ name }) => name.endsWith(".woff2"))).toHaveLength(1);
});

it("shows figures that agree with the orders", async () => {
  const page = await open("/");
  const since = new Date(Date.now() - 29 * 86_400_000).toISOString().slice(0, 10);
  const rows = (await (await fetch(`${app.origin}/orders/export`)).text())
    .trim()
    .split("\r\n")
    .slice(1)
    .map((line) => line.split(","))
    .filter((row) => row[3] >= since);
  const revenue =
    rows.filter((row) => row[2] !== "Refunded").reduce((sum, row) => sum + Math.round(row[4] * 100), 0) / 100;
  expect((await page.locator(".bk-figure > :first-child").allTextContents()).slice(0, 2)).toEqual([
    revenue.toLocaleString("en-US", { style: "currency", currency: "EUR" }),
    rows.length.toLocaleString("en-US"),
  ]);
});

it("gives each customer their orders and what they spent, which lead to those orders", async () => {
  const page = await open("/customers?sort=-bk-orders.spent");
  const [[orders], [spent]] = [await column(page, "Orders"), await column(page, "Spent")];
  expect([(await column(page, "Orders")).at(-1), orders]).toEqual(["10,000", expect.stringMatching(/^\d\d$/)]);
  await page.goto(app.origin + (await page.getAttribute("td[data-label=Spent] a", "href")));
  expect((await column(page, "Total")).at(-1)).toBe(spent);
});

describe.each(["light", "dark"])("in the %s theme", (colorScheme) => {
  it("every page passes axe, contrast included", { timeout: 240_000 }, async () => {
    const page = await open("/", { colorScheme, reducedMotion: "reduce" });
    for (const path of PAGES) {
      await page.goto(app.origin + path);
      expect.soft(await axeViolations(page), path).toEqual([]);
    }
    await page.goto(`${app.origin}/customers/new`);
    await follow(page, "text=Save");
    expect(await axeViolations(page)).toEqual([]);
    await page.goto(`${app.origin}/orders?size=10`);
    await page.check(".bk-pick-page");
    expect(await axeViolations(page)).toEqual([]);
    await page.click(".bk-bulk > .bk-danger");
    expect(await axeViolations(page)).toEqual([]);
  });
});

it("no page scrolls sideways at 375 pixels", async () => {
  const page = await open("/", { viewport: { width: 375, height: 700 } });
  for (const path of PAGES) {
    await page.goto(app.origin + path);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(375);
  }
});

it("every page is valid HTML, and every kind of link leads somewhere", async () => {
  const validator = new HtmlValidate({ extends: ["html-validate:standard"] });
  const links = new Map();
  for (const path of PAGES) {
    const html = await (await fetch(app.origin + path)).text();
    expect
      .soft(
        (await validator.validateString(html)).results.flatMap(({ messages }) =>
          messages.map(({ message }) => message),
        ),
        path,
      )
      .toEqual([]);
    for (const [, href] of html.matchAll(/ (?:href|src)="([^"#]+)"/g))
      links.set(href.replace(/\d+/g, ""), new URL(href.replaceAll("&amp;", "&"), app.origin + path));
  }
  for (const url of links.values()) expect.soft((await fetch(url)).status, url.href).toBe(200);
});

it("sorts, filters, searches and pages with JavaScript off", async () => {
  const page = await open("/orders", { javaScriptEnabled: false });
  await page.locator("main").getByRole("searchbox").fill("maple café");
  await page.click("text=Filters");
  await page.getByLabel("Shipped").check();
  await follow(page, "text=Apply >> visible=true >> nth=-1");
  await follow(page, "th >> text=Total");
  await follow(page, "text=Next");
  expect(new URL(page.url()).search).toBe("?q=maple+caf%C3%A9&status=shipped&sort=total&page=2");
  const totals = (await column(page, "Total")).slice(0, -1).map((text) => Number(text.slice(1)));
  expect(totals).toEqual(totals.toSorted((a, b) => a - b));
  expect([new Set(await column(page, "Customer")), new Set(await column(page, "Status"))]).toEqual([
    new Set(["Maple Café"]),
    new Set(["Shipped"]),
  ]);
});

it("filters in place by a searched customer and a first day, and sorts the statuses in their order", async () => {
  const page = await open("/orders?sort=-status");
  await page.click("text=Filters");
  await page.getByRole("combobox", { name: "Customer" }).click();
  await page.keyboard.type("orchard bak");
  await page.getByRole("option", { name: "Orchard Bakery" }).last().click();
  await expect.poll(async () => new Set(await column(page, "Customer"))).toEqual(new Set(["Orchard Bakery"]));
  await page.fill("[name='placed.from']", "2001-01-01");
  await expect.poll(() => page.locator(".bk-mark").count()).toBe(2);
  expect(await page.locator("[name=customerId] option:checked").textContent()).toBe("Orchard Bakery");
  const places = (await column(page, "Status")).map((text) => Object.values(STATUSES).indexOf(text));
  expect([places, places.includes(-1)]).toEqual([places.toSorted((a, b) => b - a), false]);
  expect(await page.evaluate(() => performance.getEntriesByType("navigation")[0].name)).toMatch(/sort=-status$/);
});

it("keeps the header in sight, and the dark theme from the first paint", async () => {
  const page = await open("/orders");
  await page.getByRole("button", { name: "Dark" }).click();
  await page.addInitScript(() =>
    new MutationObserver(
      () => (window.first ??= document.body ? (document.documentElement.dataset.theme ?? "none") : undefined),
    ).observe(document, { childList: true, subtree: true }),
  );
  await page.reload();
  await page.evaluate(() => scrollTo(0, 500));
  await expect.poll(async () => (await page.locator("thead").boundingBox()).y).toBe(56);
  expect(await page.evaluate(() => window.first)).toBe("dark");
});

it("creates, edits and deletes an order with its lines, with messages and a confirmation", async () => {
  const page = await open("/orders/new");
  await page.click("text=Add a row");
  await page.getByLabel("Amount").last().fill("1,234");
  await follow(page, "text=Save");
  expect(await page.locator(".bk-summary li").allTextContents()).toEqual([
    "Customer: This is required.",
    "Placed: This is required.",
    expect.stringContaining("Product: This is required."),
    expect.stringContaining("two numbers"),
  ]);
  expect(await page.getByLabel("Amount").last().inputValue()).toBe("1,234");
  await page.getByRole("combobox", { name: "Customer" }).click();
  await page.keyboard.type("orchard bak");
  await page.getByRole("option", { name: "Orchard Bakery" }).last().click();
  await page.getByLabel("Placed").fill("2999-01-01");
  await page.getByLabel("Product").last().selectOption("Desk lamp");
  await page.getByLabel("Amount").last().fill("1.234,50");
  await follow(page, "text=Save");
  expect([
    await page.textContent(".bk-toast"),
    (await column(page, "Customer"))[0],
    (await column(page, "Total"))[0],
  ]).toEqual([expect.stringContaining("Saved."), "Orchard Bakery", "€1,234.50"]);

  await follow(page, "tbody [href*='/edit']");
  expect(await page.locator(".bk-toast").count()).toBe(0);
  await page.click("text=Add a row");
  await page.getByLabel("Product").last().selectOption("Linen apron");
  await page.getByLabel("Amount").last().fill("0.1");
  await follow(page, "text=Save");
  await follow(page, "td[data-label=Order] a");
  const address = page.url();
  expect([await column(page, "Product"), await page.textContent("dd >> nth=4")]).toEqual([
    ["Desk lamp", "Linen apron"],
    "€1,234.60",
  ]);
  await follow(page, "a:has-text('Delete')");
  expect(await page.textContent(".box li")).toMatch(/lines: 2/i);
  await follow(page, "main [type=submit]");
  expect([await page.textContent(".bk-toast"), (await fetch(address)).status]).toEqual([
    expect.stringContaining("1 record deleted."),
    404,
  ]);
});

it("edits and deletes a customer in a drawer, above a list that is searched as one types", async () => {
  const customer = { name: "Drawer & Daughters", email: "drawer@example.com", country: "Spain" };
  expect((await post(app.origin, "/customers/new", customer)).status).toBe(303);
  const page = await open("/customers");
  await page.evaluate(() => (window.isSamePage = true));
  await page.locator("main").getByRole("searchbox").first().fill("daughters drawer");
  await expect.poll(() => column(page, "Name")).toEqual([customer.name]);
  await page.click("td[data-label=Country]");
  await page.click("dialog >> text=Edit");
  await page.getByRole("textbox", { name: "Email" }).fill("hello@amberbooks.example");
  await page.getByRole("button", { name: "Save" }).click();
  expect(await page.textContent("dialog .help.is-danger")).toBe("Another record has this value.");
  expect(await axeViolations(page)).toEqual([]);
  await page.getByRole("textbox", { name: "Email" }).fill("daughters@example.com");
  await page.getByRole("button", { name: "Save" }).click();
  await expect.poll(() => column(page, "Email")).toEqual(["daughters@example.com"]);
  // The form has led back to the record, which is still open.
  await page.keyboard.press("Escape");
  await page.click("tbody .bk-danger");
  await page.click("dialog[open] [type=submit]");
  await expect.poll(() => page.locator(".bk-empty p").allTextContents()).toEqual(["Nothing matches"]);
  expect([await page.locator(".bk-toast").last().textContent(), await page.evaluate(() => window.isSamePage)]).toEqual([
    expect.stringContaining("1 record deleted."),
    true,
  ]);
});

it("shows a customer named with markup as text, everywhere", async () => {
  const name = '=<img src=x onerror="alert(1)">';
  const page = await open("/customers/new");
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Email").fill("hello@amberbooks.example");
  await page.getByLabel("Country").selectOption("Spain");
  await page.getByLabel("Tags").fill("<i>, b");
  await follow(page, "text=Save");
  expect(await page.textContent(".help.is-danger")).toBe("Another record has this value.");
  await page.getByLabel("Email").fill("markup@example.com");
  await follow(page, "text=Save");

  await page.goto(`${app.origin}/customers?q=onerror`);
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("text=Export")]);
  expect(readFileSync(await download.path(), "utf8")).toBe(
    `\ufeffName,Email,Country,Tags,Newsletter,Orders,Spent\r\n"'=<img src=x onerror=""alert(1)"">",markup@example.com,Spain,"<i>, b",false,0,0\r\n`,
  );
  await page.click("td[data-label=Name] a");
  await expect.poll(() => page.textContent(".bk-drawer-head h2")).toBe(name);
  await follow(page, "text=Open as a page");
  expect([await page.title(), await page.textContent("h1"), await page.locator("dd .tag").allTextContents()]).toEqual([
    name,
    name,
    ["Spain", "<i>", "b"],
  ]);
  await follow(page, "a:has-text('Delete')");
  expect([await page.textContent("h1"), await page.locator("img").count()]).toEqual([`Delete ${name}?`, 0]);
  await follow(page, "main [type=submit]");
  expect(await page.textContent(".bk-empty p")).toBe("Nothing matches");
});

it("a bulk action on all that match touches only the filtered rows", async () => {
  const [matching, unpaid] = [await total("status=open&q=hotel"), await total("status=open")];
  const page = await open("/orders?status=open&q=hotel&size=10");
  await page.check(".bk-pick-page");
  await page.check("[name=all]");
  await page.uncheck("[name=selected] >> nth=0");
  expect([await page.textContent(".bk-count"), await page.isChecked("[name=all]")]).toEqual(["9 selected", false]);
  await page.check("[name=all]");
  await follow(page, "text=Mark shipped");
  expect([await page.textContent(".bk-toast"), await total("status=open")]).toEqual([
    expect.stringContaining(`Done for ${matching} records`),
    unpaid - matching,
  ]);
});

it("deleting every row of the last page shows the last page that has rows", async () => {
  const pages = Math.ceil((await total("status=refunded")) / 25);
  const page = await open(`/orders?status=refunded&page=${pages}`);
  await page.check(".bk-pick-page");
  await page.click(".bk-bulk > .bk-danger");
  await follow(page, "dialog[open] [type=submit]");
  expect([await page.textContent(".is-current"), (await column(page, "Order")).length]).toEqual([`${pages - 1}`, 25]);
});

it("works out a quote as it is typed", async () => {
  const page = await open("/quote");
  await page.getByLabel("Quantity").fill("3");
  await page.click("text=Add a line");
  await page.click(".bk-switch");
  await expect.poll(() => page.textContent("output")).toBe("€134.73");
  await page.getByRole("button", { name: "Remove" }).first().click();
  await expect.poll(() => page.getByLabel("Product").count()).toBe(1);
  expect(await page.getByLabel("Product").inputValue()).toBe("Stoneware mug");
});

it("refuses a cross-site post and an oversized one", async () => {
  expect((await post(app.origin, "/orders/1/delete", {}, "https://example.com")).status).toBe(403);
  expect((await post(app.origin, "/orders/1/edit", { note: "x".repeat(17 * 2 ** 20) })).status).toBe(413);
  expect((await fetch(`${app.origin}/orders/1`)).status).toBe(200);
});

it("searches in any case, and takes wildcards as text", async () => {
  expect([await total("q=CAF%C3%89"), await total("q=*"), await total("q=%5B")]).toEqual([
    await total("q=caf%C3%A9"),
    0,
    0,
  ]);
  expect(await total("q=caf%C3%A9")).toBeGreaterThan(0);
});
