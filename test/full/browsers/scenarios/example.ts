import { mkdirSync, writeFileSync } from "node:fs";
import { afterAll, beforeAll, expect, it } from "vitest";
import { startExample } from "../../../support/example.js";
import { DESKTOP, PHONE } from "../person.js";

const PAGES = { overview: "/", orders: "/orders", form: "/orders/9000/edit", customer: "/customers/9" };

export function example(person, engine) {
  let app;
  beforeAll(async () => void (app = await startExample()));
  afterAll(() => app?.stop());

  const open = (path, size) => person.visit(app.origin + path, size);
  const toast = async () => (await person.texts(".bk-toast")).join();

  it("searches, sorts and pages", async () => {
    await open("/orders?size=10");
    await person.click("main .bk-search input");
    await person.type("maple books");
    await person.click("th.bk-number a");
    await expect.poll(() => person.texts(".bk-number[aria-sort]")).toEqual(["Total"]);
    await person.click(".pagination-next");
    await expect.poll(() => person.texts(".is-current")).toEqual(["2"]);
    const totals = (await person.texts("tbody td[data-label=Total]")).map((text) => Number(text.slice(1)));
    expect(totals).toEqual(totals.toSorted((a, b) => a - b));
    expect([new Set(await person.texts("td[data-label=Customer]")), await person.texts(".is-current")]).toEqual([
      new Set(["Maple Books"]),
      ["2"],
    ]);
  });

  it("fetches the palette when the top bar's box is used, and finds a customer", async () => {
    await open("/about");
    await person.click(".bk-finder .input");
    await expect.poll(() => person.sees(".bk-palette-dialog")).toBe(true);
    await person.press(..."orchard bak");
    await expect.poll(async () => (await person.texts("[role=option]"))[0]).toMatch(/^Orchard Bakery\s*Customer$/);
  });

  it("edits an order, after a mistake", async () => {
    const amount = "[name='order_lines.0.amount']";
    const enter = (text) =>
      person.run((selector, text) => void (document.querySelector(selector).value = text), amount, text);
    await open("/orders/9001/edit");
    await person.click("[name=customerId]");
    await person.press(..."orchard bak");
    await expect.poll(() => person.texts("[role=option]")).toEqual(["Orchard Bakery"]);
    await person.press("Enter");
    await enter("abc");
    await person.follow(".bk-form > .buttons > [type=submit]");
    expect(await person.sees(".bk-summary")).toBe(true);
    await enter("");
    await person.click(amount);
    await person.type("12.5");
    await person.follow(".bk-form > .buttons > [type=submit]");
    expect([await toast(), await person.sees(".bk-toast")]).toEqual([expect.stringContaining("Saved."), true]);
    await open("/orders/9001");
    expect(await person.texts("dd, td")).toEqual(expect.arrayContaining(["Orchard Bakery", "€12.50"]));
  });

  it.each([
    ["desktop", DESKTOP],
    ["phone", PHONE],
  ])("deletes one order, and then two ticked ones, on a %s", async (_, size) => {
    await open("/orders?size=10", size);
    await person.follow("tbody > :last-child .bk-actions .bk-danger");
    await person.follow("main [type=submit]");
    expect(await toast()).toContain("1 record deleted.");
    await person.click(".bk-toast .delete");
    for (const row of [1, 2]) await person.click(`tbody > :nth-child(${row}) [name=selected]`);
    expect([await person.texts(".bk-count"), await person.sees(".bk-bulk")]).toEqual([["2 selected"], true]);
    await person.click(".bk-bulk > .bk-danger");
    await person.follow("dialog[open] [type=submit]");
    expect(await toast()).toContain("2 records deleted.");
  });

  it("has no row ticked after Back", async () => {
    await open("/orders?size=10");
    await person.click("tbody [name=selected]");
    await person.follow(".bk-bulk > [formaction]");
    await person.run(() => history.back());
    await expect
      .poll(() => person.run(() => !document.querySelector(".bk-toast") && document.readyState))
      .toBe("complete");
    await expect.poll(() => person.texts(".bk-pick > :checked")).toEqual([]);
  });

  it("shows a chart's values under the pointer", async () => {
    await open("/");
    await person.hover(".bk-slot:nth-last-child(9) > rect");
    await expect.poll(async () => (await person.box(".bk-slot:hover .bk-tip")).height).toBeGreaterThan(40);
  });

  it("works out a quote in the browser", async () => {
    await open("/quote");
    const [before] = await person.texts("output");
    await person.click(".bk-switch");
    await expect
      .poll(async () => Number((await person.texts("output"))[0].slice(1)))
      .toBeCloseTo(before.slice(1) * 0.85, 1);
  });

  // `SHOTS=folder` keeps a picture of each.
  it.each(["light", "dark"])("fits the screen in the %s theme", async (theme) => {
    await open("/about");
    await person.click(`[data-bk-theme=${theme}]`);
    for (const [name, path] of Object.entries(PAGES)) {
      for (const size of [[1280, 900], PHONE]) {
        await open(path, size);
        expect(await person.run(() => document.documentElement.scrollWidth <= innerWidth), path).toBe(true);
        if (!process.env.SHOTS) continue;
        mkdirSync(process.env.SHOTS, { recursive: true });
        writeFileSync(`${process.env.SHOTS}/${name}-${theme}-${size[0]}-${engine}.png`, await person.picture());
      }
    }
  });
}
