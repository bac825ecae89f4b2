import {
  component,
  each,
  Icon,
  is,
  Menu,
  MenuItem,
  MenuLabel,
  MenuLink,
  MenuList,
  render,
  renderAsync,
  renderStream,
  template,
} from "bulmakit";
import { a, button, li, ul } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import { streamText } from "../../support/async.js";
import { findAll } from "../../support/dom.js";

function current(html) {
  const links = findAll(html, "a").map(({ attributes }) => attributes);
  const active = links.filter((link) => link.class?.includes("is-active"));
  expect(links.filter((link) => link["aria-current"])).toEqual(active);
  return active.map((link) => link.href);
}

it("makes labels of text, lists of links, and sublists of links inside a link", () => {
  expect(
    render(Menu("A", MenuLink("/a", "One", MenuLink("/a/b", "Two")), "B", a({ href: "/c" }, "Three")), { url: "/a/b" }),
  ).toBe(
    '<aside class="menu"><p class="menu-label">A</p><ul class="menu-list"><li><a href="/a">One</a>' +
      '<ul><li><a class="is-active" aria-current="page" href="/a/b">Two</a></li></ul></li></ul>' +
      '<p class="menu-label">B</p><ul class="menu-list"><li><a href="/c">Three</a></li></ul></aside>',
  );
});

it("does not wrap explicit parts again", () => {
  const explicit = Menu(MenuLabel("A"), MenuList(li(MenuLink("/a", "One"), ul(li(MenuLink("/a/b", "Two"))))));
  expect(render(explicit, { url: "/a/b" })).toBe(
    render(Menu("A", MenuLink("/a", "One", MenuLink("/a/b", "Two"))), { url: "/a/b" }),
  );
});

it("lines an icon up with its text", () => {
  expect(render(Menu(MenuLink("/", Icon("house"), "Home")))).toMatch(
    /<a href="\/"><span class="icon-text"><span class="icon".*<span>Home<\/span><\/span><\/a>/,
  );
});

it("takes buttons and other rows", () => {
  const markup = render(
    Menu(button(Icon("plus"), "Add"), MenuItem({ type: "submit" }, "Out"), MenuItem(is("selected"), "Row")),
  );
  expect(markup).toContain('<li><button><span class="icon-text">');
  expect(markup).toContain(
    '<li><button class="menu-item" type="submit">Out</button></li><li><div class="menu-item is-selected">Row</div></li>',
  );
});

describe("the current link", () => {
  const HREFS = [
    "/",
    "/orders",
    "/orders/new/",
    "/orders?status=open",
    "/café",
    "#top",
    "https://other.example/about",
    "mailto:a@example.com",
  ];
  const Link = template((bind) => MenuLink(bind(String), "Link"));
  const Fancy = component("a", (children) => [{ class: "fancy" }, children]);
  const menus = {
    plain: Menu(each(HREFS, (href) => MenuLink(href))),
    prepared: Menu(each(HREFS, (href) => ["Label", MenuLink(href, () => "hole")])).prepare(),
    "of prepared links": Menu(each(HREFS, (href) => MenuLink(href).prepare())),
    "of templates": Menu(each(HREFS, Link)).prepare(),
    "of functions": Menu(each(HREFS, (href) => () => MenuLink(() => href))).prepare(),
    "of components": Menu(each(HREFS, (href) => Fancy({ href }))),
  };

  it.each([
    ["/", "/"],
    ["/orders", "/orders"],
    ["/orders/", "/orders"],
    ["/orders/7?page=2#top", "/orders"],
    ["/orders/new", "/orders/new/"],
    ["/orders?page=2&status=open", "/orders?status=open"],
    ["/orders?status=paid", "/orders"],
    [new URL("https://shop.example/orders"), "/orders"],
    ["/caf%C3%A9", "/café"],
    ["https://other.example/about", "https://other.example/about"],
    ["/orders-archive", undefined],
    ["/about", undefined],
    ["/%", undefined],
    ["http://", undefined],
    [undefined, undefined],
  ])("for %s is %s", (url, href) => {
    for (const [kind, menu] of Object.entries(menus))
      expect(current(render(menu, { url })), kind).toEqual(href ? [href] : []);
  });

  it("is the explicit one, if there is one", () => {
    for (const active of [is("active"), is(() => "active")]) {
      expect(current(render(Menu(MenuLink("/a"), MenuLink("/b", active)).prepare(), { url: "/a" }))).toEqual(["/b"]);
    }
  });

  it("is only the first of two equal links", () => {
    expect(current(render(Menu(MenuLink("/a"), MenuLink("/a/")), { url: "/a" }))).toEqual(["/a"]);
  });

  it("may be relative to the page", () => {
    expect(current(render(Menu(MenuLink("?tab=1"), MenuLink("?tab=2")), { url: "/a?tab=2" }))).toEqual(["?tab=2"]);
  });

  it("may come from a promise", async () => {
    const menu = Menu(MenuLink("/a"), async () => MenuLink("/a/b"));
    expect(current(await renderAsync(menu, { url: "/a/b" }))).toEqual(["/a/b"]);
    expect(current(await streamText(renderStream(menu, { url: "/a/b" })))).toEqual(["/a/b"]);
  });
});
