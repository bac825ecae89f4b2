// Components that work alone, put together as pages do.
import {
  Box,
  Button,
  Buttons,
  Card,
  Columns,
  Field,
  has,
  Icon,
  is,
  Menu,
  MenuLink,
  ModalCard,
  ModalCardHead,
  Navbar,
  opensModal,
  TabPanel,
  Tabs,
  themed,
  render,
} from "bulmakit";
import { Badge, DateRange, MenuGroup, Shell, Sidebar, Stat, Toast } from "bulmakit/dashboard";
import { a, div, h2, p } from "bulmakit/html";
import { expect, it, onTestFinished } from "vitest";
import { serve, TestPage } from "../../../support/browser.js";
import { PHONE } from "../person.js";

const many = (length, make) => Array.from({ length }, (_, index) => make(index + 1));
const filler = () => many(60, () => p("Text"));

export function together(person) {
  async function site(pages) {
    const server = await serve(Object.fromEntries(Object.entries(pages).map(([path, page]) => [path, TestPage(page)])));
    onTestFinished(server.close);
    return server.origin;
  }
  const reload = () => person.leave(() => person.run(() => void setTimeout(() => location.reload())));
  const styleOf = (selector, name) =>
    person.run((selector, name) => getComputedStyle(document.querySelector(selector))[name], selector, name);
  const chosen = () => person.texts("[aria-selected=true]");

  const settings = [
    Tabs(
      TabPanel("General", "A"),
      TabPanel("Hours", { id: "hours" }, a({ id: "first", href: "/" }, "B")),
      TabPanel("Größe", { id: "größe" }, "C"),
    ),
    Tabs(TabPanel("One", "D"), TabPanel([{ id: "two" }, "Two"], "E")),
    filler(),
  ];

  it("tabs stay through a reload, and a new visit starts afresh", async () => {
    const origin = await site({ "/settings": settings, "/": "Home" });
    await person.visit(`${origin}/settings`);
    await person.click("[href='#hours']");
    await person.click("#two");
    await reload();
    expect(await chosen()).toEqual(["Hours", "Two"]);
    await person.visit(origin);
    await person.visit(`${origin}/settings`);
    expect(await chosen()).toEqual(["General", "One"]);
  });

  it("an address opens its tab with no box, and follows the next one", async () => {
    await person.visit(`${await site({ "/settings": [filler(), settings] })}/settings#hours`);
    expect([await chosen(), await styleOf("#hours", "outlineStyle")]).toEqual([["Hours", "One"], "none"]);
    await expect.poll(() => person.sees("[href='#hours']")).toBe(true);
    await person.click("[href='#größe']");
    expect(await person.run(() => decodeURI(location.hash))).toBe("#größe");
    await reload();
    expect(await chosen()).toEqual(["Größe", "One"]);
  });

  it("an address opens a tab inside a tab, and the keyboard leaves the address alone", async () => {
    const inner = Tabs(TabPanel("Days", "A"), TabPanel("Hours", { id: "hours" }, "B"));
    const origin = await site({ "/": Tabs(TabPanel("General", "C"), TabPanel("Opening", inner)) });
    await person.visit(`${origin}/#hours`);
    await person.press("Tab", "Tab");
    expect([await chosen(), await person.run(() => location.hash)]).toEqual([["Opening", "Hours"], "#hours"]);
  });

  it("the current link of a long sidebar is in view, in its drawer too", async () => {
    const origin = await site({
      "/29": Shell(Sidebar(Menu(many(32, (n) => MenuLink(`/${n}`, `Page ${n}`)))), filler()),
    });
    await person.visit(`${origin}/29`);
    await expect.poll(() => person.sees("[aria-current]")).toBe(true);
    expect(await person.run(() => scrollY)).toBe(0);
    await person.visit(`${origin}/29`, PHONE);
    await person.click(".bk-sidebar-toggle");
    await expect.poll(() => person.sees("[aria-current]")).toBe(true);
  });

  it("each group keeps its own fold, whatever its badge says, and those of 0.2.0 carry over", async () => {
    const group = (...label) => MenuGroup(label, MenuLink("/other", "Link"));
    const page = (count) =>
      Shell(
        Sidebar(Menu(group("Reports"), group("Reports"), group("Inbox", Badge(count)), group("Tasks", Badge(count)))),
      );
    const origin = await site({ "/3": page(3), "/4": page(4) });
    await person.visit(`${origin}/3`);
    await person.run(() => localStorage.setItem("bk-folded Tasks3", "1"));
    await reload();
    for (const row of [2, 3]) await person.click(`li:nth-child(${row}) > .bk-group > summary`);
    await person.visit(`${origin}/4`);
    const open = await person.run(() => [...document.querySelectorAll(".bk-group")].map(({ open }) => open));
    expect(open).toEqual([true, false, false, false]);
  });

  it("a badge is at the end of its row, and joined buttons touch", async () => {
    const links = [
      MenuLink("/a", { id: "plain" }, "Inbox", Badge(7)),
      MenuLink("/b", { id: "icon" }, Icon("inbox"), "Inbox", Badge(7)),
    ];
    await person.show(
      Shell(Sidebar(Menu(links)), Buttons(has("addons"), Button({ id: "a" }, "A"), Button({ id: "b" }, "B"))),
    );
    for (const row of ["#plain", "#icon"])
      expect((await person.box(row)).right - (await person.box(`${row} .bk-badge`)).right).toBeCloseTo(10, 0);
    expect((await person.box("#b")).left).toBeLessThanOrEqual((await person.box("#a")).right);
  });

  it("toasts are on top of a modal and usable, and go back when it closes", async () => {
    const modal = ModalCard({ id: "edit" }, ModalCardHead("Edit"), "Text");
    await person.show(Shell(Button(opensModal("edit"), "Edit"), modal, Toast(is("danger"), { id: "early" }, "Failed")));
    await person.click("[command=show-modal]");
    const late = render(Toast(is("danger"), { id: "late" }, "Failed again"));
    await person.run((html) => document.querySelector("main").insertAdjacentHTML("beforeend", html), late);
    await expect.poll(async () => [await person.sees("#early"), await person.sees("#late")]).toEqual([true, true]);
    await person.click("#late .delete");
    expect([await person.texts("#late"), await person.sees(".modal-card")]).toEqual([[], true]);
    await person.press("Escape");
    await expect.poll(() => person.sees(".bk-shell > .bk-toasts > #early")).toBe(true);
    await person.click("[command=show-modal]");
    await person.run(() => document.getElementById("edit").remove());
    await expect.poll(() => person.sees("#early")).toBe(true);
    expect(await person.texts("#late")).toEqual([]);
  });

  it("a modal's head has a border and no shadow", async () => {
    await person.show(ModalCard(is("active"), themed("dark"), ModalCardHead("Edit"), "Text"));
    const head = ".modal-card-head";
    expect([await styleOf(head, "boxShadow"), await styleOf(head, "borderBottomWidth")]).toEqual(["none", "1px"]);
  });

  it.each([
    ["in a shell", Shell],
    ["on a plain page", div],
  ])("stats, cards and boxes are one surface in even rows, %s", async (_, Page) => {
    await person.show(Page(Columns(Stat({ label: "Orders", value: 7 }), Card(many(6, () => p("Text"))), Box("Text"))));
    const looks = [];
    for (const surface of [".bk-stat", ".card", ".box"]) {
      const styles = ["boxShadow", "borderTopWidth", "borderTopLeftRadius", "backgroundColor", "height"];
      looks.push(await Promise.all(styles.map((name) => styleOf(surface, name))));
    }
    expect(looks).toEqual([looks[0], looks[0], looks[0]]);
  });

  it("a grouped DateRange and a button fit a phone", async () => {
    await person.show(
      div({ id: "phone" }, Field(is("grouped"), DateRange({}, { name: "sold" }), Button({ id: "apply" }, "Apply"))),
      PHONE,
    );
    // One engine's window gets no narrower.
    await person.run(() => void (document.getElementById("phone").style.width = "328px"));
    expect((await person.box("#apply")).right).toBeLessThanOrEqual(328.5);
  });

  it("an anchor stops below a fixed navbar", async () => {
    const navbar = Navbar(is("fixed-top"), a({ id: "go", href: "#prices" }, "Prices"));
    await person.show([navbar, filler(), h2({ id: "prices" }, "Prices"), filler()]);
    await person.click("#go");
    await expect.poll(() => person.sees("#prices")).toBe(true);
    expect((await person.box("#prices")).top).toBeGreaterThanOrEqual((await person.box(".navbar")).bottom);
  });
}
