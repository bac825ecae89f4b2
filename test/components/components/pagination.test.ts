import {
  asTag,
  is,
  Pagination,
  PaginationEllipsis,
  PaginationLink,
  PaginationList,
  PaginationNext,
  PaginationPrevious,
  part,
  provide,
  render,
  Words,
} from "bulmakit";
import { li } from "bulmakit/html";
import { expect, it } from "vitest";
import { findAll, textOf } from "../../support/dom.js";
import { html } from "./settings.js";

const to = (page) => `?page=${page}`;
const label = (item) => (item.children[0].attributes["aria-current"] ? `[${textOf(item)}]` : textOf(item));
const pages = (page, count) =>
  findAll(render(Pagination(page, count, to)), "li")
    .map(label)
    .join(" ");

it('gives "Previous" on page 1 no href and no disabled attribute', () => {
  expect(html(Pagination(1, 2, to))).toBe(
    '<nav class="pagination" aria-label="Pagination"><a class="pagination-previous is-disabled" role="link" aria-disabled="true">Previous</a>' +
      '<a class="pagination-next" rel="next" href="?page=2">Next</a><ul class="pagination-list">' +
      '<li><a class="pagination-link is-current" aria-label="Page 1" href="?page=1" aria-current="page">1</a></li>' +
      '<li><a class="pagination-link" aria-label="Page 2" href="?page=2">2</a></li></ul></nav>',
  );
  expect(findAll(html(Pagination(2, 2, to)), ".is-disabled").map(textOf)).toEqual(["Next"]);
});

it.each([
  [4, 7, "1 2 3 [4] 5 6 7"],
  [4, 8, "1 2 3 [4] 5 … 8"],
  [5, 8, "1 … 4 [5] 6 7 8"],
  [5, 9, "1 … 4 [5] 6 … 9"],
  [46, 1e9, "1 … 45 [46] 47 … 1000000000"],
  [99, 3, "1 2 [3]"],
  [-1, 3, "[1] 2 3"],
  [1, 0, "[1]"],
])("shows page %d of %d as %s", (page, count, expected) => {
  expect(pages(page, count)).toBe(expected);
});

it.each([
  [[NaN, 3, to], "whole numbers, and got NaN and 3"],
  [[1, 2.5, to], "whole numbers, and got 1 and 2.5"],
  [[undefined, 3, to], "whole numbers, and got undefined and 3"],
  [["2", 3, to], 'page as a number, and got "2"'],
  [[1, 3, "/orders"], "a link function third"],
])("refuses %j", (given, message) => {
  expect(() => Pagination(...given)).toThrow(message);
});

it("takes attributes from the link function, items for its parts, and words from the context", () => {
  const pagination = Pagination(2, 3, (page) => ({ href: to(page), "hx-get": to(page) }), part("next", "→"));
  const links = findAll(html(provide(Words, { previous: "Zurück", page: "Seite {page}" }, pagination)), "a");
  expect(links.map((link) => link.attributes["aria-label"] ?? textOf(link))).toEqual([
    "Zurück",
    "→",
    "Seite 1",
    "Seite 2",
    "Seite 3",
  ]);
  expect(links.map(({ attributes }) => attributes["hx-get"])).toEqual([1, 3, 1, 2, 3].map(to));
});

it("puts explicit parts in order, and does not wrap them again", () => {
  const [link, next] = [PaginationLink({ href: "/1" }, 1), PaginationNext({ href: "/2" })];
  expect(html(Pagination(link, PaginationEllipsis(), next))).toBe(
    html(Pagination(next.prepare(), PaginationList(li(link), PaginationEllipsis("…")))),
  );
});

it("disables a link in the same way however it is told to, and a button as a button", () => {
  const disabled = html(PaginationPrevious());
  for (const how of [[is("disabled"), { href: "/" }], { href: "/", disabled: true }, { href: () => null }]) {
    expect(html(PaginationPrevious(how))).toBe(disabled);
  }
  expect(html(PaginationNext(asTag("button"), is("disabled")))).toBe(
    '<button class="pagination-next is-disabled" disabled type="button">Next</button>',
  );
});
