import { asTag, Button, Document, Icon, is, part, render, renderAsync } from "bulmakit";
import { Avatar, Carousel, CommandPalette, Divider, EmptyState, Popover } from "bulmakit/dashboard";
import { a, p } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import { findAll, textOf } from "../../support/dom.js";

describe("a group of avatars", () => {
  const circles = (group) => findAll(render(group), ".bk-avatar");
  const teams = ["Sales", { name: "Help desk", src: "/help.png" }, "Legal", "Press", "Billing"];

  it("counts and names those after `max`", () => {
    const shown = circles(Avatar(teams, { max: 2 }));
    expect(shown.map(textOf)).toEqual(["S", "", "+3"]);
    expect(shown.map(({ attributes }) => attributes["aria-label"])).toEqual([
      "Sales",
      "Help desk",
      "+3: Legal, Press, Billing",
    ]);
  });

  it("has no count where all are shown, and a short one for thousands", () => {
    expect([Avatar(teams), Avatar(teams, { max: 5 }), Avatar([])].map((one) => circles(one).length)).toEqual([5, 5, 0]);
    const [count] = circles(Avatar(Array(1990).fill("A"), { max: 0 }));
    expect([textOf(count), count.attributes.title]).toEqual(["+1.9K", `${"A, ".repeat(20)}…`]);
  });

  it("names its mistakes", () => {
    expect(() => Avatar([Avatar("A")])).toThrow("Avatar() takes a list of names");
    expect(() => render(Avatar(teams, { max: -1 }))).toThrow("a whole number from 0 up as `max`");
  });

  it("costs a page with a plain avatar nothing", () => {
    expect(render(Document(Avatar("A")))).not.toMatch(/bk-avatars|initials/);
  });
});

it("a divider is a separator, unless it has a label to be read", () => {
  expect([Divider(), Divider(is("vertical")), Divider("or")].map((one) => render(one))).toEqual([
    '<div class="bk-divider" role="separator"></div>',
    '<div class="bk-divider is-vertical" role="separator" aria-orientation="vertical"></div>',
    '<div class="bk-divider"><span>or</span></div>',
  ]);
});

it("an empty state puts its children in order, those from functions too", () => {
  const state = EmptyState("None", () => Button("Add"), "Why", Icon("inbox"), part("title", asTag("h2")));
  const [{ children }] = findAll(render(state), ".bk-empty-state");
  expect(children.map((child) => [child.tag, child.attributes.class, textOf(child)])).toEqual([
    ["span", "icon", ""],
    ["h2", "bk-empty-title", "None"],
    ["div", "bk-empty-text", "Why"],
    ["div", "buttons is-centered", "Add"],
  ]);
});

it("a popover is tied to its button, by ids of one's own too, and takes no link", () => {
  const html = render(Popover(Button({ id: "b" }, "Open"), part("panel", { id: "p" }), "Text"));
  const [button, panel] = findAll(html, ".bk-popover")[0].children;
  expect([button.attributes.popovertarget, panel.attributes["aria-labelledby"]]).toEqual(["p", "b"]);
  for (const label of [a({ href: "/" }, "Go"), Button({ href: "/" }, "Go"), undefined, ""])
    expect(() => render(Popover(label, "Text"))).toThrow("Popover() takes its button first");
});

it("a carousel counts the slides that promises give, and has no controls for one", async () => {
  const html = await renderAsync(Carousel(p("A"), Promise.resolve([p("B"), p("C")]), false));
  const slides = findAll(html, ".bk-slides")[0].children.map(({ attributes }) => attributes);
  expect(slides.map((slide) => slide["aria-label"])).toEqual(["1 out of 3", "2 out of 3", "3 out of 3"]);
  expect(findAll(html, "a").map(({ attributes }) => attributes.href)).toEqual(slides.map(({ id }) => `#${id}`));
  expect(findAll(render(Carousel(p("A"))), ".bk-slide-controls")).toEqual([]);
});

it("a palette has a form only where it has a page to lead to", () => {
  expect(
    [CommandPalette(), CommandPalette({ action: "/s" })].map((one) => findAll(render(one), "form").length),
  ).toEqual([0, 1]);
});
