import {
  each,
  is,
  Menu,
  MenuItem,
  Navbar,
  NavbarDropdown,
  NavbarEnd,
  NavbarItem,
  Panel,
  PanelBlock,
  PanelTabs,
  render,
  renderAsync,
  TabLink,
  Tabs,
  template,
} from "bulmakit";
import { a, li } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import { findAll, textOf } from "../../support/dom.js";
import { html } from "./settings.js";

const HREFS = ["/", "/orders", "/orders/new"];
const plain = (href, ...items) => a({ href }, items);

/** The text of the links that are marked, for the eye and for screen readers alike. */
function current(markup) {
  const spoken = findAll(markup, "a").filter(({ attributes }) => attributes["aria-current"] === "page");
  expect(findAll(markup, ".is-active").map(textOf)).toEqual(spoken.map(textOf));
  return spoken.map(textOf);
}

describe.each([
  ["Navbar", Navbar, plain],
  ["Navbar of items", Navbar, (href, ...items) => NavbarItem({ href }, items)],
  ["Navbar across its parts", (first, ...rest) => Navbar(first, NavbarEnd(NavbarDropdown("More", rest))), plain],
  ["Tabs", Tabs, TabLink],
  ["Tabs of list items", Tabs, (href, text, ...items) => li(a({ href }, text), items)],
  ["Panel", Panel, plain],
  ["Panel of blocks", Panel, (href, ...items) => PanelBlock({ href }, items)],
  ["PanelTabs", PanelTabs, plain],
  ["Menu of items", Menu, (href, ...items) => MenuItem({ href }, items)],
])("%s", (_, Group, Link) => {
  const Row = template((bind) => Link(bind(String), bind(String)));
  const kinds = {
    plain: (href) => Link(href, href),
    prepared: (href) => Link(href, href).prepare(),
    template: Row,
    function: (href) => () => Link(() => href, href),
  };

  it.each(Object.keys(kinds))("marks the best match among %s links", (kind) => {
    const group = Group(...HREFS.map(kinds[kind]));
    const urls = ["/", "/orders/7?x=1", "/orders/new", "/orders-old", undefined];
    expect(urls.map((url) => current(html(group, { url })))).toEqual([["/"], ["/orders"], ["/orders/new"], [], []]);
  });

  it("prefers an explicit one, also when computed", () => {
    for (const active of [is("active"), is(() => "active")]) {
      expect(current(html(Group(Link("/a", "A"), Link("/b", "B", active)), { url: "/a" }))).toEqual(["B"]);
    }
  });

  it("takes links from a promise", async () => {
    const group = Group(Link("/a", "A"), Promise.resolve(Link("/a/b", "B")));
    expect(current(await renderAsync(group, { url: "/a/b" }))).toEqual(["B"]);
  });
});

it("marks a panel's tabs and its blocks apart", () => {
  const panel = Panel(
    PanelTabs(plain("/orders", "Tab")),
    each(HREFS, (href) => plain(href, href)),
  );
  expect(current(render(panel.prepare(), { url: "/orders/new" }))).toEqual(["Tab", "/orders/new"]);
});
