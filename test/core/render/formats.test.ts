import { comment, el, render, trusted } from "bulmakit";
import { a, b, br, div, input, li, p, pre, script, span, ul } from "bulmakit/html";
import { circle, foreignObject, svg } from "bulmakit/svg";
import { describe, expect, it } from "vitest";

describe("pretty", () => {
  const pretty = (node) => render(node, { pretty: true });

  it("indents between blocks, through functions too", () => {
    expect(
      pretty(
        div(
          ul(li("a"), () => li(b("b"))),
          p(),
          p(() => null),
        ),
      ),
    ).toBe("<div>\n  <ul>\n    <li>a</li>\n    <li><b>b</b></li>\n  </ul>\n  <p></p>\n  <p></p>\n</div>");
  });

  it.each([
    ["between inline elements", div(a("a"), span("b"), el("x-y"))],
    ["in pre", pre(div(), div())],
    ["under a white-space style", div({ style: { whiteSpace: "pre" } }, p(), p())],
    [
      "between elements that do not show",
      div("a", script(), script(), div({ hidden: true }), div({ hidden: true }), "b"),
    ],
    ["in prepared content", ul(li("a"), () => ul(li(), li())).prepare()],
  ])("adds nothing %s", (_, node) => {
    expect(pretty(node)).toBe(render(node));
  });
});

describe("xml", () => {
  const xml = (node, options) => render(node, { xml: true, ...options });

  it("keeps an RSS link's content, prepared or not", () => {
    const item = el(
      "item",
      el("title", "A & B"),
      el("link", "https://example.com/?a&b"),
      el("enclosure", { length: 1 }),
    );
    expect(xml(item)).toBe(
      '<item><title>A &amp; B</title><link>https://example.com/?a&amp;b</link><enclosure length="1"/></item>',
    );
    expect(xml(div(input({ required: true }), br()).prepare())).toBe('<div><input required=""/><br/></div>');
  });

  it("can be prepared although it would not be valid HTML", () => {
    expect(xml(el("item", el("link", "/a")).prepare())).toBe("<item><link>/a</link></item>");
    expect(() => render(el("item", el("link", "/a")).prepare())).toThrow("<link> cannot have content");
  });

  it("writes only what XML allows", () => {
    expect(xml(el("a", { b: "\t\n" }, "\x01😀", comment("a--b-"), script(trusted("1<2"))))).toBe(
      '<a b="&#9;&#10;">\ufffd😀<!--a- -b- --><script>1&lt;2</script></a>',
    );
    expect(() => xml(el("a", { "@b": 1 }))).toThrow("is not an attribute name");
  });

  it("indents all but mixed content", () => {
    expect(xml(el("urlset", el("url", el("loc", "/a"), el("note", "x", b(), b()))), { pretty: true })).toBe(
      "<urlset>\n  <url>\n    <loc>/a</loc>\n    <note>x<b/><b/></note>\n  </url>\n</urlset>",
    );
  });
});

it("follows the rules of SVG inside svg, and of HTML again inside foreignObject", () => {
  expect(render(svg(circle({ r: 1 }), el("link"), foreignObject(br())))).toBe(
    '<svg><circle r="1"></circle><link/><foreignObject><br></foreignObject></svg>',
  );
});
