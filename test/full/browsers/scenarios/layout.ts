import { Button, Card, CardContent, Column, Columns, Html, is, Menu, MenuLink } from "bulmakit";
import { DataTable, LineChart, PageHeader, Shell, Sidebar } from "bulmakit/dashboard";
import { a, p } from "bulmakit/html";
import { expect, it } from "vitest";
import { Ledger } from "../../../support/ledger.js";
import { DESKTOP, PHONE } from "../person.js";

const Page = (...items) => Shell(Sidebar(Menu(MenuLink("/", "Home"))), PageHeader("Ledger"), ...items);

/** Runs in the page: where the text of an element is, from the edges of the element. */
function textInset(selector) {
  const [element, range] = [document.querySelector(selector), document.createRange()];
  range.selectNodeContents(element);
  const [box, text] = [element.getBoundingClientRect(), range.getBoundingClientRect()];
  return text.left - box.left < box.right - text.right ? "left" : "right";
}

function countLines(selector) {
  const range = document.createRange();
  range.selectNodeContents(document.querySelector(selector));
  return new Set([...range.getClientRects()].map(({ top }) => Math.round(top))).size;
}

export function layout(person) {
  const seen = (selector) => expect.poll(() => person.sees(selector), { message: selector });

  it.each(["ltr", "rtl"])("a tap beside the drawer only closes it (%s)", async (dir) => {
    await person.show(
      [Html({ dir }), Page(Button(is("fullwidth"), { id: "delete", href: "#deleted" }, "Delete"))],
      PHONE,
    );
    const { left, right, y } = await person.box("#delete");
    await person.click(".bk-sidebar-toggle");
    await seen(".bk-sidebar a").toBe(true);
    const drawer = await person.box(".bk-sidebar");
    expect(drawer.x < PHONE[0] / 2).toBe(dir === "ltr");
    await person.clickAt(dir === "ltr" ? right - 10 : left + 10, y);
    await seen(".bk-sidebar a").toBe(false);
    expect(await person.run(() => location.hash)).toBe("");
  });

  it("the sidebar collapses, and stays so", async () => {
    await person.show(Page(a({ href: "/" }, "Again")));
    await person.click(".bk-sidebar-toggle");
    await person.follow("main a");
    await seen(".bk-sidebar a").toBe(false);
  });

  it("a shell with a table is mirrored from right to left", async () => {
    const columns = [
      { key: "name", label: "N" },
      { key: "sum", label: "S", type: "number" },
    ];
    await person.show([Html({ dir: "rtl" }), Page(DataTable({ label: "T", columns, rows: [{ name: "A", sum: 1 }] }))]);
    const sides = {};
    for (const selector of ["h1", ".menu-list a", "th", "td", "th.bk-number", "td.bk-number"])
      sides[selector] = await person.run(textInset, selector);
    expect(sides).toMatchObject({
      ".menu-list a": "right",
      th: "right",
      td: "right",
      "th.bk-number": "left",
      "td.bk-number": "left",
    });
    expect((await person.box(".bk-sidebar")).x).toBeGreaterThan(DESKTOP[0] / 2);
  });

  it.each(["ltr", "rtl"])(
    "with 15 columns, the header, first column, actions and scroll bar stay in view (%s)",
    async (dir) => {
      await person.show([Html({ dir }), Page(Ledger(15))]);
      await seen("tbody > tr .bk-actions a").toBe(true);
      expect([await person.sees(".bk-scroll"), await person.run(countLines, "[data-label=Id]")]).toEqual([true, 1]);
      await person.run((left) => document.querySelector(".bk-scroll").scrollTo(left, 9999), dir === "ltr" ? 300 : -300);
      for (const selector of [
        "thead th",
        "tbody > :nth-child(24) > [data-label=Id]",
        "tbody > :nth-child(24) .bk-actions a",
      ])
        await seen(selector).toBe(true);
    },
  );

  it("one long address wraps, and the table still fits", async () => {
    await person.show(Page(Ledger(4)));
    await expect.poll(() => person.texts(".bk-fits")).toHaveLength(1);
    expect(await person.run(countLines, "[data-label=Id]")).toBe(1);
    expect(await person.run(countLines, "[data-label=Address]")).toBeGreaterThan(1);
  });

  it("on a screen as low as one zoomed to 400%, no bar covers a ticked row", async () => {
    await person.show(Page(Ledger(4)), [PHONE[0], 200]);
    const row = "tbody > :nth-child(5)";
    await person.click(`${row} input`);
    const isBare = (y) => document.elementFromPoint(200, y).closest("table") !== null;
    expect([await person.sees(`${row} input`), await person.run(isBare, 5), await person.run(isBare, 170)]).toEqual([
      true,
      true,
      true,
    ]);
    await person.hover(".bk-bulk .button");
  });

  it("a chart is as high as it asks, and fills a card that is higher", async () => {
    const chart = (id) =>
      LineChart({ label: "Sales", labels: ["A", "B"], series: [{ name: "S", values: [0, 10] }], height: 200 }, { id });
    const long = Array.from({ length: 25 }, () => p("Line"));
    await person.show(
      Page(chart("alone"), Columns(Column(Card(CardContent(chart("tall")))), Column(Card(CardContent(long))))),
    );
    const [card, line, zero] = [
      await person.box(".card"),
      await person.box("#tall .bk-line"),
      await person.box("#tall .bk-zero"),
    ];
    expect((await person.box("#alone")).height).toBe(200);
    expect(card.bottom - zero.y).toBeLessThan(60);
    expect(line.height).toBeGreaterThan(card.height - 100);
  });
}
