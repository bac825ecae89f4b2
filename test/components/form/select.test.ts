import { asTag, is, part, render, Select, template } from "bulmakit";
import { optgroup, option, select } from "bulmakit/html";
import { expect, it } from "vitest";
import { findAll, textOf } from "../../support/dom.js";
import { attributesOf, html, outline } from "./markup.js";

const selected = (node) =>
  findAll(html(node), "option")
    .filter(({ attributes }) => "selected" in attributes)
    .map(textOf);

it("gives classes to the wrapper and attributes to the select, and makes options of strings", () => {
  expect(html(Select(is("rounded"), { name: "a", class: "own" }, "<One>", 2, option({ value: 3 }, "Three")))).toBe(
    '<div class="select is-rounded own"><select name="a"><option>&lt;One&gt;</option><option>2</option>' +
      '<option value="3">Three</option></select></div>',
  );
});

it("marks the options that have its value, once", () => {
  expect(selected(Select({ value: 2 }, "1", "2", option({ value: "2" }, "again")))).toEqual(["2"]);
  expect(selected(Select({ multiple: true, value: ["a", "c"] }, "a", optgroup({ label: "G" }, "b", "c")))).toEqual([
    "a",
    "c",
  ]);
  const Row = template((bind) =>
    Select(
      { value: bind((d) => d.value) },
      bind((d) => d.options),
    ),
  );
  expect(selected(Row({ value: "b", options: ["a", "b"] }))).toEqual(["b"]);
});

it("keeps the spaces of a string in its value", () => {
  expect(attributesOf(Select({ value: " a  b" }, " a  b"), "option")).toEqual([{ value: " a  b", selected: "" }]);
});

it.each(["multiple", "disabled"])("sets both the class and the attribute for %s", (name) => {
  const on = `<div class="select is-${name}"><select ${name}></select></div>`;
  for (const item of [
    is(name),
    is(() => name),
    { [name]: true },
    { [name]: () => true },
    part("select", { [name]: true }),
  ]) {
    expect(html(Select(item))).toBe(on);
  }
  expect(html(Select({ [name]: () => false }))).toBe('<div class="select"><select></select></div>');
});

it("puts states where Bulma styles them", () => {
  expect(outline(Select(is("focused", "small")))).toBe("select.is-small(is-focused)");
});

it("hides as a whole, and sends items to its parts", () => {
  expect(
    html(Select(asTag("span"), { hidden: true }, part("root", { id: "box" }), part("select", { class: "own" }))),
  ).toBe('<span class="select" hidden id="box"><select class="own"></select></span>');
  expect(() => render(Select(part("input")))).toThrow('has no part "input". Its parts are: root, select.');
});

it("does not wrap a select in another", () => {
  expect(html(Select({ name: "a" }, select(option("A")), "B"))).toBe(html(Select({ name: "a" }, "A", "B")));
});
