import { Head, Menu, MenuLink, Script, TabPanel, Tabs } from "bulmakit";
import { Accordion, AccordionItem, Badge, LineChart, refreshes } from "bulmakit/dashboard";
import { div, input, meta, p } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import { endSession, holdBack, startDesk } from "../../../support/desk.js";

const SORT = "th.bk-number a";
const SEARCH = ".bk-search input";

/** The things that the scenarios of tables and of drawers both do. */
export function atDesk(person) {
  const until = (read, ...values) => expect.poll(() => person.run(read, ...values), { timeout: 10_000 });
  return {
    until,
    textsOf: (selector) => expect.poll(() => person.texts(selector), { timeout: 10_000 }),
    valueOf: (selector) => until((selector) => document.querySelector(selector)?.value, selector),
    hasFocus: (selector) => until((selector) => document.activeElement.matches(selector), selector).toBe(true),
    wasNotLoaded: () => until(() => window.isSamePage).toBe(true),
    async open(compose, path = "/") {
      const desk = await startDesk(compose);
      await person.visit(desk.origin + path);
      await person.run(() => (window.isSamePage = true));
      return desk;
    },
  };
}

export function inPlace(person) {
  const { until, textsOf, valueOf, hasFocus, wasNotLoaded, open } = atDesk(person);
  const first = (label = "Tickets") => textsOf(`table[aria-label=${label}] tr:first-child [data-label=Subject]`);
  const query = () => until(() => location.search);
  const asked = (desk, request) => expect.poll(() => desk.requests, { timeout: 10_000 }).toContain(request);

  it("sorts and pages, with the focus, the count, Back and Forward", async () => {
    await open((desk) => desk.table());
    await person.run((selector) => document.querySelector(selector).focus(), SORT);
    await person.press("Enter");
    await first().toEqual(["Ticket 60"]);
    await hasFocus("[aria-sort=ascending] a");
    await person.run(() => document.querySelector(".pagination-list li:last-child a").focus());
    await person.press("Enter");
    await textsOf(".bk-data > [role=status]").toEqual(["56–60 of 60"]);
    await hasFocus(".is-current");
    await query().toBe("?sort=hours&page=12");
    await person.run(() => history.go(-2));
    await first().toEqual(["Ticket 1"]);
    await person.run(() => history.forward());
    await first().toEqual(["Ticket 60"]);
    await wasNotLoaded();
  });

  it("searches as one types, never with an older answer, and as one step of the history", async () => {
    const desk = await open((desk) => desk.table());
    const release = holdBack(desk, /q=t\+4$/);
    await person.click(SEARCH);
    await person.type("t ");
    await query().toBe("?q=t+");
    await person.type("4");
    await asked(desk, "GET /?q=t+4");
    await person.type("2");
    await first().toEqual(["Ticket 42"]);
    release();
    await person.type("x");
    await textsOf(".bk-data > [role=status]").toEqual(["Nothing matches"]);
    await valueOf(SEARCH).toBe("t 42x");
    await person.run(() => history.back());
    await valueOf(SEARCH).toBe("");
    await first().toEqual(["Ticket 1"]);
    await wasNotLoaded();
  });

  it("leaves the caret where it is, and the focus where it has gone, when an answer comes", async () => {
    const desk = await open((desk) => desk.table());
    await person.click(SEARCH);
    await person.press("t", "2", "ArrowLeft", " ");
    await query().toBe("?q=t+2");
    const release = holdBack(desk, /q=t\+42$/);
    await person.type("4");
    await asked(desk, "GET /?q=t+42");
    await person.press("Tab");
    release();
    await first().toEqual(["Ticket 42"]);
    await hasFocus("[name=priority]");
  });

  it("shows what the address says after Back from another page, with nothing left waiting", async () => {
    const desk = await open((desk) => desk.table());
    await person.click(SORT);
    await first().toEqual(["Ticket 60"]);
    holdBack(desk, /q=4/);
    await person.click(SEARCH);
    await person.type("4");
    await asked(desk, "GET /?q=4&sort=hours");
    await person.follow("tbody a");
    desk.before = async () => false;
    await person.run(() => void setTimeout(() => history.back()));
    await until(() => location.pathname).toBe("/");
    const showsItsAddress = () => {
      const [box, row] = [document.querySelector("[type=search]"), document.querySelector("tbody a")];
      return [new URLSearchParams(location.search).get("q") ?? "", box.value, row.textContent].join();
    };
    await until(showsItsAddress).toBeOneOf([",,Ticket 60", "4,4,Ticket 54"]);
    await until(() => getComputedStyle(document.querySelector("tbody")).opacity).toBe("1");
    await person.run(() => history.go(location.search.includes("q=") ? -2 : -1));
    await first().toEqual(["Ticket 1"]);
  });

  it("drops an answer that comes after Back", async () => {
    const desk = await open((desk) => desk.table());
    await person.click(SORT);
    await query().toBe("?sort=hours");
    const release = holdBack(desk, /page=2/);
    await person.click(".pagination-next");
    await asked(desk, "GET /?sort=hours&page=2");
    await person.run(() => history.back());
    await first().toEqual(["Ticket 1"]);
    release();
    await person.click(".pagination-next");
    await first().toEqual(["Ticket 6"]);
  });

  it("keeps a search whose answer has not come when the table is sorted", async () => {
    const desk = await open((desk) => desk.table());
    holdBack(desk, /\?q=4$/);
    await person.click(SEARCH);
    await person.type("4");
    await person.click(SORT);
    await first().toEqual(["Ticket 54"]);
    await valueOf(SEARCH).toBe("4");
  });

  it("keeps a sort whose answer has not come when a search is typed", async () => {
    const desk = await open((desk) => desk.table());
    holdBack(desk, /\?sort=hours$/);
    await person.click(SORT);
    await person.click(SEARCH);
    await person.type("4");
    await first().toEqual(["Ticket 54"]);
  });

  it("shows a long page from its first row", async () => {
    await open((desk) => desk.table({ pageSize: 50, rows: [...desk.tickets, ...desk.tickets] }));
    await person.click(".pagination-next");
    await first().toEqual(["Ticket 51"]);
    await expect.poll(() => person.sees("tbody a")).toBe(true);
  });

  it("filters at once, with the menu's current link, and clears the controls again", async () => {
    await open((desk) => desk.table());
    await person.run(() => document.querySelector("[name=priority]").focus());
    await person.type("H");
    await query().toBe("?priority=High");
    await textsOf(".menu [aria-current]").toEqual(["Urgent"]);
    await person.click(".bk-filters summary");
    await person.click("[name='hours.to']");
    await person.type("10");
    await person.press("Tab");
    await first().toEqual(["Ticket 51"]);
    await person.click(".bk-filters [type=submit]");
    await person.click(".bk-toolbar .is-ghost");
    await first().toEqual(["Ticket 1"]);
    await hasFocus(".bk-scroll");
    await valueOf("[name=priority]").toBe("");
    await valueOf("[name='hours.to']").toBe("");
    await textsOf(".menu [aria-current]").toEqual(["All"]);
    await wasNotLoaded();
  });

  it("chooses columns, with the menu left open", async () => {
    await open((desk) => desk.table({ chooseColumns: true }), "/?page=2");
    await person.click(".bk-toolbar [data-bk-toggle]");
    await person.click(".dropdown [value=priority]");
    await textsOf("thead th").toEqual(["Subject", "Hours"]);
    await person.click(".dropdown [value=hours]");
    await textsOf("thead th").toEqual(["Subject"]);
    await query().toBe("?page=2&columns=subject");
    await wasNotLoaded();
  });

  it("keeps two tables apart: their states, their ticks and their ids", async () => {
    const actions = {
      bulkActions: [{ label: "Close", post: "/close" }],
      rowActions: () => [{ label: "Drop", post: "/drop", confirm: "Sure?" }],
    };
    await open((desk) => [desk.table(actions), desk.table({ ...actions, label: "Other", prefix: "o-" })], "/?q=60");
    await person.click("[aria-label=Other] [name=selected]");
    await person.click("[name=selected]");
    await person.click(".bk-toolbar .is-ghost");
    await first().toEqual(["Ticket 1"]);
    await textsOf(".bk-count").toEqual(["", "1 selected"]);
    await until(() => {
      const ids = [...document.querySelectorAll("[id]")].map(({ id }) => id);
      const boxes = [...document.querySelectorAll("[name=selected]")];
      return [ids.length - new Set(ids).size, boxes.every((box) => box.closest(".bk-data").contains(box.form))];
    }).toEqual([0, true]);
    await person.click(SORT);
    await first().toEqual(["Ticket 60"]);
    await person.click(`[aria-label=Other] ${SORT}`);
    await first("Other").toEqual(["Ticket 60"]);
    await query().toBe("?sort=hours&o-sort=hours");
  });

  it.each([
    ["a redirect", endSession, "/sign-in"],
    ["an error", (desk) => (desk.before = (_, response) => response.writeHead(500).end("Fault")), "/?sort=hours"],
  ])("loads the page on %s", async (_, spoil, address) => {
    spoil(await open((desk) => desk.table()));
    await person.follow(SORT);
    await until(() => location.pathname + location.search).toBe(address);
  });

  it("leaves a boosted link to htmx", async () => {
    const settings = Head(meta({ name: "htmx-config", content: '{"includeIndicatorStyles":false}' }));
    const desk = await open((desk) => [settings, Script("/htmx.js"), div({ "hx-boost": "true" }, desk.table())]);
    await person.click(SORT);
    await first().toEqual(["Ticket 60"]);
    await until(() => history.state).toEqual({ htmx: true });
    expect(desk.requests).toEqual(["GET /", "GET /?sort=hours"]);
  });

  it.each([
    ["in place", true],
    ["with full loads", false],
  ])("a table in the second tab, below charts and scrolled sideways, stays in view %s", async (_, inPlace) => {
    const chart = () => LineChart({ title: "Load", labels: ["a", "b"], series: [{ name: "Load", values: [1, 2] }] });
    const wide = Array.from({ length: 12 }, (_, at) => ({ key: "subject", label: `A column of some width ${at}` }));
    const columns = [...wide, { key: "hours", label: "Hours", type: "number", sortable: true }];
    await open((desk) => [
      [chart(), chart(), chart()],
      Tabs(TabPanel("First", "Nothing"), TabPanel("Second", desk.table({ inPlace, columns }))),
    ]);
    await person.click(".tabs li:last-child [role=tab]");
    await person.run(() => document.querySelector(".bk-data").scrollIntoView());
    await until(() => document.querySelector(".bk-fits")).toBe(null);
    await person.run(() => document.querySelector(".bk-scroll").scrollTo(9000, 0));
    for (const [link, hours] of [
      [SORT, "1"],
      [".pagination-next", "6"],
    ]) {
      await (inPlace ? person.click(link) : person.follow(link));
      await textsOf("tr:first-child [data-label=Hours]").toEqual([hours]);
      await expect.poll(() => person.sees(SORT)).toBe(true);
    }
    await until(() => window.isSamePage === true).toBe(inPlace);
  });

  describe("a part that refreshes itself", () => {
    it("keeps the text being typed, the open tab and the open fold", async () => {
      let count = 0;
      await open(() =>
        div(
          refreshes("panel", { seconds: 1 }),
          count > 0 && p({ class: "title" }, `${count} new`),
          Accordion(AccordionItem("More", "Folded")),
          Tabs(TabPanel("First", "Nothing"), TabPanel("Second", input({ name: "note", "aria-label": "Note" }))),
        ),
      );
      await person.click("main summary");
      await person.click(".tabs li:last-child [role=tab]");
      await person.click("[name=note]");
      await person.type("ab");
      count = 2;
      await textsOf(".title").toEqual(["2 new"]);
      await person.type("c");
      await valueOf("[name=note]").toBe("abc");
      await textsOf("[aria-selected=true]").toEqual(["Second"]);
      await until(() => document.querySelector("main details").open).toBe(true);
    });

    it("in a prepared menu rests while the tab is hidden, and outlasts a failure", async () => {
      const badge = (count) => Badge(count, refreshes("open", { seconds: 1, from: "/count" }));
      const menu = Menu(MenuLink("/inbox", "Inbox", badge(0))).prepare();
      const desk = await open((desk) => {
        desk.pages = { count: () => [200, badge(desk.tickets.length)] };
        return [menu, p(refreshes("clock", { seconds: 1 }), "Now")];
      });
      await textsOf(".bk-badge").toEqual(["60"]);
      endSession(desk);
      await until(() => document.querySelectorAll("[data-bk-stale]").length).toBe(2);
      await person.run(() => void Object.defineProperty(document, "hidden", { value: true, configurable: true }));
      desk.before = () => false;
      desk.tickets.pop();
      await person.run(() => void setTimeout(() => (window.hasWaited = true), 1500));
      await until(() => window.hasWaited).toBe(true);
      await textsOf(".bk-badge[data-bk-stale]").toEqual(["60"]);
      await person.run(() => delete document.hidden);
      await textsOf(".bk-badge:not([data-bk-stale])").toEqual(["59"]);
      await wasNotLoaded();
    });
  });
}
