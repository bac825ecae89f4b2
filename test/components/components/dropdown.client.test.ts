import {
  Box,
  Button,
  Dropdown,
  DropdownItem,
  DropdownTrigger,
  is,
  Modal,
  ModalCard,
  ModalCardHead,
  opensModal,
  part,
  render,
  spacing,
} from "bulmakit";
import { a, button, div, form, hr, input, p } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import { focusAfter, focused, useSettings } from "./settings.js";

const { show, settings } = useSettings();
const Actions = (...items) =>
  Dropdown(
    "Actions",
    a({ href: "#one" }, "One"),
    button({ disabled: true }, "Off"),
    hr(),
    button("Two"),
    a({ href: "#three" }, "Three"),
    items,
  );
const TOGGLE = "[data-bk-toggle]";

async function isOpen(page) {
  const visible = await page.isVisible(".dropdown-menu");
  expect(await page.getAttribute(TOGGLE, "aria-expanded")).toBe(`${visible}`);
  return visible;
}

/** Whether the last item is what a click at its centre would hit. */
const isUnclipped = (page) =>
  page.getByText("Three").evaluate((item) => {
    const { x, y, width, height } = item.getBoundingClientRect();
    return document.elementFromPoint(x + width / 2, y + height / 2) === item;
  });

describe.each(settings)("%s", (_, open) => {
  it("opens and closes by mouse", async () => {
    const page = await open([Actions(), p("Elsewhere")]);
    for (const closer of [TOGGLE, "text=One", "body"]) {
      await page.click(TOGGLE);
      expect(await isOpen(page)).toBe(true);
      await page.click(closer, closer === "body" ? { position: { x: 600, y: 10 } } : {});
      expect(await isOpen(page), closer).toBe(false);
    }
    expect(page.url()).toMatch(/#one$/);
  });

  it("moves focus with the arrows, and returns it on Escape", async () => {
    const page = await open([Actions(), button("After")]);
    await page.focus(TOGGLE);
    expect(
      await focusAfter(page, "Enter", "ArrowDown", "ArrowDown", "End", "ArrowDown", "ArrowUp", "Home", "Escape"),
    ).toEqual(["Actions", "One", "Two", "Three", "One", "Three", "One", "Actions"]);
    expect(await isOpen(page)).toBe(false);
    expect(await focusAfter(page, "ArrowUp", "Tab")).toEqual(["Three", "After"]);
    expect(await isOpen(page)).toBe(false);
  });
});

it("opens with JavaScript off", async () => {
  const page = await show(Actions(), { javaScriptEnabled: false });
  expect(await page.isVisible("text=One")).toBe(false);
  await page.click(TOGGLE);
  await page.click("text=One");
  expect(page.url()).toMatch(/#one$/);
});

it("opens on hover if hoverable, and Escape still closes it", async () => {
  const page = await show(div({ class: "table-container" }, Actions(is("hoverable"))));
  await page.hover(TOGGLE);
  expect(await isUnclipped(page)).toBe(true);
  await page.click(TOGGLE);
  await page.hover("text=Three");
  expect(await isOpen(page)).toBe(true);
  await page.mouse.move(600, 600);
  expect(await isOpen(page)).toBe(false);
  await page.hover(TOGGLE);
  await page.keyboard.press("Escape");
  expect(await isOpen(page)).toBe(false);
});

it("does not take a pointer over its modal for a hover", async () => {
  const page = await show(Actions(is("hoverable"), ModalCard(is("active"), "Body")));
  await page.hover("text=Body");
  expect(await isOpen(page)).toBe(false);
});

it("closes when it was rendered open", async () => {
  const page = await show(Actions(is("active")));
  expect(await isOpen(page)).toBe(true);
  await page.click(TOGGLE);
  expect(await isOpen(page)).toBe(false);
});

it("works with a link as its trigger", async () => {
  const page = await show(Dropdown(DropdownTrigger(a({ href: "/me" }, "Me")), a({ href: "#one" }, "One")));
  for (const act of [
    () => page.click(TOGGLE),
    () => page.keyboard.press("Space"),
    () => page.keyboard.press("Enter"),
  ]) {
    await act();
    expect(await isOpen(page)).toBe(true);
    await act();
    expect(await isOpen(page)).toBe(false);
  }
});

it("follows a menu that another script shows", async () => {
  const page = await show(Actions(part("menu", { id: "menu" })));
  await page.evaluate(() => document.getElementById("menu").showPopover());
  expect(await isOpen(page)).toBe(true);
  await page.keyboard.press("Escape");
  expect(await isOpen(page)).toBe(false);
});

it("opens its own menu when a fragment repeats a generated id", async () => {
  const page = await show(Actions());
  const fragment = render(Dropdown("Second", a({ href: "#b" }, "Mine")), { idPrefix: "id-" });
  await page.evaluate((markup) => document.body.insertAdjacentHTML("beforeend", markup), fragment);
  await page.click("text=Second");
  expect([await page.isVisible("text=Mine"), await page.isVisible("text=One")]).toEqual([true, false]);
});

it("leaves the keys of a field alone, and submits a form that is a row", async () => {
  const signOut = form({ action: "/out" }, input({ type: "hidden", name: "token", value: "t" }), button("Sign out"));
  const page = await show(Dropdown("Me", input({ "aria-label": "Find" }), signOut), { routes: { "/out": "Bye" } });
  await page.click(TOGGLE);
  await page.click("[aria-label=Find]");
  expect(await focusAfter(page, "End", "ArrowDown")).toEqual(["Find", "Find"]);
  await page.click("text=Sign out");
  await page.waitForURL(/\/out\?token=t$/);
});

it("gives focus back to the trigger after a modal that an item opened", async () => {
  const page = await show(
    Dropdown("Actions", DropdownItem(opensModal("m"), "Delete"), ModalCard({ id: "m" }, ModalCardHead("Sure?"))),
  );
  await page.focus(TOGGLE);
  expect(await focusAfter(page, "ArrowDown", "Enter", "ArrowDown", "Escape")).toEqual([
    "Delete",
    "Close",
    "Close",
    "Actions",
  ]);
});

it("closes before the modal that it is in", async () => {
  const page = await show(Modal(is("active"), Box(Actions())));
  await page.click(TOGGLE);
  await page.keyboard.press("Escape");
  expect([await isOpen(page), await page.isVisible("dialog"), await focused(page)]).toEqual([false, true, "Actions"]);
});

describe.each(["with", "without"])("%s JavaScript", (support) => {
  async function open(content) {
    const page = await show(content, { javaScriptEnabled: support === "with" });
    await page.click(TOGGLE);
    return page;
  }

  const touching = (page) =>
    page.evaluate(() => {
      const [trigger, menu] = ["[data-bk-toggle]", ".dropdown-menu"].map((selector) =>
        document.querySelector(selector).getBoundingClientRect(),
      );
      const pairs = {
        below: menu.top - trigger.bottom,
        above: menu.bottom - trigger.top,
        left: menu.left - trigger.left,
        right: menu.right - trigger.right,
      };
      return Object.keys(pairs)
        .filter((name) => Math.abs(pairs[name]) < 1)
        .join(" ");
    });
  const lines = (count) => Array.from({ length: count }, () => p("Line"));

  it.each([
    ["a scrolling table", div({ class: "table-container" }, Actions())],
    ["a modal", ModalCard(is("active"), Actions())],
  ])("is not clipped in %s", async (_, content) => {
    const page = await open([content, Dropdown("Other", Button())]);
    await expect.poll(() => touching(page)).toBe("below left");
    expect(await isUnclipped(page)).toBe(true);
  });

  it("opens up and to the right when told to, and follows a scroll", async () => {
    const page = await open([
      lines(15),
      div(spacing("p-6"), div(spacing("px-6"), Actions(is("up", "right")))),
      lines(40),
    ]);
    await expect.poll(() => touching(page)).toBe("above right");
    await page.evaluate(() => scrollBy(0, 50));
    await expect.poll(() => touching(page)).toBe("above right");
  });

  it("stays on the screen in a corner", async () => {
    const page = await open([lines(28), div({ class: "has-text-right" }, Actions())]);
    await expect.poll(() => touching(page)).toBe("above right");
  });
});
