import { Breadcrumb, is } from "bulmakit";
import { a, li, ol } from "bulmakit/html";
import { expect, it } from "vitest";
import { findAll, textOf } from "../../support/dom.js";
import { html } from "./settings.js";

const active = (...steps) => findAll(html(Breadcrumb(steps)), ".is-active").map(textOf);

it("builds a list whose last step is the current page", () => {
  expect(html(Breadcrumb(a({ href: "/" }, "Home").prepare(), "Order 7"))).toBe(
    '<nav class="breadcrumb" aria-label="Breadcrumb"><ul><li><a href="/">Home</a></li>' +
      '<li class="is-active"><a aria-current="page">Order 7</a></li></ul></nav>',
  );
});

it("finds the last step among what functions give", () => {
  expect(
    active(
      "A",
      () => ["B", "C"],
      () => null,
      "",
    ),
  ).toEqual(["C"]);
});

it("lets another step, or none, be the current one", () => {
  expect(active(a(is("active"), "A"), "B")).toEqual(["A"]);
  expect(active("A", a({ "aria-current": null }, "B"))).toEqual([]);
  expect(active(li(a("A")))).toEqual([]);
});

it("keeps an explicit list and its items", () => {
  expect(html(Breadcrumb({ "aria-label": "Path" }, ol(li(is("active"), a("A")))))).toBe(
    '<nav class="breadcrumb" aria-label="Path"><ol><li class="is-active"><a aria-current="page">A</a></li></ol></nav>',
  );
});
