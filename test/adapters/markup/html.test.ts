import {
  Button,
  Document,
  Field,
  Icon,
  is,
  json,
  PageTitle,
  raw,
  render,
  renderAsync,
  Table,
  template,
  trusted,
  withId,
} from "bulmakit";
import { option, td, tr } from "bulmakit/html";
import { html } from "bulmakit/markup";
import { svg } from "bulmakit/svg";
import { build } from "esbuild";
import { Parser } from "parse5";
import { describe, expect, it, vi } from "vitest";
import { findAll } from "../../support/dom.js";

const EVIL = `"><script>alert(1)</script>`;
const ESCAPED = "&quot;&gt;&lt;script&gt;alert(1)&lt;/script&gt;";

describe("nodes", () => {
  it("mixes markup, text and components", () => {
    expect(render(html`<p class=${"note"}>${"<Ada>"} ${Button("Go")}</p>`)).toBe(
      '<p class="note">&lt;Ada&gt; <button class="button" type="button">Go</button></p>',
    );
  });

  it("gives an element that can be changed, cloned and prepared", () => {
    const note = (text) => html` <p>${text}</p> `;
    const first = note("a").with(is("italic"));
    expect(render([first.clone().with("!"), first.prepare(), note("b")])).toBe(
      '<p class="is-italic">a!</p><p class="is-italic">a</p><p>b</p>',
    );
  });

  it("parses each call site once", () => {
    const parses = vi.spyOn(Parser.prototype, "getFragment");
    const items = [1, 2, 3].map((count) => html`<li>${count}</li>`);
    expect([render(items), parses.mock.calls.length]).toEqual(["<li>1</li><li>2</li><li>3</li>", 1]);
    parses.mockRestore();
  });

  it("takes lists, functions and promises as content", async () => {
    const node = html`<p>${[0, null, false, "a"]}|${(scope) => scope.url}|${Promise.resolve("<")}</p>`;
    expect(await renderAsync(node, { url: "/x" })).toBe("<p>0a|/x|&lt;</p>");
  });

  it("keeps values where they stand in tables and selects", () => {
    expect(render(html`<table>${tr(td("a"))}</table>`)).toBe("<table><tr><td>a</td></tr></table>");
    expect(render(html`<tr>${td("a")}<td>${"b"}</td></tr>`)).toBe("<tr><td>a</td><td>b</td></tr>");
    expect(render(html`<select value=${"b"}>${option("a")}<option>${"b"}</option></select>`)).toBe(
      "<select><option>a</option><option selected>b</option></select>",
    );
  });

  it("plays its role in a component, whatever its indentation", () => {
    const rows = html`
      <tr><td>1</td></tr>
      <tr><td>2</td></tr>
    `;
    expect(render(Table(rows))).toBe(
      '<table class="table"><tbody><tr><td>1</td></tr><tr><td>2</td></tr></tbody></table>',
    );
    expect(render(Field("Name", html`<input class="input">`))).toContain('<input class="input" id="bk-1">');
  });

  it("keeps a line break that separates inline elements", () => {
    expect(render(html`\n<a>1</a>\n<a>2</a>\n`)).toBe("<a>1</a>\n<a>2</a>");
  });

  it("reads SVG, whole or as shapes", () => {
    expect(render(html`<svg viewBox="0 0 ${4} 4"><use xlink:href=${"#a"}/><text>${"<"}</text></svg>`)).toBe(
      '<svg viewBox="0 0 4 4"><use xlink:href="#a"></use><text>&lt;</text></svg>',
    );
    expect(render(svg(html`<clipPath/><circle r=${2}/>`))).toBe(
      '<svg><clipPath></clipPath><circle r="2"></circle></svg>',
    );
  });

  it("makes a document of a page, with the assets of its components", () => {
    const page = render(html`<!doctype html>
      <html lang=${"de"}>
        <head>
          <meta charset="latin1">
          <link rel="stylesheet" href="/bulma.min.css">
          <noscript><img src=${"/pixel"}></noscript>
          ${PageTitle("Hi")}
        </head>
        <body class="a">${Icon("house")}</body>
      </html>`);
    expect(page).toMatch(
      /^<!DOCTYPE html><html lang="de"><head><meta charset="utf-8">.*<title>Hi<.*<noscript><img src="\/pixel"><\/noscript><\/head><body class="a"><span class="icon"/s,
    );
    expect(findAll(page, "link").map(({ attributes }) => attributes.href.replace(/.*\//, ""))).toEqual([
      "bulma.min.css",
      "all.min.css",
    ]);
    expect(render(html`<!doctype html><title>a</title>${"b"}`)).toMatch(/<title>a<\/title>.*<body>b<\/body>/s);
    expect(render(Document(html`<body class="a">b</body>`))).toContain('<body class="a">b</body>');
  });

  it("loads without anything of Node", async () => {
    const options = { bundle: true, minify: true, format: "esm", platform: "browser", write: false };
    const bundle = async (names) =>
      (
        await build({
          ...options,
          stdin: { contents: `export ${names} from "./adapters/markup/index.ts"`, resolveDir: "." },
        })
      ).outputFiles[0].text;
    expect(await bundle("*")).not.toMatch(/["']node:/);
    expect(await bundle("{ html, createRegistry }")).not.toMatch(
      /windows-1252|navbar-burger navbar-menu|has-fixed-size/,
    );
  });
});

describe("attributes", () => {
  it.each([
    [html`<a title=${EVIL} lang="x ${EVIL}"></a>`, `<a title="${ESCAPED}" lang="x ${ESCAPED}"></a>`],
    [
      html`<input disabled=${false} required=${true} checked data-a alt="">`,
      '<input required checked data-a="" alt="">',
    ],
    [html`<a href="/a/${"b:c"}?n=${1}${null}"></a>`, '<a href="/a/b:c?n=1"></a>'],
    [html`<a href=${"javascript:x"}></a>`, '<a href="about:invalid"></a>'],
    [html`<a href="${"javascript"}:x"></a>`, '<a href="about:invalid"></a>'],
    [html`<a href="java${"script:x"}"></a>`, '<a href="about:invalid"></a>'],
    [html`<a href="data:${"text/html,x"}"></a>`, '<a href="about:invalid"></a>'],
    [html`<img srcset="/a 1x, ${"javascript:x"} 2x">`, '<img srcset="/a 1x, about:invalid 2x">'],
    [html`<a href="slack://open?team=${"T1"}"></a>`, '<a href="slack://open?team=T1"></a>'],
    [html`<a href="javascript:void(0)" onclick="go()"></a>`, '<a href="javascript:void(0)" onclick="go()"></a>'],
    [html`<a onclick="go(${json("<")})"></a>`, '<a onclick="go(&quot;\\u003c&quot;)"></a>'],
    [
      html`<p class="a ${{ b: true, c: false }} is-${"x"} ${false} ${is("bold")}"></p>`,
      '<p class="a b is-x is-bold"></p>',
    ],
    [html`<p style="width: ${5}%; color: ${"red;top:0"}"></p>`, '<p style="width:5%;color:red\\;top:0"></p>'],
    [html`<p style="top: 0; ${{ marginTop: "1px" }}; left: ${null}"></p>`, '<p style="top:0;margin-top:1px"></p>'],
    [html`<p style="height: 1vh; height: 1dvh"></p>`, '<p style="height: 1vh; height: 1dvh"></p>'],
    [html`<input pattern="(a)\1">`, '<input pattern="(a)\\1">'],
  ])("writes %s", (node, expected) => {
    expect(render(node)).toBe(expected);
    expect(render(node.prepare())).toBe(expected);
  });

  it("takes the holes of a template, whole or in part", () => {
    const Row = template((bind) => {
      const value = bind((text) => text);
      return html`<a class="is-${value}" href="${value}:1" style="top:${value}">${value}</a>`;
    });
    expect(render([Row("tel"), Row("evil")])).toBe(
      '<a class="is-tel" href="tel:1" style="top:tel">tel</a><a class="is-evil" href="about:invalid" style="top:evil">evil</a>',
    );
  });

  it("takes generated ids, whole or in part", () => {
    const node = withId((a) => withId((b) => html`<a id=${a} href="#${b}" aria-describedby="${a}-x ${b}"></a>`));
    expect(render(node.prepare())).toBe('<a id="bk-1" href="#bk-2" aria-describedby="bk-1-x bk-2"></a>');
  });
});

describe("special places", () => {
  it.each([
    [html`<script>go(1 < 2, ${json("</script>")})</script>`, '<script>go(1 < 2, "\\u003c/script\\u003e")</script>'],
    [html`<script type="text/x"><style></style></script>`, '<script type="text/x"><style></style></script>'],
    [html`<style>a > b { color: ${trusted("red")} }</style>`, "<style>a > b { color: red }</style>"],
    [html`<textarea>a &amp; ${"</textarea>"}</textarea>`, "<textarea>a &amp; &lt;/textarea&gt;</textarea>"],
    [html`<title>a ${"<b>"}</title>`, "<title>a &lt;b&gt;</title>"],
    [html`<iframe><b>${"</iframe>"}</b></iframe>`, "<iframe><b>&lt;/iframe&gt;</b></iframe>"],
    [html`<pre>${"\na"}</pre>`, "<pre>\n\na</pre>"],
    [html`<!--${"--><b>"}--><!--[if IE]><b><![endif]-->`, "<!--- -&gt;&lt;b&gt;--><!--[if IE]><b><![endif]-->"],
    [html`<p>${raw("<b>")}<x-y/>a</p>`, "<p><b><x-y></x-y>a</p>"],
  ])("writes %s", (node, expected) => {
    expect(render(node)).toBe(expected);
  });

  it.each([
    [() => html`<${"p"}>`, "A value cannot stand in the tag name <${…}>"],
    [() => html`<h${1}>`, "tag name <h${…}>"],
    [() => html`<p></${"p"}>`, "tag name"],
    [() => html`<p ${{ id: "a" }}>`, 'A value cannot stand in the attribute name "${…}" on <p>'],
    [() => html`<p data-${"a"}="b">`, 'attribute name "data-${…}"'],
    [() => html`<p style="${"top"}: 0">`, "A value cannot stand in the name of"],
    [() => html`<p id="a" id=${"b"}>`, "stands where HTML ignores it"],
    [() => html`<p id="${"b"}`, "stands where HTML ignores it"],
    [() => html`<p></p><tr><td>a</td></tr>`, "HTML ignores <tr>"],
    [() => html`<a onclick=${"go()"}>`, "trusted()"],
    [() => html`<a onclick="go(${"1"})">`, '"onclick" on <a> holds code'],
    [() => html`<a onclick="go(${() => "1"})">`, '"onclick" on <a> holds code'],
    [() => html`<a href="javascript:go(${"1"})">`, '"href" on <a> holds code'],
    [() => html`<iframe srcdoc="<p>${"a"}">`, "trusted()"],
    [() => html`<script>go(${"1"})</script>`, "<script> holds code"],
    [() => html`<svg><style>${"a"}</style></svg>`, "<style> holds code"],
    [() => html`<title>${Button()}</title>`, "<title> holds only text"],
    [() => html`<p>${{ id: "a" }}</p>`, "<p> got a plain object"],
    [() => html`<p title="a ${new Date(0)}">`, '"title" on <p> cannot take a Date'],
    [() => html("<p>"), "html is a template tag"],
    [() => html(["<p>"]), "html is a template tag"],
  ])("refuses %s", (make, message) => {
    expect(() => render(make())).toThrow(message);
  });
});
