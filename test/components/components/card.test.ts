import {
  Button,
  Card,
  CardContent,
  CardFooter,
  CardFooterItem,
  CardHeader,
  CardHeaderTitle,
  CardImage,
  Dropdown,
  Icon,
  is,
  provide,
  render,
  template,
  Words,
} from "bulmakit";
import { a, figure, h2, p } from "bulmakit/html";
import { expect, it } from "vitest";
import { findAll } from "../../support/dom.js";

it("puts the header first, the footer last, and runs of loose content between images", () => {
  expect(
    render(
      Card(
        CardFooter(),
        "a",
        p("b"),
        CardImage(),
        "c",
        figure({ class: "image" }),
        CardContent("d"),
        CardHeader("T").prepare(),
      ),
    ),
  ).toBe(
    '<div class="card"><header class="card-header"><p class="card-header-title">T</p></header>' +
      '<div class="card-content">a<p>b</p></div><div class="card-image"></div><div class="card-content">c</div>' +
      '<div class="card-image"><figure class="image"></figure></div><div class="card-content">d</div><footer class="card-footer"></footer></div>',
  );
});

it("makes a named button of a header's icon", () => {
  const button = (node) => findAll(render(node), "button")[0].attributes;
  expect(button(CardHeader(Icon("angle-down"), "T"))).toEqual({
    class: "card-header-icon",
    type: "button",
    "aria-label": "More options",
  });
  expect(button(provide(Words, { moreOptions: "Mehr" }, CardHeader(Icon("angle-down")).prepare()))["aria-label"]).toBe(
    "Mehr",
  );
  expect(button(CardHeader(Icon("pen", { "aria-label": "Edit" })))["aria-label"]).toBeUndefined();
});

it("keeps a heading or an explicit title valid", () => {
  expect(render(CardHeader(h2("T")))).toBe(
    '<header class="card-header"><div class="card-header-title"><h2>T</h2></div></header>',
  );
  expect(findAll(render(CardHeader(CardHeaderTitle(is("centered"), "T"))), ".card-header-title")).toHaveLength(1);
});

it("makes footer items of all kinds of children, without changing them", () => {
  const link = a({ href: "/a" });
  const Link = template((bind) => a({ href: bind(String) }));
  const item = '<a class="card-footer-item" href="/a"></a>';
  expect(render(CardFooter(link, link.prepare(), Link("/a"), () => link, "x", Button()))).toBe(
    `<footer class="card-footer">${item.repeat(4)}<div class="card-footer-item">x</div><div class="card-footer-item"><button class="button" type="button"></button></div></footer>`,
  );
  expect(render(link)).toBe('<a href="/a"></a>');
});

it("makes a link of a footer item with an href", () => {
  expect(render(CardFooterItem({ href: "/a" }))).toBe('<a class="card-footer-item" href="/a"></a>');
});

it("puts a dropdown after the title, and not in it", () => {
  expect(render(CardHeader(Dropdown(), "T"))).toContain(
    '<p class="card-header-title">T</p><div class="card-header-icon py-0"><div class="dropdown"',
  );
});
