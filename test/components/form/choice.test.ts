import { Checkbox, Checkboxes, el, part, Radio, Radios, template } from "bulmakit";
import { a, div, input } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import { attributesOf, html } from "./markup.js";

describe.each([
  ["checkbox", Checkbox],
  ["radio", Radio],
])("a %s", (type, Choice) => {
  it("gives content and classes to the label, and attributes to the input", () => {
    expect(html(Choice({ name: "a", checked: true, class: "own" }, "See ", a({ href: "/t" }, "terms")))).toBe(
      `<label class="${type} own"><input type="${type}" name="a" checked> See <a href="/t">terms</a></label>`,
    );
  });

  it("disables both", () => {
    const Row = template((bind) => Choice({ disabled: bind((off) => off) }));
    const disabled = `<label class="${type}" disabled><input type="${type}" disabled></label>`;
    expect([Choice({ disabled: true }), Row(true), Row(false)].map(html)).toEqual([disabled, disabled, html(Choice())]);
  });

  it("sends items to its parts", () => {
    expect(html(Choice(part("root", { hidden: true }), part("input", { class: "own" })))).toBe(
      `<label class="${type}" hidden><input class="own" type="${type}"></label>`,
    );
  });
});

describe("a list", () => {
  const checked = (node) =>
    attributesOf(node, "input")
      .filter((input) => "checked" in input)
      .map(({ value }) => value);

  it("makes choices of strings, and hands its attributes down", () => {
    expect(html(Radios({ id: "r", name: "n", value: 2, required: true }, "1", Radio({ value: "2" }, "Two")))).toBe(
      '<div class="radios" role="radiogroup" id="r">' +
        '<label class="radio"><input type="radio" value="1" name="n" required> 1</label>' +
        '<label class="radio"><input type="radio" value="2" name="n" required checked> Two</label></div>',
    );
  });

  it("lets a choice keep its own attributes", () => {
    const list = Checkboxes({ name: "n", disabled: true }, "a", Checkbox({ name: "own", disabled: false }));
    expect(attributesOf(list, "input")).toEqual([
      { type: "checkbox", value: "a", name: "n", disabled: "" },
      { type: "checkbox", name: "own" },
    ]);
  });

  it("checks only those with its value, if it has one", () => {
    const boxes = ["0", Checkbox({ value: "b", checked: true }), Checkbox({ value: "c" }).prepare()];
    expect([[0, "c"], [], undefined].map((value) => checked(Checkboxes({ value }, boxes)))).toEqual([
      ["0", "c"],
      [],
      ["b"],
    ]);
  });

  it("reaches choices in wrappers, hand-written labels, functions and templates", () => {
    const Row = template((bind) => Radio({ value: bind((value) => value) }));
    const List = template((bind) =>
      Radios(
        { name: "n", value: bind((value) => value) },
        div("Text", Radio({ value: "a" })),
        el("label.radio", input({ type: "radio", value: "b" })),
        () => "c",
        Row("d"),
        input({ type: "text" }),
      ),
    );
    for (const value of "abcd") expect(checked(List(value))).toEqual([value]);
    expect(attributesOf(List("a"), "input").map(({ name }) => name)).toEqual(["n", "n", "n", "n", undefined]);
  });
});
