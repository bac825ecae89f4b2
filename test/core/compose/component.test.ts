import {
  asTag,
  component,
  defaults,
  each,
  fragment,
  mapChildren,
  matches,
  PageTitle,
  part,
  render,
  renderAsync,
  split,
  template,
  when,
  whenKnown,
  wrapEach,
  wrapRuns,
} from "bulmakit";
import { b, div, hr, i, input, label, li, p } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import { gate, settle } from "../../support/async.js";

const Top = component("header.top");
const Middle = component("div.middle");
const Frame = component("div.frame", (children) => {
  const [tops, rest] = split(children, Top);
  return [tops, wrapRuns(rest, Middle, { except: "hr" })];
});
const Toggle = component("div.toggle", {
  parts: ["input"],
  arrange: (children, self) => [
    input(self.takeAttributes(), self.part("input"), defaults({ id: self.id })),
    label({ for: self.id }, children),
  ],
});

describe("a composite", () => {
  it.each([
    ["an argument", Top("T")],
    ["a list", [[Top("T")]]],
    ["when", when(true, Top("T"))],
    ["each", each(["T"], (text) => Top(text))],
    ["a fragment", fragment(Top("T"))],
    ["a prepared node", Top("T").prepare()],
    ["a template", template((bind) => Top(bind(String)))("T")],
  ])("routes %s", (_, top) => {
    const html = '<div class="frame"><header class="top">T</header><div class="middle">a</div></div>';
    expect([render(Frame("a", top)), render(Frame("a").with(top)), render(Frame("a", top).prepare())]).toEqual([
      html,
      html,
      html,
    ]);
  });

  it("wraps runs, never twice, and counts functions as loose content", () => {
    expect(render(Frame("a", b(), hr(), Middle("c"), () => Top()))).toBe(
      '<div class="frame"><div class="middle">a<b></b></div><hr><div class="middle">c</div><div class="middle"><header class="top"></header></div></div>',
    );
  });

  it("makes no wrapper for what shows nothing", () => {
    expect(render(Frame("", PageTitle("x")))).toBe('<div class="frame"></div>');
  });

  it("changes neither itself nor its children when rendered", () => {
    const toggle = Toggle({ name: "a" }, "A");
    render(toggle);
    expect([toggle.attributes, toggle.children]).toEqual([{ class: "toggle", name: "a" }, ["A"]]);
  });

  it("sends classes to the root, attributes to the control and items to a part", () => {
    const toggle = Toggle({ class: "big", name: "a", style: { top: 0 } }, part("input", { class: "x" }), "A");
    const copy = toggle.clone().with(part("input", { name: "b" }), asTag("p"));
    expect(render([toggle, copy])).toBe(
      '<div class="toggle big"><input class="x" name="a" style="top:0" id="bk-1"><label for="bk-1">A</label></div>' +
        '<p class="toggle big"><input class="x" name="b" style="top:0" id="bk-2"><label for="bk-2">A</label></p>',
    );
  });

  it("names its parts when given another", () => {
    expect(() => Toggle(part("lable"))).toThrow('<div.toggle> has no part "lable". Its parts are: input.');
    expect(() => p(part("input"))).toThrow('<p> has no part "input". It has no parts.');
  });

  it("can put something around its root", () => {
    const Framed = component(
      "b",
      (children, self) => (self.wrap((root) => div({ "aria-labelledby": self.id }, root)), [{ id: self.id }, children]),
    );
    expect(() => render(Framed("x"))).not.toThrow();
    expect(render(Framed("x").prepare())).toBe('<div aria-labelledby="bk-1"><b id="bk-1">x</b></div>');
  });

  it("sees classes that are computed at render time", () => {
    const Lamp = component("div", (children, { root }) => [root.hasClass("on") ? "lit" : "dark", children]);
    const lamp = Lamp({ class: (scope) => scope.url }, b()).prepare();
    expect([render(lamp, { url: "on" }), render(lamp)]).toEqual([
      '<div class="on">lit<b></b></div>',
      "<div>dark<b></b></div>",
    ]);
  });

  it("keeps a removed attribute removed, despite a default", () => {
    expect(render(Toggle({ id: null }))).toContain("<input>");
  });
});

it("matches by class if the kind has one, and else by tag", () => {
  expect([matches(div({ class: "top" }), Top), matches(Top(asTag("p")), ".top"), matches(p(), i, p)]).toEqual([
    true,
    true,
    true,
  ]);
  expect([matches(div(), Top), matches("p", p), matches(() => p(), p)]).toEqual([false, false, false]);
});

it("maps what functions, promises and async iterables give", async () => {
  const List = component("ul", (children) => wrapEach(children, li));
  const later = async function* () {
    yield ["d", li("e")];
  };
  expect(
    await renderAsync(
      List(
        "a",
        () => null,
        () => ["b", PageTitle("x")],
        Promise.resolve(li("c")),
        later,
      ),
    ),
  ).toBe("<ul><li>a</li><li>b</li><li>c</li><li>d</li><li>e</li></ul>");
  expect(render(mapChildren(["a", () => "b"], b))).toBe("<b>a</b><b>b</b>");
});

describe("whenKnown", () => {
  const Reversed = component("p", (children) => whenKnown(children, (known) => known.toReversed()));

  it("sees what functions and promises give, and loads them side by side", async () => {
    const first = gate();
    const second = async () => (first.resolve("b"), () => ["c", "d"]);
    expect(await renderAsync(Reversed("a", () => first.promise, second))).toBe("<p>dcba</p>");
  });

  it("fails with the first cause, and leaves no rejection unhandled", async () => {
    const fail = () => {
      throw new Error("broke");
    };
    await expect(renderAsync(Reversed(async () => fail(), fail))).rejects.toThrow("broke");
    await settle();
  });
});
