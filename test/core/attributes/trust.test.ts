import { asTag, comment, el, json, raw, render, renderAsync, template, trusted } from "bulmakit";
import { a, button, div, iframe, img, link, noscript, script, style, title } from "bulmakit/html";
import { svg } from "bulmakit/svg";
import { describe, expect, it } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { findAll, read, textOf } from "../../support/dom.js";

const { show } = useBrowser();
const written = (selector, name, value) =>
  read(render(el(selector, { [name]: value })))[0].attributes[name.toLowerCase()];

describe("URLs", () => {
  it.each([
    "/a",
    "a/b:c",
    "?q=javascript:x",
    "#a:b",
    "//example.com",
    "",
    "HTTPS://example.com",
    "http://a",
    "mailto:a@example.com",
    "tel:1",
    "sms:1",
    "ftp://a",
    "blob:https://a/1",
    "java script:x",
  ])("%j passes", (url) => {
    expect(written("a", "href", url)).toBe(url);
  });

  it.each([
    "javascript:x",
    " JaVaScRiPt:x",
    "java\tscr\nipt\r:x",
    "\x01javascript:x",
    "vbscript:x",
    "data:text/html,x",
    "data:image/svg+xml,x",
    "file:///etc",
    "intent://x",
  ])("%j is blocked, however it is given", (url) => {
    expect(written("a", "href", url)).toBe("about:invalid");
    expect(written("a", "HREF", () => url)).toBe("about:invalid");
    expect(render(template((bind) => a({ href: bind(String) }))(url))).toBe('<a href="about:invalid"></a>');
  });

  it.each([
    ["form", "action"],
    ["button", "formaction"],
    ["iframe", "src"],
    ["object", "data"],
    ["video", "poster"],
    ["q", "cite"],
    ["base", "href"],
    ["a", "xlink:href"],
    ["a", "ping"],
    ["set", "to"],
    ["animate", "from"],
  ])("are checked in <%s %s>", (tag, name) => {
    expect(written(tag, name, "javascript:x")).toBe("about:invalid");
  });

  it("are checked in a URL object, a selector and each entry of a list", () => {
    expect(written("a", "href", new URL("javascript:x"))).toBe("about:invalid");
    expect(render(el("a[href='javascript:x']"))).toBe('<a href="about:invalid"></a>');
    expect(written("img", "srcset", "a.png 1x,javascript:x 2x, b.png, data:image/png;base64,AA 3x")).toBe(
      "a.png 1x,about:invalid 2x, b.png, data:image/png;base64,AA 3x",
    );
    expect(written("animate", "values", "/a; javascript:x")).toBe("/a;about:invalid");
  });

  it("may be image data only as the source of an image", () => {
    const src = "data:image/svg+xml,x";
    expect(written("img", "src", src)).toBe(src);
    expect(written("iframe", "src", src)).toBe("about:invalid");
    expect(render(img({ src }, asTag("embed")))).toBe('<embed src="about:invalid">');
  });

  it("pass when trusted, and are still escaped", () => {
    expect(render(a({ href: trusted('app:"x"') }))).toBe('<a href="app:&quot;x&quot;"></a>');
  });
});

describe("code", () => {
  it.each([
    ["a handler", () => button({ onclick: "x()" })],
    ["a handler in upper case", () => button({ ONCLICK: "x()" })],
    ["a computed handler", () => button({ onclick: () => "x()" })],
    ["a function as a handler", () => button({ onclick: () => {} })],
    ["a handler in a selector", () => el("a[onclick=x]")],
    ["srcdoc", () => iframe({ srcdoc: "<b>" })],
    ["a script", () => script("x()")],
    ["a script in upper case", () => el("SCRIPT", "x()")],
    ["a script in SVG", () => svg(el("script", "x()"))],
    ["a retagged element", () => div("x()", asTag("script"))],
    ["a style", () => style(() => "a{}")],
    ["a hole in a script", () => template((bind) => script(bind(String)))("x()")],
    ["a promise in a script", () => script(Promise.resolve("x()"))],
  ])("needs trusted(): %s", async (_, make) => {
    await expect(async () => renderAsync(make())).rejects.toThrow("trusted()");
  });

  it("is written as it is when trusted", () => {
    expect(render(style(trusted('a > b { content: "&" }')))).toBe('<style>a > b { content: "&" }</style>');
    expect(render(button({ onclick: trusted('go("a")') }))).toBe('<button onclick="go(&quot;a&quot;)"></button>');
    expect(render(script(raw("a < b")))).toBe("<script>a < b</script>");
  });

  it("cannot end or trap its own element", () => {
    const [element, after] = read(render([script(trusted('"<!--<script></script>"')), "after"]));
    expect([eval(textOf(element)), after]).toEqual(["<!--<script></script>", "after"]);
  });

  it("is escaped inside SVG, where a parser reads entities", () => {
    const css = 'a { content: "<b>&amp;" }';
    expect(textOf(findAll(render(svg(el("style", trusted(css)).prepare())), "style")[0])).toBe(css);
  });

  it("is only text outside script and style", () => {
    expect(render(div(trusted("<b>")))).toBe("<div>&lt;b&gt;</div>");
  });

  it("may be JSON, which cannot end its element", () => {
    const data = { text: "</script><!-- & \u2028" };
    expect(JSON.parse(textOf(read(render(script(json(data))))[0]))).toEqual(data);
    expect(() => render(style(json(data)))).toThrow("<style> cannot take json()");
    expect(() => json(undefined)).toThrow("json() cannot take undefined");
  });

  it("gets the nonce", () => {
    const page = [script(trusted("a")), style({ nonce: "own" }), link({ rel: "stylesheet" }), link({ rel: "icon" })];
    expect(render(div(page).prepare(), { nonce: "n" })).toBe(
      '<div><script nonce="n">a</script><style nonce="own"></style><link rel="stylesheet" nonce="n"><link rel="icon"></div>',
    );
  });
});

describe("text", () => {
  it.each(["a b", 'a"', "a>", "a/", "a=b", "", "a\n"])("is refused as the attribute name %j", (name) => {
    expect(() => div({ [name]: "x" })).toThrow(`${JSON.stringify(name)} on <div> is not an attribute name.`);
  });

  it.each(["--><b>", "--!><b>", "><b>", "-><b>", "<!--", "a-"])("cannot end a comment: %j", (words) => {
    expect(read(render([comment(words), "after"]))).toEqual([{ comment: expect.any(String) }, "after"]);
  });

  it("cannot end title or noscript", () => {
    expect(textOf(read(render(title("</title><b>")))[0])).toBe("</title><b>");
    expect(read(render(noscript(a({ title: "</noscript><b>" }), comment("</noscript><b>"))))).toHaveLength(1);
  });

  it("cannot end or swallow a declaration, as Chromium reads it", async () => {
    const values = [
      "red;top:1px",
      "red}",
      '"',
      "'a",
      "url(",
      "(",
      "[",
      "a/*",
      "a\\",
      '"a\n;top:1px;"',
      'url(a");top:1px;b:")',
      '\\75rl(a");top:1px;b:")',
      "url(/*);top:1px;*/)",
      "{;top:1px}",
    ];
    const page = await show(
      values.map((value) =>
        div({ "data-css": read(render(div({ style: { "--a": value, left: "2px" } })))[0].attributes.style }),
      ),
    );
    const seen = await page.$$eval("[data-css]", (all) =>
      all.map(({ style, dataset }) => ((style.cssText = dataset.css), [style.top, style.left])),
    );
    expect(seen).toEqual(values.map(() => ["", "2px"]));
  });

  it.each([
    `"Inter", sans-serif`,
    "calc(1px + (2px * 3))",
    'url("a;b.png")',
    "url(data:image/png;base64,AA)",
    '"\\201C"',
  ])("is left alone as the style value %s", (value) => {
    expect(written("div", "style", { "--a": value })).toBe(`--a:${value}`);
  });
});
