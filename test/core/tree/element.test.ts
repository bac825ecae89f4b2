import { runInNewContext } from "node:vm";
import { comment, el, Element, fragment, modifier, raw, render, text, when } from "bulmakit";
import { a, b, div, li, p, span, td, ul, var_ } from "bulmakit/html";
import { describe, expect, it } from "vitest";

describe("items", () => {
  it.each([
    ["text, escaped", `<b> & "c"`, `&lt;b&gt; &amp; "c"`],
    ["zero", 0, "0"],
    ["a bigint", 5n, "5"],
    ["nothing for null, undefined and booleans", [null, undefined, true, false], ""],
    ["nested lists", ["a", [new Set(["b"]), [[1]]]], "ab1"],
    ["a function's result", () => () => b("x"), "<b>x</b>"],
    ["raw markup", raw("<hr>"), "<hr>"],
    ["a comment", comment("note"), "<!--note-->"],
    ["a boolean given to text()", text(false), "false"],
    ["a URL given to text()", text(new URL("https://example.com/?a&b")), "https://example.com/?a&amp;b"],
  ])("show %s", (_, item, html) => {
    expect(render(p(item))).toBe(`<p>${html}</p>`);
  });

  it("are the same through the constructor and through with", () => {
    const count = modifier((element) => element.with(`(${element.children.length})`));
    const items = ["a", null, { id: "x" }, 1, count, [b("c")], true, "d"];
    expect(render(p(...items))).toBe('<p id="x">a1(2)<b>c</b>d</p>');
    expect(render(p().with(...items))).toBe('<p id="x">a1(2)<b>c</b>d</p>');
  });

  it("are read from an iterable once, at the call", () => {
    const list = ["a"];
    const element = p(list, ["b"].values(), {
      *[Symbol.iterator]() {
        yield "c";
      },
    });
    list.push("late");
    expect([render(element), render(element)]).toEqual(["<p>abc</p>", "<p>abc</p>"]);
  });

  it("render side by side with no parent", () => {
    expect(render([li("a"), li("b")])).toBe("<li>a</li><li>b</li>");
    expect(String(fragment(li("a"), "b"))).toBe("<li>a</li>b");
  });

  it("may be attributes from another realm or with no prototype", () => {
    const bare = Object.assign(Object.create(null), { title: "t" });
    expect(render(p(runInNewContext("({ id: 'x' })"), bare))).toBe('<p id="x" title="t"></p>');
  });

  it("cannot be forged from JSON", () => {
    expect(() => div(JSON.parse(JSON.stringify(raw("<hr>"))))).not.toThrow();
    expect(render(div(JSON.parse(JSON.stringify(raw("<hr>")))))).toBe('<div html="&lt;hr&gt;"></div>');
    expect(() => render(JSON.parse(JSON.stringify(raw("<hr>"))))).toThrow("render() got a plain object");
  });

  it.each([
    [new Date(0), "<td> cannot take a Date. Format it first, for example with Intl.DateTimeFormat."],
    [Symbol("s"), "<td> cannot take a symbol. Turn it into a string first."],
    [new Error("x"), "<td> cannot take an Error. Turn it into a string first."],
    [new Uint8Array(2), "<td> cannot take a Uint8Array. Turn it into a string first."],
    [new (class Money {})(), "<td> cannot take a Money. Turn it into a string first."],
  ])("are refused when of another kind: %s", (item, message) => {
    expect(() => td(item)).toThrow(new TypeError(message));
    expect(() => render(td(() => item))).toThrow(new TypeError(message));
  });

  it("from a function are content, never attributes", () => {
    expect(() => render(td(() => ({ id: "x" })))).toThrow("<td> got a plain object where only content can stand");
    expect(() => render(td(() => modifier(() => {})))).toThrow("<td> got a modifier where only content can stand");
  });

  it.each([[{ id: 1 }], [[1]], [new Date(0)], [() => 1]])("are not guessed by text(): %s", (value) => {
    expect(() => text(value)).toThrow("text() cannot take");
  });
});

describe("selectors", () => {
  it.each([
    ["a.button#go[href='/']", '<a class="button" id="go" href="/"></a>'],
    [".a.b", '<div class="a b"></div>'],
    ["", "<div></div>"],
    ['input[type=text][required][title="a ] .b"]', '<input type="text" required title="a ] .b">'],
    ["my-widget", "<my-widget></my-widget>"],
    ["atom:link", "<atom:link></atom:link>"],
  ])("read %j", (selector, html) => {
    expect(render(el(selector))).toBe(html);
  });

  it.each(["a b", "a[href", "a.", "[a]b"])("refuse %j", (selector) => {
    expect(() => el(selector)).toThrow(`${JSON.stringify(selector)} is not a selector`);
  });

  it.each(["a>", "1a", "a/b", "!--", "a\0"])("refuse the tag %j", (name) => {
    expect(() => el(name)).toThrow("is not a tag name");
    expect(() => (div().tag = name)).toThrow("is not a tag name");
  });

  it("are needed first", () => {
    expect(() => el({ id: "x" })).toThrow("An element needs a selector first");
    expect(() => new Element({ id: "x" })).toThrow("An element needs a selector first");
  });

  it("give each element attributes of its own", () => {
    el("a#one").with({ id: "two" });
    expect(render(el("a#one"))).toBe('<a id="one"></a>');
  });

  it("are not needed for a tag named after a keyword", () => {
    expect(render(var_("x"))).toBe("<var>x</var>");
  });
});

describe("reading and editing", () => {
  it("reaches the tag, the children, the attributes and the classes", () => {
    const link = a({ class: "x y", href: "/", style: { top: 0 }, title: null }, "Go", 1);
    expect([link.tag, link.children, link.attributes]).toEqual([
      "a",
      ["Go", "1"],
      { class: "x y", href: "/", style: "top:0" },
    ]);
    expect([link.hasClass("x"), link.hasClass("z"), link.getAttribute("HREF")]).toEqual([true, false, "/"]);
    link.tag = "span";
    link.children.splice(1, 1, 2, [b()]);
    link.removeClass("x").toggleClass("y").toggleClass("z").toggleClass("z", true).toggleClass("w", false);
    expect(String(link)).toBe('<span class="z" href="/" style="top:0">Go2<b></b></span>');
  });
});

describe("clone", () => {
  class Panel extends Element {
    constructor(heading, ...items) {
      super("section.panel", ...items);
      this.heading = b(heading);
      this.tags = new Set(["new"]);
      this.with((this.body = div()));
    }

    arrange(children) {
      return [this.heading, { "data-tags": [...this.tags].join() }, children];
    }
  }

  it("is deep and independent", () => {
    const original = ul({ class: "a", style: { top: 0 } }, li(span("x")));
    const copy = original.clone().with({ class: "b", id: "c", style: { left: 0 } });
    copy.children[0].children[0].with("y");
    expect(render(original)).toBe('<ul class="a" style="top:0"><li><span>x</span></li></ul>');
    expect(render(copy)).toBe('<ul class="a b" style="top:0;left:0" id="c"><li><span>xy</span></li></ul>');
  });

  it("copies a subclass with its fields, which point at the copy's own children", () => {
    const original = new Panel("A");
    const copy = original.clone();
    copy.heading.with("B");
    copy.tags.add("hot");
    copy.body.with("text");
    expect(copy).toBeInstanceOf(Panel);
    expect(render(original)).toBe('<section class="panel" data-tags="new"><b>A</b><div></div></section>');
    expect(render(copy)).toBe('<section class="panel" data-tags="new,hot"><b>AB</b><div>text</div></section>');
  });

  it("uses a subclass's own clone at any depth", () => {
    class Secret extends Element {
      #word;
      constructor(word) {
        super("i");
        this.#word = word;
      }
      clone() {
        return new Secret(this.#word);
      }
      arrange() {
        return this.#word;
      }
    }
    expect(render(div(new Secret("x")).clone())).toBe("<div><i>x</i></div>");
    expect(render(div(new Secret("x")).prepare())).toBe("<div><i>x</i></div>");
  });

  it("copies fragments and branches", () => {
    const inner = b();
    const copy = when(true, inner).clone();
    inner.with("late");
    expect(render(copy.otherwise("no"))).toBe("<b></b>");
  });
});

describe("nesting", () => {
  const nest = (depth, wrap = div, innermost = "x") =>
    Array.from({ length: depth }).reduce((inner) => wrap(inner), innermost);
  const tooDeep = /nested deeper than 512 levels, or is inside itself/;

  it("may be 512 deep, through functions too", () => {
    const html = "<div>".repeat(512) + "x" + "</div>".repeat(512);
    expect(render(nest(512))).toBe(html);
    expect(render(nest(512).clone().prepare())).toBe(html);
    expect(render(nest(512, (inner) => div(() => [inner])))).toBe(html);
  });

  it("may not be deeper, even across prepared parts", () => {
    expect(() => render(nest(513))).toThrow(tooDeep);
    expect(() => nest(513).prepare()).toThrow(tooDeep);
    expect(() => nest(100_000).clone()).toThrow(tooDeep);
    expect(() => render(nest(213, div, nest(300).prepare()))).toThrow(tooDeep);
    expect(() => render(nest(300, div, () => nest(213)).prepare())).toThrow(tooDeep);
  });

  it("reports an element, a list or a function inside itself", () => {
    const element = div();
    element.with(span(element));
    const list = [];
    list.push(list);
    const loop = () => loop;
    for (const run of [
      () => render(element),
      () => element.prepare(),
      () => div(list),
      () => render(loop),
      () => render(div({ id: loop })),
    ]) {
      expect(run).toThrow(tooDeep);
    }
  });
});
