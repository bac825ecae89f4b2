import { Container, Icon, is, part, render, renderAsync, TabLink, TabList, TabPanel, Tabs, template } from "bulmakit";
import { a, li } from "bulmakit/html";
import { expect, it } from "vitest";
import { findAll, textOf } from "../../support/dom.js";
import { html } from "./settings.js";

const shown = (markup) =>
  findAll(markup, ".bk-tab-panel")
    .filter(({ attributes }) => !("hidden" in attributes))
    .map(textOf);

it("builds a list of links, with the class on the item and aria-current on the link", () => {
  expect(html(Tabs(is("boxed"), TabLink("/a", "A"), "B"), { url: "/a" })).toBe(
    '<div class="tabs is-boxed"><ul><li class="is-active"><a aria-current="page" href="/a">A</a></li><li><a>B</a></li></ul></div>',
  );
  expect(html(Tabs(TabLink("/", Icon("house"), "Home")))).toContain("<span>Home</span></a>");
});

it("keeps explicit lists and items, and lets a container wrap them", () => {
  expect(html(Tabs(TabList(is("right"), li(a("A")))))).toBe(html(Tabs(part("list", is("right")), a("A"))));
  expect(findAll(html(Tabs(TabList("A"), TabList("B"))), "ul")).toHaveLength(2);
  expect(html(Tabs(Container("A")))).toBe(
    '<div class="tabs"><div class="container"><ul><li><a>A</a></li></ul></div></div>',
  );
});

it("puts role and state on the focusable element, and ties tabs to panels", () => {
  expect(
    html(Tabs({ id: "t", "aria-label": "Account" }, TabPanel("A", "One"), TabPanel("B", { id: "b" }, "Two").prepare())),
  ).toBe(
    '<div class="bk-tabs" id="t"><div class="tabs"><ul role="tablist" aria-label="Account">' +
      '<li class="is-active" role="presentation"><a id="bk-1-1-tab" href="#bk-1-1" role="tab" aria-controls="bk-1-1" aria-selected="true" tabindex="0">A</a></li>' +
      '<li role="presentation"><a id="bk-1-2-tab" href="#b" role="tab" aria-controls="b" aria-selected="false" tabindex="-1">B</a></li></ul></div>' +
      '<div class="bk-tab-panel" id="bk-1-1" role="tabpanel" aria-labelledby="bk-1-1-tab" tabindex="0">One</div>' +
      '<div class="bk-tab-panel" id="b" role="tabpanel" aria-labelledby="bk-1-2-tab" hidden tabindex="0">Two</div></div>',
  );
});

it("shows the active panel, which may depend on the render", () => {
  const tabs = Tabs(
    TabPanel("A", "One"),
    TabPanel(
      "B",
      is(({ url }) => url === "/b" && "active"),
      "Two",
    ),
  );
  expect(["/a", "/b"].map((url) => shown(html(tabs, { url })))).toEqual([["One"], ["Two"]]);
});

it("takes panels from templates, functions and promises", async () => {
  const Row = template((bind) =>
    TabPanel(
      bind(String),
      { id: bind(String) },
      bind((name) => `In ${name}`),
    ),
  );
  const markup = await renderAsync(Tabs(Row("x"), () => Row("y"), Promise.resolve(TabPanel("z", { id: "z" }))));
  expect(findAll(markup, "a").map((tab) => textOf(tab) + tab.attributes.href)).toEqual(["x#x", "y#y", "z#z"]);
  expect(shown(markup)).toEqual(["In x"]);
});

it("gives the same tabs new ids each time that they appear", () => {
  const tabs = Tabs(TabPanel("A")).prepare();
  expect(findAll(render([tabs, tabs]), "a").map(({ attributes }) => attributes.id)).toEqual([
    "bk-1-1-tab",
    "bk-2-1-tab",
  ]);
});

it("refuses a mix of links and panels", () => {
  expect(() => render(Tabs(TabLink("/"), TabPanel("A")))).toThrow("either links or TabPanel()s");
});

it("shows a panel outside Tabs as its label and content", () => {
  expect(html(TabPanel("A", "One"))).toBe('<div class="bk-tab-panel"><a>A</a>One</div>');
});
