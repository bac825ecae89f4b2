import {
  Button,
  Column,
  Columns,
  Dropdown,
  has,
  Input,
  is,
  Menu,
  MenuLink,
  ModalCard,
  ModalCardHead,
  opensModal,
  raw,
  Section,
  TabPanel,
  Tabs,
} from "bulmakit";
import {
  Avatar,
  Badge,
  Carousel,
  CommandPalette,
  DetailList,
  Divider,
  EmptyState,
  MenuGroup,
  Popover,
  Shell,
  Sidebar,
  TopBar,
  Tree,
} from "bulmakit/dashboard";
import { a, button, div, form, p } from "bulmakit/html";
import { describe, expect, it, onTestFinished } from "vitest";
import { serve, TestPage } from "../../../support/browser.js";
import { PHONE } from "../person.js";

const slides = (count) => Array.from({ length: count }, (_, index) => p({ id: `s${index + 1}` }, `Slide ${index + 1}`));
const LONG = "Grundstücksverkehrsgenehmigungszuständigkeitsübertragung ".repeat(3);

/** Each place has its content, and what to click to bring that into sight. */
export const PLACES = {
  "a shell": (content) => [Shell(Sidebar(Menu(MenuLink("/a", "A"))), content)],
  "a tab": (content) => [Tabs(TabPanel("One", "1"), TabPanel("Two", content)), "li:last-child > [role=tab]"],
  "a modal": (content) => [
    [Button({ id: "reveal" }, opensModal("m"), "Open"), ModalCard({ id: "m" }, ModalCardHead("Title"), content)],
    "#reveal",
  ],
  "a narrow column": (content) => [Section(Columns(is("mobile"), Column(is("6"), "Beside"), Column(is("6"), content)))],
};

export const everything = () =>
  div(
    CommandPalette({ action: "/search" }, a({ href: "#new" }, LONG)),
    Popover("More", p({ id: "inside" }, LONG)),
    Divider(LONG),
    Tree([{ label: "Guides", children: [{ label: LONG, href: "/" }] }]),
    Carousel(slides(3)),
    Avatar(Array(20).fill("Sales"), { max: 12 }),
    DetailList([["At", Date.now() - 7_300_000, { type: "datetime", relative: true }]]),
    EmptyState(LONG, Button("Add")),
  );

export function widgets(person) {
  const seen = (selector) => expect.poll(() => person.sees(selector));
  const read = (selector, name) =>
    expect.poll(() => person.run((one, name) => document.querySelector(one)?.getAttribute(name), selector, name));
  const focusedText = () => person.run(() => document.activeElement.textContent);
  const address = () => expect.poll(() => person.run(() => location.pathname + location.search + location.hash));

  it.each(Object.keys(PLACES))("each works in %s on a phone, prepared", async (place) => {
    const [page, revealer] = PLACES[place](everything().prepare());
    await person.show(page, PHONE);
    if (revealer) await person.click(revealer);
    await person.click(".bk-popover > button");
    await seen("#inside").toBe(true);
    await person.press("Escape");
    await seen("#inside").toBe(false);
    await person.click(".bk-palette > button");
    await seen("[role=option]").toBe(true);
    await person.press("Escape");
    await person.click(".bk-tree summary");
    await read(".bk-tree details", "open").toBe(null);
    await person.click("[data-bk-slide=next]");
    await seen("#s2").toBe(true);
    expect(await person.texts(".bk-ago > :first-child")).toEqual(["2 hours ago"]);
    expect(await person.run(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  });

  describe("a popover", () => {
    it("opens beside its button, takes Tab, and closes when the focus leaves", async () => {
      await person.show([Popover("Open", Input({ id: "in", "aria-label": "In" })), Button({ id: "after" }, "After")]);
      await person.press("Tab", "Enter");
      await expect.poll(() => person.placeOf("[popover]", ".bk-popover > button")).toBe("below left");
      await person.press("Tab");
      expect(await person.focused()).toBe("in");
      await person.press("Tab");
      expect([await person.focused(), await person.sees("#in")]).toEqual(["after", false]);
    });

    it("stays open while a dropdown in it closes, and then gives the focus back", async () => {
      await person.show(Popover(Button({ id: "open" }, "Open"), Dropdown("Pick", a({ id: "one", href: "#1" }, "One"))));
      await person.press("Tab", "Enter", "Tab", "Enter");
      await seen("#one").toBe(true);
      await person.press("Escape");
      expect([await person.sees("#one"), await person.sees(".dropdown")]).toEqual([false, true]);
      await person.press("Escape");
      expect([await person.sees(".dropdown"), await person.focused()]).toEqual([false, "open"]);
    });

    it("opens for a required control that holds its form back", async () => {
      const control = Input({ id: "in", required: true, "aria-label": "In" });
      await person.show(form(Popover("More", control), Button({ id: "save", type: "submit" }, "Save")));
      await person.click("#save");
      await expect.poll(() => person.focused()).toBe("in");
    });
  });

  describe("a tree", () => {
    const nodes = [
      { label: "A", href: "#a", children: [{ label: "A1", href: "#a1" }] },
      { label: "B", children: [{ label: "B1", href: "#b1" }] },
    ];

    it.each([
      ["ltr", "ArrowRight", "ArrowLeft"],
      ["rtl", "ArrowLeft", "ArrowRight"],
    ])("follows the arrows from %s", async (dir, inwards, outwards) => {
      await person.show(Tree(nodes, { dir }));
      const visited = [];
      for (const key of [
        "Tab",
        "ArrowDown",
        inwards,
        inwards,
        outwards,
        outwards,
        "ArrowUp",
        inwards,
        "ArrowDown",
        "End",
      ]) {
        await person.press(key);
        visited.push(await focusedText());
      }
      expect(visited.join(" ")).toBe("A B B B1 B B A A A1 B");
    });

    it("unfolds for a required choice, and posts one that is folded away", async () => {
      const topics = [{ label: "Billing", children: [{ label: "Refunds", value: 7 }] }];
      await person.show(form(Tree(topics, { name: "t", required: true }), Button({ id: "go", type: "submit" }, "Go")));
      await person.click("#go");
      await seen("input").toBe(true);
      await expect.poll(() => person.run(() => document.activeElement.name)).toBe("t");
      await person.press(" ");
      await read(":checked", "value").toBe("7");
      await person.click("summary");
      await read("details", "open").toBe(null);
      await person.follow("#go");
      await address().toBe("/?t=7");
    });
  });

  describe("a carousel", () => {
    it.each(["ltr", "rtl"])("goes by arrows, dots and keys from %s", async (dir) => {
      await person.show(Carousel({ dir }, slides(4)));
      await read("[data-bk-slide=previous]", "aria-disabled").toBe("true");
      await person.click("[data-bk-slide=next]");
      await person.press("Enter");
      await seen("#s3").toBe(true);
      await person.click(".bk-slide-controls a:last-child");
      await seen("#s4").toBe(true);
      await read("[data-bk-slide=next]", "aria-disabled").toBe("true");
      await person.click("#s4");
      await person.press(...Array(2).fill(dir === "ltr" ? "ArrowLeft" : "ArrowRight"));
      await seen("#s2").toBe(true);
      await read(".bk-slide-controls [aria-current]", "aria-label").toBe("2 out of 4");
      await address().toBe("/");
    });

    it("comes back from a last page that is not full", async () => {
      await person.show(Carousel(has("3-cols"), slides(7)));
      for (const [arrow, slide] of [
        ["next", "#s6"],
        ["next", "#s7"],
        ["previous", "#s2"],
        ["previous", "#s1"],
      ]) {
        await person.click(`[data-bk-slide=${arrow}]`);
        await seen(slide).toBe(true);
      }
    });
  });

  describe("a palette", () => {
    const menu = Menu(
      "Shop",
      MenuLink("/orders", "Orders", Badge(3)),
      MenuGroup("Settings", MenuLink("/team", "Équipe"), MenuLink("/tax", "Tax")),
    );
    const options = () => expect.poll(() => person.texts("[role=option] > span + span"));
    const found = [
      { label: "<b>Tax</b> return", href: "/returns/1", hint: "Return" },
      { label: "Taxi", value: "/rides/2" },
      { label: "Tax script", href: "javascript:void 0" },
    ];

    async function showShop(content) {
      const other = TestPage("Other");
      const routes = { "/": TestPage(content), "/team": other, "/search": other, "/rides/2": other };
      const server = await serve({ ...routes, "/found": raw(JSON.stringify(found)) });
      onTestFinished(server.close);
      await person.visit(server.origin);
    }
    const shop = (settings, ...items) => Shell(Sidebar(menu), TopBar(CommandPalette(settings, items)));

    it("finds the menu's links without their accents, and follows one", async () => {
      await showShop(shop({}));
      await person.withControl("k");
      await options().toEqual(["Orders", "Équipe", "Tax"]);
      expect(await person.texts("[role=option] > small")).toEqual(["Shop", "Settings", "Settings"]);
      await person.type("equ");
      await person.leave(() => person.press("Enter"));
      await address().toBe("/team");
    });

    it("adds the server's answers as text, and only those with a web address", async () => {
      await showShop(shop({ action: "/search", source: "/found" }));
      await person.click(".bk-palette > button");
      await person.type("tax");
      await options().toEqual(["Tax", "<b>Tax</b> return", "Taxi", "Search for “tax”"]);
      await person.leave(() => person.press("ArrowUp", "ArrowUp", "Enter"));
      await address().toBe("/rides/2");
    });

    it("says that the source failed, and still leads to the search page", async () => {
      await showShop(shop({ action: "/search?in=all", name: "text", source: "/missing" }));
      await person.withControl("k");
      await person.type("a&b");
      await expect.poll(() => person.texts("dialog [role=status]")).toEqual(["The search failed."]);
      await person.leave(() => person.press("Enter"));
      await address().toBe("/search?in=all&text=a%26b");
    });

    it("runs a button of its own, but not for the Enter of an input method", async () => {
      const dialog = ModalCard({ id: "m" }, ModalCardHead("Invite"), p({ id: "body" }, "Body"));
      await showShop(shop({}, button(opensModal("m"), "Invite"), dialog));
      await person.withControl("k");
      await person.run(() => {
        for (const composing of [{ isComposing: true }, { keyCode: 229 }])
          document.activeElement.dispatchEvent(
            new KeyboardEvent("keydown", { key: "Enter", bubbles: true, ...composing }),
          );
      });
      expect(await person.sees("[role=combobox]")).toBe(true);
      await person.press("Enter");
      await seen("#body").toBe(true);
    });

    it("opens from a closed tab, closes by the same keys, and gives the focus back", async () => {
      const tabs = Tabs(TabPanel("One", Input({ id: "in", "aria-label": "In" })), TabPanel("Two", CommandPalette()));
      await person.show(tabs);
      await person.click("#in");
      for (const close of [() => person.withControl("k"), () => person.press("Escape")]) {
        await person.withControl("k");
        await seen("[role=combobox]").toBe(true);
        await close();
        await expect.poll(() => person.focused()).toBe("in");
      }
      await read(".bk-palette > dialog", "open").toBe(null);
    });
  });

  it("an avatar shows initials for a picture that is 404, and only then", async () => {
    const drawing = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E";
    await person.show([
      Avatar("Help desk", { id: "lost", src: "/lost.png" }),
      Avatar("B", { id: "fine", src: drawing }),
    ]);
    await read("#lost", "data-bk-initials").toBe("HD");
    await read("#fine", "data-bk-initials").toBe(null);
    await person.run((src) => void (document.querySelector("#lost > img").src = src), drawing);
    await read("#lost", "data-bk-initials").toBe(null);
  });

  it("a relative time follows a patch, and a tap shows the exact one", async () => {
    await person.show(DetailList([["At", Date.now() - 200_000, { type: "datetime", relative: true }]]));
    const words = () => expect.poll(() => person.texts("time > :first-child"));
    await words().toEqual(["3 minutes ago"]);
    await person.run(() => void (document.querySelector("time").dateTime = new Date().toISOString()));
    await words().toEqual(["now"]);
    await person.run(() => document.querySelector("time > span").replaceChildren());
    await words().toEqual(["now"]);
    await seen("time > :last-child").toBe(false);
    await person.click("time");
    await seen("time > :last-child").toBe(true);
  });
}
