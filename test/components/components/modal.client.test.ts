import {
  AssetsFor,
  asTag,
  Button,
  closesModal,
  is,
  Modal,
  ModalCard,
  ModalCardFoot,
  ModalCardHead,
  opensModal,
} from "bulmakit";
import { div, form, input, p } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import { axeViolations } from "../../support/browser.js";
import { focusAfter, focused, HTMX, useSettings } from "./settings.js";

const { show, settings } = useSettings();
const Edit = (...items) =>
  ModalCard(
    { id: "edit" },
    ModalCardHead("Title"),
    input({ "aria-label": "Name" }),
    ModalCardFoot(Button(closesModal(), { value: "no" }, "Cancel")),
    items,
  );
const OPENER = Button(opensModal("edit"), "Edit");
const modals = (page) => page.locator(":modal:visible").count();
const clickBackground = (page) => page.mouse.click(5, 400);

describe.each(settings)("%s", (_, open) => {
  it("opens and closes by mouse, without submitting the form around it", async () => {
    const page = await open(form({ action: "/sent" }, OPENER, Edit()));
    for (const close of [() => page.click(".delete"), () => clickBackground(page), () => page.click("text=Cancel")]) {
      await page.click("text=Edit");
      await page.click(".modal-card-body");
      expect(await modals(page)).toBe(1);
      await close();
      expect([await page.isVisible("dialog"), await focused(page)]).toEqual([false, "Edit"]);
    }
    expect(await page.$eval("dialog", (dialog) => dialog.returnValue)).toBe("no");
    expect(page.url()).not.toContain("sent");
  });

  it("holds focus inside, and returns it on Escape", async () => {
    const page = await open([OPENER, Edit(), Button("After")]);
    await page.focus("text=Edit");
    expect(await focusAfter(page, "Enter", "Tab", "Tab", "Tab", "Shift+Tab", "Shift+Tab", "Escape")).toEqual([
      "Close",
      "Name",
      "Cancel",
      "Close",
      "Cancel",
      "Name",
      "Edit",
    ]);
  });

  it("is modal when rendered open, and can be closed and opened again", async () => {
    const page = await open([OPENER, Edit(is("active"))]);
    expect([await modals(page), await focused(page)]).toEqual([1, "Close"]);
    await page.keyboard.press("Escape");
    expect(await page.isVisible("dialog")).toBe(false);
    await page.click("text=Edit");
    expect(await modals(page)).toBe(1);
  });
});

it("keeps the page locked until the last one closes", async () => {
  const long = Array.from({ length: 100 }, () => p("Line"));
  const page = await show([OPENER, Edit(Button(opensModal("sure"), "Remove")), Modal({ id: "sure" }, "Sure?"), long]);
  const overflow = () => page.evaluate(() => getComputedStyle(document.documentElement).overflowY);
  await page.click("text=Edit");
  await page.click("text=Remove");
  expect([await modals(page), await overflow()]).toEqual([2, "hidden"]);
  await page.keyboard.press("Escape");
  expect([await modals(page), await overflow(), await focused(page)]).toEqual([1, "hidden", "Remove"]);
  await clickBackground(page);
  expect([await modals(page), await overflow()]).toEqual([0, "scroll"]);
});

it("opens and closes with JavaScript off", async () => {
  const page = await show([OPENER, Edit(is("active"))], { javaScriptEnabled: false });
  await page.click("text=Cancel");
  expect(await page.isVisible("dialog")).toBe(false);
  await page.click("text=Edit");
  expect(await page.isVisible("dialog")).toBe(true);
});

it("opens by script where buttons have no commands", async () => {
  const page = await show([OPENER, Edit()]);
  await page.evaluate(() => {
    delete HTMLButtonElement.prototype.commandForElement;
    document.addEventListener("command", (event) => event.preventDefault(), true);
  });
  await page.click("text=Edit");
  expect(await modals(page)).toBe(1);
  await page.click(".delete");
  expect(await modals(page)).toBe(0);
});

it("returns focus when a swap replaces it and then removes it", async () => {
  const swap = (path) => Button({ "hx-get": path, "hx-target": "#slot" }, path);
  const page = await show([HTMX, AssetsFor(Modal()), swap("/first"), div({ id: "slot" })], {
    routes: {
      "/first": Edit(is("active"), swap("/second")),
      "/second": Edit(is("active"), swap("/done")),
      "/done": p("Saved"),
    },
  });
  for (const path of ["/first", "/second", "/done"]) {
    await page.locator(".htmx-added").waitFor({ state: "detached" });
    await page.getByText(path).click();
    await page.getByText({ "/first": "/second", "/second": "/done", "/done": "Saved" }[path]).waitFor();
  }
  expect([await modals(page), await focused(page)]).toEqual([0, "/first"]);
});

it("stays open when a drag ends on the background, when cancelling is refused, and when closed by nothing", async () => {
  const page = await show(Edit(is("active")));
  await page.hover("input");
  await page.mouse.down();
  await page.mouse.move(5, 400);
  await page.mouse.up();
  await page.$eval("dialog", (dialog) => dialog.addEventListener("cancel", (event) => event.preventDefault()));
  await clickBackground(page);
  expect(await modals(page)).toBe(1);

  const fixed = await show(Edit(is("active"), { closedby: "none" }));
  await clickBackground(fixed);
  await fixed.keyboard.press("Escape");
  expect(await modals(fixed)).toBe(1);
});

it("frees the page when a morph takes its open attribute away", async () => {
  const page = await show([OPENER, Edit(is("active"))]);
  await page.$eval("dialog", (dialog) => dialog.removeAttribute("open"));
  expect(await page.locator(":modal").count()).toBe(0);
});

it("opens and closes by its class when it is no dialog", async () => {
  const page = await show([OPENER, Modal(asTag("div"), { id: "edit" }, "Plain")]);
  await page.click("text=Edit");
  expect(await page.isVisible("text=Plain")).toBe(true);
  await page.click(".modal-close");
  expect(await page.isVisible("text=Plain")).toBe(false);
});

it("lets Tab go through the parts of a date field that comes last", async () => {
  const page = await show(ModalCard(is("active"), ModalCardHead("When"), input({ type: "date", "aria-label": "Day" })));
  expect(await focusAfter(page, "Tab", "Tab", "Tab")).toEqual(["Day", "Day", "Day"]);
});

it("fills the screen, is named by its title, and passes axe", async () => {
  const page = await show(Edit(is("active")));
  expect(await page.getByRole("dialog", { name: "Title" }).boundingBox()).toMatchObject({ x: 0, y: 0, height: 720 });
  expect(await axeViolations(page)).toEqual([]);
});
