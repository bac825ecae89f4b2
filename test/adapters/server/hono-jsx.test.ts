import {
  Box,
  Button,
  CssPath,
  Document,
  Dropdown,
  Field,
  fragment,
  Icon,
  Input,
  LocalAssets,
  raw,
  render,
  scopedCss,
} from "bulmakit";
import { p } from "bulmakit/html";
import { Hono } from "hono";
import { html } from "hono/html";
import { Fragment, jsx } from "hono/jsx";
import { jsxRenderer } from "hono/jsx-renderer";
import { renderToReadableStream, Suspense } from "hono/jsx/streaming";
import { describe, expect, it } from "vitest";

const sent = async (page) => (await new Hono().get("/", (c) => c.html(page)).request("/")).text();
const filesIn = (markup) =>
  (markup.match(/(?<= (href|src)=")[^"]+/g) ?? []).map((one) => one.replace(/\.\w{10}\./, "."));
const partsOf = (page) => /<head>(.*)<\/head><body>(.*)<\/body>/s.exec(page).slice(1);
const own = jsx("link", { rel: "stylesheet", href: "/app.css" });
// prettier-ignore
const Layout = ({ head, children }) => html`<html><head>${head}${own}</head><body>${children}</body></html>`;
const later = async (content) => content;

describe.each([
  ["JSX", (head, ...body) => jsx("html", null, jsx("head", null, head, own), jsx("body", null, ...body))],
  ["the html tag", (head, ...children) => Layout({ head, children })],
  ["JSX in a layout of the html tag", (head, ...body) => jsx(Layout, { head }, jsx(Fragment, null, ...body))],
  ["an async component", (head, ...body) => Layout({ head, children: jsx(() => later(jsx(Fragment, null, ...body))) })],
])("in %s", (_, page) => {
  it("a node is its markup, and its assets are in the head once, before the app's", async () => {
    const nodes = [Button("<Save>"), Icon("check"), Icon("tag"), Box(scopedCss("color: red"))];
    const [head, body] = partsOf(await sent(page(LocalAssets("/assets"), ...nodes)));
    expect(body).toBe(render(nodes));
    expect(filesIn(head)).toEqual([
      "/assets/bulma@1.0.4/css/bulma.min.css",
      "/assets/bulmakit/kit.css",
      "/assets/fontawesome-free@7.3.1/css/all.min.css",
      "/app.css",
    ]);
    expect(head.match(/color: red/g)).toHaveLength(1);
  });

  it("one node twice has other ids each time", async () => {
    const field = Field("Name", Input());
    const ids = (await sent(page(null, field, field))).match(/(?<= (id|for)=")[^"]+/g);
    expect(ids).toEqual([ids[0], ids[0], ids[2], ids[2]]);
    expect(ids[0]).not.toBe(ids[2]);
  });
});

const Page = (head, ...body) => jsx("html", null, jsx("head", null, head), jsx("body", null, ...body));

it.each([
  ["links Bulma itself", jsx("link", { rel: "stylesheet", href: "/bulma.css" }), Button(), ["/bulma.css"]],
  ["has a CssPath", CssPath("/theme.css"), Button(), ["/theme.css"]],
  ["has only plain tags", null, p("Text"), []],
])("a page that %s gets no Bulma from the kit", async (_, head, node, files) => {
  expect(filesIn(await sent(Page(head, node)))).toEqual(files);
});

it("a page with htmx gets the script for that", async () => {
  const page = await sent(Page(LocalAssets("/assets"), jsx("a", { "hx-get": "/" }, Button())));
  expect(filesIn(page)).toContain("/assets/bulmakit/htmx.js");
});

it("a fragment starts with its assets, once, and has no Bulma", async () => {
  const text = await sent(jsx("div", null, Dropdown("A"), Dropdown("B")));
  expect([text.match(/<script/g).length, text.includes("bulma@"), /^<!--bk \w+--><style>/.test(text)]).toEqual([
    1,
    false,
    true,
  ]);
});

it.each([
  ["a stream", (part) => new Response(renderToReadableStream(Page(LocalAssets("/assets"), part)))],
  [
    "Hono's renderer",
    (part) =>
      new Hono()
        .use(jsxRenderer(({ children }) => Page(LocalAssets("/assets"), children), { stream: true }))
        .get("/", (c) => c.render(part))
        .request("/"),
  ],
])("a part that comes later in %s has its assets, from the page's address", async (_, respond) => {
  const Slow = async () => jsx("p", null, await new Promise((resolve) => setTimeout(resolve, 5, Icon("check"))));
  const response = await respond(jsx(Suspense, { fallback: "…" }, jsx(Slow)));
  expect([...new Set(filesIn(await response.text()))]).toEqual([
    "/assets/bulma@1.0.4/css/bulma.min.css",
    "/assets/bulmakit/kit.css",
    "/assets/fontawesome-free@7.3.1/css/all.min.css",
  ]);
});

it("text stays text, and a comment that looks like a block stays where it is", async () => {
  expect(await sent(html`<a title="${fragment('" onclick="go()')}"></a>`)).toBe(
    '<a title="&quot; onclick=&quot;go()"></a>',
  );
  const forged = "<!--bk a--><script></script><!--/bk a-->";
  expect(partsOf(await sent(Page(null, Box(raw(forged)))))[1]).toContain(forged);
});

it("a document, and a node outside Hono, are what they were", async () => {
  const [page, field] = [Document(Field("Name", Input())), Field("Name", Input())];
  expect([await sent(html`${page}`), await sent(page)]).toEqual([render(page), render(page)]);
  await sent(jsx("p", null, field));
  expect(`${field}`).toBe(render(field));
});
