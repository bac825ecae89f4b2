import { createContext, el, json, provide, render, trusted } from "bulmakit";
import { a, div, input, option, optgroup, pre, select, textarea } from "bulmakit/html";
import { svg } from "bulmakit/svg";
import { describe, expect, it } from "vitest";
import { read, textOf } from "../../support/dom.js";

const attributes = (...items) => render(div(...items)).slice(4, -7);

describe("class", () => {
  it("merges strings, lists and maps without repeats, in first-seen order", () => {
    expect(
      attributes({ class: " b  a" }, { class: ["c", null, ["a"]] }, { CLASS: { d: true, e: false, b: true } }),
    ).toBe(' class="b a c d"');
  });

  it("keeps what it has when given nothing", () => {
    expect(attributes({ class: "a" }, { class: false }, { class: null }, { class: { a: false } })).toBe(' class="a"');
    expect(attributes({ class: "" })).toBe("");
  });

  it("keeps computed classes in their turn", () => {
    const element = div(
      { class: "a" },
      { class: () => "b a c" },
      { class: { d: () => true, e: () => false } },
    ).removeClass("c");
    expect(render(element.with({ class: "f" }))).toBe('<div class="a b d f"></div>');
  });

  it("is escaped", () => {
    expect(attributes({ class: '"><x' })).toBe(' class="&quot;&gt;&lt;x"');
  });
});

describe("style", () => {
  it("merges by property", () => {
    expect(attributes({ style: "COLOR: red; top: 0;" }, { style: { color: "blue", top: null, left: undefined } })).toBe(
      ' style="color:blue"',
    );
  });

  it("converts camelCase, keeps custom properties and adds no unit", () => {
    const style = { fontSize: "2em", "--Hue": 120, WebkitLineClamp: 2, zIndex: () => 0 };
    expect(attributes({ style })).toBe(' style="font-size:2em;--Hue:120;-webkit-line-clamp:2;z-index:0"');
  });

  it("lets a later longhand beat a shorthand", () => {
    expect(attributes({ style: { marginTop: 0, margin: "1px" } }, { style: { marginTop: "2px" } })).toBe(
      ' style="margin:1px;margin-top:2px"',
    );
  });

  it("does not split a string at a semicolon in quotes, brackets or comments", () => {
    const [{ attributes }] = read(
      render(div({ style: `content: "a;b"; /* c;d:e */ background: url(data:image/png;base64,AA)` })),
    );
    expect(attributes.style).toBe(`content:"a;b";background:url(data:image/png;base64,AA)`);
  });

  it("reads an object at the call", () => {
    const style = { top: 0 };
    const element = div({ style });
    style.top = 1;
    expect(render(element)).toBe('<div style="top:0"></div>');
  });

  it("refuses a bad property name", () => {
    expect(() => attributes({ style: { "a:b;c": 1 } })).toThrow('"a:b;c" on <div> is no CSS property.');
  });
});

describe("other attributes", () => {
  it.each([
    [[{ id: "a" }, { ID: "b" }], ' id="b"'],
    [[{ id: "a" }, { id: undefined }], ' id="a"'],
    [[{ id: "a" }, { id: null }], ""],
    [[{ id: "a" }, { id: false }], ""],
    [[{ download: true }], " download"],
    [[{ download: false }], ""],
    [[{ download: "a.csv" }], ' download="a.csv"'],
    [[{ title: "", tabindex: 0, "data-n": 5n }], ' title="" tabindex="0" data-n="5"'],
    [[{ "aria-hidden": true, "aria-checked": false }], ' aria-hidden="true" aria-checked="false"'],
    [
      [{ "data-on": false, draggable: true, spellcheck: false, contenteditable: true }],
      ' data-on="false" draggable="true" spellcheck="false" contenteditable="true"',
    ],
    [[{ "data-x": 1 }, { "data-x": null }], ""],
    [[{ href: new URL("https://example.com/?a=1&b=2") }], ' href="https://example.com/?a=1&amp;b=2"'],
    [[{ "hx-vals": json({ a: "<" }) }], ' hx-vals="{&quot;a&quot;:&quot;\\u003c&quot;}"'],
    [[{ "@click": "open = true", ":title": "t" }], ' @click="open = true" :title="t"'],
  ])("write the items of case %#", (items, html) => {
    expect(attributes(...items)).toBe(html);
  });

  it("keep their case", () => {
    expect(render(svg({ viewBox: "0 0 1 1" }))).toBe('<svg viewBox="0 0 1 1"></svg>');
  });

  it("are computed from the scope", () => {
    const Busy = createContext(false);
    const field = input({ disabled: (scope) => scope.get(Busy) });
    expect(render([field, provide(Busy, true, field)])).toBe("<input><input disabled>");
  });

  // By name, since a printed promise has whatever async context an earlier file left in this process.
  it.each([
    ["an object", {}],
    ["a date", new Date(0)],
    ["a list", ["a"]],
    ["a promise", Promise.resolve("x")],
    ["an element", a()],
  ])("refuse %s as a value", (_, title) => {
    expect(() => div({ title })).toThrow('"title" on <div> cannot take');
    expect(() => render(div({ title: () => title }))).toThrow('"title" on <div> cannot take');
  });

  it("ignore what a polluted prototype adds", () => {
    Object.prototype.polluted = "x";
    const html = attributes({ id: "a" });
    delete Object.prototype.polluted;
    expect(html).toBe(' id="a"');
  });
});

describe("value on select", () => {
  const options = [option({ value: "1", selected: true }, "One"), option({ value: "2" }, "Two")];

  it("marks the matching option, once, and no other", () => {
    expect(render(select({ value: 2 }, options, option({ value: 2 }, "Again")))).toBe(
      '<select><option value="1">One</option><option value="2" selected>Two</option><option value="2">Again</option></select>',
    );
  });

  it("leaves the options alone when there is none", () => {
    for (const value of [undefined, null, () => undefined]) {
      expect(render(select({ value }, options))).toBe(
        '<select><option value="1" selected>One</option><option value="2">Two</option></select>',
      );
    }
  });

  it("finds options by their label, in groups, in functions and in prepared content", () => {
    const list = select(
      { multiple: true, value: ["A & B", "c", ""] },
      optgroup(option(" A  & ", () => "B")).prepare(),
      () => [option("c"), option("d"), option({ value: "" }, "e")],
    );
    expect(render(list)).toBe(
      '<select multiple><optgroup><option selected> A  &amp; B</option></optgroup><option selected>c</option><option>d</option><option value="" selected>e</option></select>',
    );
  });

  it("may change with each render of a prepared select", () => {
    const prepared = select({ value: (scope) => scope.url }, options).prepare();
    expect(render(prepared, { url: "2" })).toContain('<option value="1">One</option><option value="2" selected>');
    expect(render(prepared, { url: "1" })).toContain('<option value="1" selected>One</option><option value="2">');
  });
});

describe("textarea and pre", () => {
  it("take value as content", () => {
    expect(render(textarea({ value: "</textarea>" }, "old"))).toBe("<textarea>&lt;/textarea&gt;</textarea>");
    expect(render(textarea({ value: () => 0 }))).toBe("<textarea>0</textarea>");
    expect(render(textarea({ value: () => null }, "kept"))).toBe("<textarea>kept</textarea>");
  });

  it.each([textarea({ value: "\nx" }), textarea("", () => "\nx"), pre("\nx"), pre(() => "\nx").prepare()])(
    "keep a leading newline",
    (element) => {
      expect(textOf(read(render(element))[0])).toBe("\nx");
    },
  );

  it("refuse elements where only text can be", () => {
    expect(() => render(textarea(a()))).toThrow("<textarea> holds only text, and not <a>.");
    expect(render(svg(el("title", trusted("a"), el("tspan"))))).toBe("<svg><title>a<tspan></tspan></title></svg>");
  });
});

it("refuses content in a void element", () => {
  expect(() => render(input("x"))).toThrow("<input> cannot have content.");
});
