import {
  BrandColors,
  Button,
  Field,
  FileInput,
  is,
  ModalCard,
  ModalCardFoot,
  ModalCardHead,
  closesModal,
  Navbar,
  NavbarBrand,
  NavbarDropdown,
  Notification,
  Dismiss,
  opensModal,
  TabPanel,
  Tabs,
  ThemeSwitch,
} from "bulmakit";
import { Accordion, AccordionItem, Form, SearchableSelect, Switch, TagsInput, Toast } from "bulmakit/dashboard";
import { a, form, p } from "bulmakit/html";
import { expect, it } from "vitest";
import { PHONE } from "../person.js";

export function controls(person) {
  const seen = (selector) => expect.poll(() => person.sees(selector));
  const posted = () => person.run(() => new URLSearchParams(new FormData(document.forms[0])).toString());
  const background = (selector) =>
    person.run((selector) => getComputedStyle(document.querySelector(selector)).backgroundColor, selector);

  it("a modal keeps the focus, and gives it back", async () => {
    const foot = ModalCardFoot(Button({ id: "no" }, closesModal(), "No"));
    await person.show([
      Button({ id: "open" }, opensModal("m"), "Open"),
      ModalCard({ id: "m" }, ModalCardHead("Sure?"), "Body", foot),
    ]);
    await person.press("Tab", "Enter");
    await seen("#no").toBe(true);
    for (let step = 0; step < 4; step++) {
      await person.press("Tab");
      expect(await person.run(() => document.activeElement.closest("dialog") !== null)).toBe(true);
    }
    await person.press("Escape");
    await seen("#no").toBe(false);
    expect(await person.focused()).toBe("open");
    await person.click("#open");
    await person.clickAt(20, 400);
    await seen("#no").toBe(false);
  });

  it("tabs switch by pointer and by keys", async () => {
    await person.show(Tabs(TabPanel("One", p({ id: "one" }, "1")), TabPanel("Two", p({ id: "two" }, "2"))));
    await person.click("li:last-child > [role=tab]");
    expect([await person.sees("#one"), await person.sees("#two")]).toEqual([false, true]);
    await person.press("ArrowRight");
    expect([await person.sees("#one"), await person.sees("#two")]).toEqual([true, false]);
  });

  it("a navbar opens its dropdown, and on a phone its menu first", async () => {
    const more = NavbarDropdown("More", a({ id: "deep", href: "#deep" }, "Deep"));
    const navbar = Navbar(NavbarBrand(a({ href: "/" }, "Shop")), more);
    await person.show(navbar);
    await person.click(".navbar-link");
    await seen("#deep").toBe(true);
    await person.show(navbar, PHONE);
    await seen(".navbar-link").toBe(false);
    await person.click(".navbar-burger");
    await person.click(".navbar-link");
    await seen("#deep").toBe(true);
  });

  it("a notification and a toast are dismissed, and an accordion opens", async () => {
    const accordion = Accordion(AccordionItem("Title", p({ id: "inside" }, "Inside")));
    await person.show([Notification({ id: "note" }, Dismiss(), "Note"), accordion, Toast(is("danger"), "Failed")]);
    await person.click("#note .delete");
    await person.click(".bk-toast .delete");
    await person.click("summary");
    expect([await person.texts(".notification"), await person.sees("#inside")]).toEqual([[], true]);
  });

  it("the theme is switched and kept, with the brand's colours", async () => {
    await person.show([
      BrandColors({ primary: "#7c3aed" }),
      ThemeSwitch(),
      Button({ id: "brand" }, is("primary"), "Go"),
    ]);
    await person.click("[data-bk-theme=dark]");
    await person.visit(await person.run(() => location.href));
    expect([await background("html"), await background("#brand")]).toEqual(["rgb(20, 22, 26)", "rgb(124, 58, 237)"]);
  });

  it("a switch, tags and a searched choice are posted", async () => {
    await person.show(
      form(
        Field(Switch({ name: "on", value: "1" }, "On")),
        Field("Tags", TagsInput([], { name: "tags", id: "tags" })),
        Field("Fruit", SearchableSelect({ name: "fruit" }, ["Apple", "Pear", "Plum"])),
      ),
    );
    await person.click(".bk-switch");
    await person.click("#tags");
    await person.press(..."new", "Enter");
    await person.click("select");
    await person.press(..."pl", "Enter");
    await expect.poll(posted).toBe("on=1&tags=new&tags=&fruit=Plum");
  });

  it("a file input shows the name of its file", async () => {
    await person.show(FileInput({ name: "file" }, "Choose"));
    await person.run(() => {
      const [input, files] = [document.querySelector("input"), new DataTransfer()];
      files.items.add(new File([""], "größe.txt"));
      input.files = files.files;
      input.dispatchEvent(new Event("change", { bubbles: true }));
    });
    expect([await person.texts(".file-name"), await person.sees(".file")]).toEqual([["größe.txt"], true]);
  });

  it("a form gains a row in place", async () => {
    const fields = { lines: { label: "Lines", type: "rows", fields: { item: { label: "Item" } } } };
    await person.show(Form({ fields, values: { lines: [{ item: "Lamp" }] } }));
    const before = (await person.texts(".bk-row")).length;
    await person.click(".bk-add-row");
    await person.type("Mug");
    expect([(await person.texts(".bk-row")).length, await posted()]).toEqual([
      before + 1,
      expect.stringMatching(/Lamp.*Mug/),
    ]);
  });
}
