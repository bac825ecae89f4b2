import {
  asTag,
  Button,
  Container,
  Document,
  has,
  Icon,
  is,
  Navbar,
  NavbarBrand,
  NavbarBurger,
  NavbarContent,
  NavbarDivider,
  NavbarDropdown,
  NavbarEnd,
  NavbarItem,
  NavbarLink,
  NavbarMenu,
  NavbarStart,
  NavbarTabs,
  part,
  provide,
  render,
  Words,
} from "bulmakit";
import { a, hr } from "bulmakit/html";
import { expect, it } from "vitest";
import { findAll, read } from "../../support/dom.js";
import { html } from "./settings.js";

const classesIn = (node) => node.children.map(({ attributes }) => attributes.class);
const first = (node, name) => findAll(html(node), name)[0];

it("adds a real burger with four spans to a menu, brand or no brand", () => {
  expect(html(Navbar(a({ href: "/a" }, "A")))).toBe(
    '<nav class="navbar" aria-label="Main navigation"><div class="navbar-brand">' +
      '<button class="navbar-burger" aria-controls="bk-1" type="button" aria-expanded="false" data-bk-toggle="" aria-label="Menu">' +
      `${'<span aria-hidden="true"></span>'.repeat(4)}</button></div>` +
      '<div class="navbar-menu" id="bk-1"><div class="navbar-start"><a class="navbar-item" href="/a">A</a></div></div></nav>',
  );
  expect(classesIn(first(Navbar(NavbarEnd(), NavbarBrand("Shop")), ".navbar-brand"))).toEqual([
    "navbar-item",
    "navbar-burger",
  ]);
  expect(first(Navbar(NavbarBrand("Shop")), ".navbar-burger")).toBeUndefined();
});

it("does not wrap explicit parts again, and puts them in order", () => {
  const explicit = Navbar(
    NavbarMenu(NavbarEnd(NavbarItem(Button())), NavbarStart(NavbarItem({ href: "/a" }, "A"))).prepare(),
    NavbarBrand(NavbarBurger(), NavbarItem("Shop")).prepare(),
  );
  expect(html(explicit, { url: "/a" })).toBe(
    html(Navbar(NavbarEnd(Button()), a({ href: "/a" }, "A"), NavbarBrand("Shop")), { url: "/a" }),
  );
  expect(classesIn(first(Navbar("x", NavbarContent(), NavbarTabs()), "nav"))).toEqual([
    "navbar-brand",
    "navbar-tabs",
    "navbar-content",
    "navbar-menu",
  ]);
});

it("puts brand and menu in a container, whether they are given in it or beside it", () => {
  const inside = Navbar(Container(is("fluid"), NavbarBrand("Shop"), NavbarEnd()));
  expect(classesIn(first(inside, ".container"))).toEqual(["navbar-brand", "navbar-menu"]);
  expect(html(Navbar(NavbarEnd(), Container(is("fluid")), NavbarBrand("Shop")))).toBe(html(inside));
  expect(() => render(Navbar(Container(), Container()))).toThrow("at most one Container");
});

it("has a burger that agrees with an open menu, and speaks the page's language", () => {
  for (const active of [is("active"), is(() => "active")]) {
    const navbar = provide(Words, { menu: "Menü" }, Navbar("x", part("menu", active, { id: "m" })));
    expect(first(navbar, "button").attributes).toMatchObject({
      class: "navbar-burger is-active",
      "aria-expanded": "true",
      "aria-controls": "m",
      "aria-label": "Menü",
    });
  }
});

it.each([
  [[], undefined],
  [["fixed-top"], "has-navbar-fixed-top"],
  [["fixed-top-desktop", "fixed-bottom-touch"], "has-navbar-fixed-top-desktop has-navbar-fixed-bottom-touch"],
  [["fixed-bottom", "spaced"], "has-navbar-fixed-bottom has-spaced-navbar-fixed-bottom"],
  [[() => "fixed-top"], "has-navbar-fixed-top"],
])("marks the body for %j", (names, expected) => {
  expect(first(Document(Navbar(is(...names)).prepare()), "body").attributes.class).toBe(expected);
});

it("builds a dropdown's item, link and panel", () => {
  const built = NavbarDropdown(
    "More",
    is("hoverable", "right"),
    has("dropdown-up"),
    { id: "d" },
    a({ href: "/a" }, "A"),
    hr(),
  );
  expect(html(built)).toBe(
    '<div class="navbar-item is-hoverable has-dropdown-up has-dropdown" id="d" data-bk-dropdown="">' +
      '<button class="navbar-link" aria-controls="bk-1" type="button" aria-expanded="false" data-bk-toggle="">More</button>' +
      '<div class="navbar-dropdown is-right" id="bk-1"><a class="navbar-item" href="/a">A</a><hr class="navbar-divider"></div></div>',
  );
  const panel = NavbarDropdown(is("right"), NavbarItem({ href: "/a" }, "A"), NavbarDivider());
  expect(html(NavbarItem(is("hoverable"), has("dropdown-up"), { id: "d" }, panel, NavbarLink("More")))).toBe(
    html(built),
  );
});

it("keeps a dropdown's link a link, makes any other tag a button, and names an icon", () => {
  const [item] = read(html(NavbarDropdown(NavbarLink({ href: "/docs" }, "Docs"))));
  expect([item.attributes.class, item.children[0].tag, item.children[0].attributes.role]).toEqual([
    "navbar-item has-dropdown is-hoverable",
    "a",
    undefined,
  ]);
  expect(first(NavbarDropdown(NavbarLink(asTag("a"), "Docs")), "a").attributes).toMatchObject({
    role: "button",
    tabindex: "0",
  });
  expect(first(NavbarDropdown(Icon("user")), "button").attributes["aria-label"]).toBe("More options");
});

it("never marks the logo as the current link", () => {
  const markup = html(Navbar(NavbarBrand(a({ href: "/" }, "Shop")), a({ href: "/" }, "Home")), { url: "/" });
  expect(findAll(markup, ".is-active").map(({ children }) => children)).toEqual([["Home"]]);
});
