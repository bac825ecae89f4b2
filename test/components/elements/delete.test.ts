import { AssetsFor, Button, Delete, Dismiss, Document, el, has, Notification, render, Tag, Tags } from "bulmakit";
import { a, form, input } from "bulmakit/html";
import { expect, it } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { swapIn } from "./htmx.js";

const { show } = useBrowser();
const focused = (page) => page.evaluate(() => document.activeElement.id || document.activeElement.tagName);
const shown = async (page) => (await page.innerText("body")).replace(/\s+/g, " ").trim();

it("only a Dismiss brings the script", () => {
  expect(render(Document(Notification(Delete())))).not.toContain("<script");
  expect(render(Document(Tags(has("addons"), Dismiss())))).toContain("<script");
});

it("removes the nearest thing that can be dismissed, by mouse", async () => {
  const page = await show([
    Notification("note ", Tag("inner", Dismiss({ id: "a" })), Dismiss({ id: "b" })),
    el(".message", el(".message-header", "message", Dismiss({ id: "c" }))),
    el(".control", Tags(has("addons"), Tag("joined"), Dismiss({ id: "d" }))),
    Tags(Tag("stays", Delete({ id: "e" }))),
  ]);
  const left = [];
  for (const id of "abcde") {
    await page.click(`#${id}`);
    left.push(await shown(page));
  }
  expect(left).toEqual(["note message joined stays", "message joined stays", "joined stays", "stays", "stays"]);
  expect(await page.locator(".control").count()).toBe(0);
});

it("passes the focus to the next control that takes it, or else to the one before", async () => {
  const page = await show([
    a({ href: "/", id: "first" }, "First"),
    input({ id: "before", "aria-label": "Before" }),
    Notification(Dismiss({ id: "a" }), a({ href: "/" }, "Inside")),
    Button({ disabled: true }, "Off"),
    Button({ hidden: true }, "Hidden"),
    Button({ tabindex: -1 }, "Skipped"),
    Tag("Tag", Dismiss({ id: "b" })),
  ]);
  await page.press("#a", "Enter");
  expect(await focused(page)).toBe("b");
  await page.keyboard.press("Space");
  expect(await focused(page)).toBe("before");
  expect(await page.locator(".notification, .tag").count()).toBe(0);
});

it("focuses no field after a click, and leaves a focus that is elsewhere", async () => {
  const page = await show([
    Tag(Dismiss({ id: "a" })),
    Tag(Dismiss({ id: "b" })),
    input({ id: "field" }),
    Button({ id: "next" }, "Next"),
  ]);
  await page.click("#b");
  expect(await focused(page)).toBe("next");
  await page.focus("#field");
  await page.evaluate(() => document.getElementById("a").click());
  expect([await focused(page), await page.locator(".tag").count()]).toEqual(["field", 0]);
});

it("does not submit a form", async () => {
  const page = await show(
    form(
      Delete({ id: "a" }),
      Notification(Dismiss({ id: "b" })),
      Tags(has("addons"), Delete({ id: "c" })),
      Button({ id: "d", type: "submit" }, "Send"),
    ),
  );
  await page.evaluate(() => {
    window.submitters = [];
    addEventListener("submit", (event) => (event.preventDefault(), window.submitters.push(event.submitter.id)));
  });
  for (const id of "abcd") await page.click(`#${id}`);
  expect(await page.evaluate(() => window.submitters)).toEqual(["d"]);
});

it("works on content that htmx swapped in", async () => {
  const page = await show([AssetsFor(Dismiss()), swapIn("/saved")], {
    routes: { "/saved": Notification(Dismiss(), "Saved") },
  });
  await page.click("text=Load");
  await page.click(".notification .delete");
  expect([await shown(page), await focused(page)]).toEqual(["Load", "BUTTON"]);
});

it("has room beside a notification's text", async () => {
  const page = await show(Notification(Dismiss(), el("p", "Text")));
  const [text, cross] = await Promise.all(["p", ".delete"].map((selector) => page.locator(selector).boundingBox()));
  expect(text.x + text.width).toBeLessThan(cross.x);
});
