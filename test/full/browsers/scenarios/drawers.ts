import { Button, Menu, MenuLink, opensModal } from "bulmakit";
import { Badge, refreshes, Drawer, Form, PageHeader, readForm, Shell, Sidebar, Wizard } from "bulmakit/dashboard";
import { a, main, p } from "bulmakit/html";
import { expect, it } from "vitest";
import * as z from "zod";
import { endSession, holdBack } from "../../../support/desk.js";
import { atDesk } from "./in-place.js";

const TITLE = "dialog[open] .bk-drawer-head h2";
const SHOWN = "[data-bk-from]:not([hidden])";
const SAVE = `${SHOWN} .bk-form > .buttons > [type=submit]:last-child`;
const NOTE = `${SHOWN} [name=note]`;

export function drawers(person) {
  const { until, textsOf, valueOf, hasFocus, wasNotLoaded, open } = atDesk(person);
  const rowActions = ({ id }) => [{ label: "Edit", href: `/tickets/${id}/edit` }];
  const inbox = (desk) => [desk.table({ drawer: "ticket", rowActions }), Drawer("Ticket", { id: "ticket" })];
  const row = (number, inside) => `main > .bk-data tbody > :nth-child(${number}) ${inside}`;
  const files = () => textsOf(`${SHOWN} .bk-dropzone li`).toEqual([expect.stringContaining("notes.txt")]);
  const noteIs = (name) => until(() => document.activeElement.dataset.bkNote).toBe(name);

  async function edit(number) {
    await person.click(row(number, ".bk-actions a"));
    await textsOf(TITLE).toEqual([`Edit ${number}`]);
  }

  async function fillIn() {
    await edit(2);
    await person.click(NOTE);
    await person.press("a", "Enter", "b");
    await person.run(() => {
      const [input, transfer] = [document.querySelector("[type=file]"), new DataTransfer()];
      transfer.items.add(new File(["Text"], "notes.txt"));
      input.files = transfer.files;
      input.dispatchEvent(new Event("input", { bubbles: true }));
    });
  }

  async function savesAll(desk) {
    await person.click(SAVE);
    await textsOf(TITLE).toEqual([]);
    expect(desk.saved.map(({ note, files }) => [note, files[0].name])).toEqual([["a\nb", "notes.txt"]]);
    await wasNotLoaded();
  }

  it("a row opens its page, whose table and links work there, and Escape gives the focus back", async () => {
    await open(inbox);
    await person.click(row(3, "[data-label=Hours]"));
    await textsOf(TITLE).toEqual(["Ticket 3"]);
    await person.click(`${SHOWN} .bk-search input`);
    await person.type("42");
    await textsOf(`${SHOWN} [data-label=Subject]`).toEqual(["Ticket 42"]);
    await hasFocus("[name=r-q]");
    await person.click("#edit");
    await textsOf(TITLE).toEqual(["Edit 3"]);
    await person.press("Escape");
    await hasFocus(row(3, "[data-bk-opener]"));
    await until(() => location.pathname + location.search).toBe("/");
    await wasNotLoaded();
  });

  it("shows a form's errors, keeps its files, and updates the table once it is saved", async () => {
    const desk = await open(inbox, "/?size=10");
    await fillIn();
    await person.click(".bk-chips select");
    await person.press(..."sup", "Enter");
    await textsOf(".bk-chips > button").toEqual([expect.stringContaining("Support")]);
    await person.run(() => (document.querySelector("[name=subject]").value = "N"));
    await person.click(SAVE);
    await hasFocus(".bk-summary");
    await files();
    expect(await person.texts(".field > .help.is-danger")).toHaveLength(1);
    await person.click(".bk-invalid label");
    await person.withControl("a");
    await person.type("New");
    await savesAll(desk);
    expect(desk.saved[0].people).toEqual(["Support"]);
    await textsOf(row(2, "[data-label=Subject]")).toEqual(["New"]);
    await textsOf(".bk-toast").toEqual([expect.stringContaining("Saved.")]);
    await textsOf(".bk-data-footer > p").toEqual(["1–10 of 60"]);
  });

  it("keeps what was typed when it is closed, also past other rows, until that is removed", async () => {
    await open(inbox);
    await fillIn();
    await person.press("Escape");
    await edit(1);
    await valueOf(NOTE).toBe("");
    await person.click(`${SHOWN} a[href$="/"]`);
    await until(() => dispatchEvent(new Event("beforeunload", { cancelable: true }))).toBe(false);
    await textsOf(TITLE).toEqual(["Edit 2"]);
    await person.clickAt(20, 400);
    await edit(2);
    await noteIs("kept");
    await valueOf(NOTE).toBe("a\nb");
    await files();
    await person.click("[data-bk-note] button");
    await valueOf(NOTE).toBe("");
    await until(() => dispatchEvent(new Event("beforeunload", { cancelable: true }))).toBe(true);
  });

  it("has no link to its page while that would lose input, and a form's Cancel drops the input", async () => {
    const desk = await open(inbox);
    const cancel = Button({ href: "/", id: "cancel" }, "Cancel");
    desk.pages = { note: () => [200, Form({ schema: z.object({}), fields: { note: { label: "Note" } } }, cancel)] };
    await person.run(() => (document.querySelector(".bk-actions a").href = "/note"));
    await person.click(".bk-actions a");
    await expect.poll(() => person.sees(".bk-drawer-head > a")).toBe(true);
    await person.click(NOTE);
    await person.type("a");
    expect(await person.sees(".bk-drawer-head > a")).toBe(false);
    await person.click("#cancel");
    await until(() => dispatchEvent(new Event("beforeunload", { cancelable: true }))).toBe(true);
    await person.click(".bk-actions a");
    await valueOf(NOTE).toBe("");
  });

  it("a save updates a count that has a source of its own", async () => {
    const count = ({ saved }) => Badge(saved.length + 1, refreshes("saves", { seconds: 600, from: "/saves" }));
    const desk = await open((desk) => [inbox(desk), count(desk)]);
    desk.pages = { saves: () => [200, count(desk)] };
    await fillIn();
    await savesAll(desk);
    await textsOf(".bk-badge").toEqual(["2"]);
  });

  const answers = (answer) => (desk) => (desk.before = (_, response) => answer(response));
  function endPasswordless(desk) {
    desk.pages = { link: () => [200, p("We have sent you a link.")] };
    endSession(desk, "/link");
  }

  it.each([
    ["the server fails", answers((response) => response.writeHead(502).end()), "failed"],
    ["the connection breaks", answers((response) => response.destroy()), "failed"],
    ["the session has ended", endSession, "signed-out"],
    ["the session has ended, and signing in takes no password", endPasswordless, "signed-out"],
  ])("keeps the form if %s, and saves it later with a new token", async (_, spoil, note) => {
    const desk = await open(inbox);
    await fillIn();
    spoil(desk);
    await person.click(SAVE);
    await noteIs(note);
    Object.assign(desk, { before: () => false, token: "second" });
    await savesAll(desk);
  });

  it("stays open when a selection is dragged out of it, and leaves the page scrolled as it was", async () => {
    await open((desk) => [
      desk.table({ drawer: "ticket", rowActions, pageSize: 50 }),
      Drawer("Ticket", { id: "ticket" }),
    ]);
    await edit(40);
    const scrolled = await person.run(() => scrollY);
    await until(() => document.querySelector("dialog").getAnimations({ subtree: true }).length).toBe(0);
    await person.drag(`${SHOWN} [name=subject]`, [300, 200]);
    await textsOf(TITLE).toEqual(["Edit 40"]);
    expect(await person.sees(TITLE)).toBe(true);
    await person.clickAt(300, 200);
    await hasFocus(row(40, ".bk-actions a"));
    expect([scrolled > 500, await person.run(() => scrollY)]).toEqual([true, scrolled]);
  });

  it("comes back if a save fails after it was closed", async () => {
    const desk = await open(inbox);
    await fillIn();
    const release = holdBack(desk, /^POST/);
    desk.token = "second";
    await person.click(SAVE);
    await person.press("Escape");
    await textsOf(TITLE).toEqual([]);
    release();
    await textsOf("[data-bk-note=failed] p").toEqual(["This could not be saved. Try again.", "Wrong token"]);
    await savesAll(desk);
  });

  it("shows the row that was opened last, and loads a page that is gone as a page", async () => {
    const desk = await open(inbox);
    const release = holdBack(desk, /tickets\/1$/);
    await person.click(row(1, "a"));
    await expect.poll(() => person.sees(".bk-drawer-wait")).toBe(true);
    await person.press("Escape");
    await edit(2);
    release();
    await person.press("Escape");
    desk.tickets.length = 2;
    await person.follow(row(4, "a"));
    expect(await person.texts("h1")).toEqual(["Not found"]);
  });

  it("takes a wizard through its steps, from a button or a link", async () => {
    const spec = {
      schema: z.object({ name: z.string(), stars: z.number().optional() }),
      fields: { name: { label: "Name" }, stars: { label: "Stars", type: "rating" } },
      sections: [
        { title: "Who", fields: ["name"] },
        { title: "How", fields: ["stars"] },
      ],
    };
    const desk = await open(() => [
      Button({ id: "start" }, opensModal("steps"), "Set up"),
      a({ id: "link", href: "/tickets/5" }, opensModal("steps"), "Ticket"),
      Drawer("Set-up", { id: "steps", href: "/set-up" }),
    ]);
    desk.pages = {
      async "set-up"(request) {
        const state = request.method === "POST" ? await readForm(spec, request) : {};
        return [
          200,
          main(state.ok ? PageHeader(`${state.value.name}: ${state.value.stars}`) : Wizard({ ...spec, ...state })),
        ];
      },
    };
    await person.click("#link");
    await textsOf(TITLE).toEqual(["Ticket 5"]);
    await person.press("Escape");
    await person.click("#start");
    await person.click("[name=name]");
    await person.press(..."Oak", "Enter");
    await person.click(".bk-star:nth-child(4)");
    await person.click(SAVE);
    await textsOf(TITLE).toEqual(["Oak: 4"]);
    await wasNotLoaded();
  });

  it("has a working calendar, rows and conditions, above a page with the same form", async () => {
    const fields = {
      period: { label: "Period", type: "date-range", calendar: true },
      lines: { label: "Lines", type: "rows", fields: { item: { label: "Item" } } },
      isGift: { label: "A gift", type: "checkbox" },
      card: { label: "Card", when: { isGift: true } },
    };
    const form = () => Form({ schema: z.object({}), fields, warnUnsaved: false });
    const desk = await open(() => [
      form(),
      a({ id: "link", href: "/order" }, opensModal("order"), "Order"),
      Drawer("Order", { id: "order" }),
    ]);
    desk.pages = { order: () => [200, Shell(Sidebar(Menu(MenuLink("/", "All"))), form())] };
    await person.click(".bk-add-row");
    await person.click("#link");
    // The button is still on its way in.
    await until(() => document.querySelector("dialog").getAnimations({ subtree: true }).length).toBe(0);
    await person.click(`${SHOWN} .bk-periods > [popovertarget]`);
    await hasFocus("dialog [data-day]");
    await person.press("Enter", "ArrowRight", "Enter");
    await valueOf(`${SHOWN} [name='period.to']`).toMatch(/^\d{4}-/);
    await person.click(`${SHOWN} .bk-add-row`);
    await person.click(`${SHOWN} [name=isGift]`);
    await person.click(`${SHOWN} [name=card]`);
    await until(() =>
      [...document.querySelectorAll("dialog label[for]")].every(({ control }) => control.closest("dialog")),
    ).toBe(true);
    await valueOf("[name='period.to']").toBe("");
  });

  it("a row with no link opens a drawer whose content is on the page", async () => {
    const columns = [
      { key: "subject", label: "Subject" },
      { key: "hours", label: "Hours" },
    ];
    const desk = await open((desk) => [
      desk.table({ columns, drawer: ({ id }) => `ticket-${id}` }),
      desk.tickets.slice(0, 5).map(({ id, subject }) => Drawer(subject, { id: `ticket-${id}` }, "Details")),
    ]);
    await person.click(row(4, "[data-label=Hours]"));
    await textsOf(TITLE).toEqual(["Ticket 4"]);
    await person.press("Escape");
    await hasFocus(row(4, "button"));
    expect(desk.requests).toEqual(["GET /"]);
  });
}
