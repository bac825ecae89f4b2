import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import {
  AssetsFor,
  Author,
  Body,
  Box,
  Canonical,
  component,
  createContext,
  CssPath,
  Description,
  Document,
  el,
  errorBoundary,
  Head,
  Html,
  Icon,
  JsonLd,
  Language,
  LocalAssets,
  Modal,
  OpenGraph,
  PageTitle,
  provide,
  raw,
  render,
  renderAsync,
  renderStream,
  scopedCss,
  Script,
  Stylesheet,
  template,
} from "bulmakit";
import { body, div, head, link, meta, p, title } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import { chunksOf, gate, settle, streamText } from "../../support/async.js";
import { useBrowser } from "../../support/browser.js";
import { findAll, textOf } from "../../support/dom.js";

const { show } = useBrowser();

/** A document's markup, with the kit's two stylesheets cut out. */
const bare = (html) =>
  html.replace(/\s*<link rel="stylesheet" href="[^"]*bulma[^>]*>/g, "").replace(/\s*<style>.*?<\/style>/s, "");
const START = '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">';
const headOf = (...items) => /<head>(.*)<\/head>/s.exec(bare(render(Document(...items))))[1].replace(START, "");
const links = (html) => findAll(html, "link").map(({ attributes }) => attributes.href);

describe("a document", () => {
  it("writes the frame, and gives everything else to the body", () => {
    expect(bare(render(Document({ class: "a" }, p("x"), Language("en"))))).toBe(
      `<!DOCTYPE html><html lang="en"><head>${START}</head><body class="a"><p>x</p></body></html>`,
    );
  });

  it("is indented when pretty", () => {
    expect(bare(render(Document(PageTitle("T"), div(p("x"))), { pretty: true }))).toBe(`<!DOCTYPE html>
<html>
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>T</title>
  </head>
  <body>
    <div>
      <p>x</p>
    </div>
  </body>
</html>`);
  });

  it("merges in a head and a body given to it", () => {
    expect(bare(render(Document(head(title("T")), body({ id: "b" }, "x"))))).toContain(
      '<title>T</title></head><body id="b">x</body>',
    );
  });

  it("can be cloned, extended and prepared", () => {
    const layout = Document(PageTitle("Layout"), { "data-url": (scope) => scope.url }, Icon("house"));
    const page = layout.clone().with(PageTitle("Page"));
    expect(render(page.prepare(), { url: "/a", nonce: "n" })).toBe(render(page, { url: "/a", nonce: "n" }));
    expect([render(layout), render(page)].map((html) => findAll(html, "title").map(textOf))).toEqual([
      ["Layout"],
      ["Page"],
    ]);
  });

  it("cannot be inside another", () => {
    expect(() => render(Document(div(Document())))).toThrow("A Document cannot be inside another");
  });
});

describe("head entries", () => {
  it("arrive from any depth, and the last title wins", () => {
    const Name = createContext("");
    const Deep = template((bind) => Box(PageTitle(bind(String), (scope) => scope.get(Name))));
    expect(
      headOf(
        p("nav"),
        PageTitle("Layout"),
        div(() => provide(Name, "!", Deep("<Page>")).prepare()),
      ),
    ).toBe("<title>&lt;Page&gt;!</title>");
  });

  it("have helpers", () => {
    const og = OpenGraph({ title: "T", image: ["/a.png", "/b.png"], url: undefined });
    expect(
      headOf(
        Description("D"),
        Author("A"),
        Canonical("/c"),
        og,
        JsonLd({ a: "<" }),
        Script("/s.js"),
        Script("/m.js", { type: "module" }),
      ),
    ).toBe(
      '<meta name="description" content="D"><meta name="author" content="A"><link rel="canonical" href="/c">' +
        '<meta property="og:title" content="T"><meta property="og:image" content="/a.png"><meta property="og:image" content="/b.png">' +
        '<script type="application/ld+json">{"a":"\\u003c"}</script><script src="/s.js" defer></script><script src="/m.js" type="module"></script>',
    );
  });

  it("appear once", () => {
    const icon = Head(link({ rel: "icon", href: "/i" }));
    expect(
      headOf(
        Stylesheet("/a.css"),
        icon,
        Description("1"),
        div(icon, Head(link({ href: "/a.css", rel: "stylesheet" })), Description("2")),
      ),
    ).toBe('<meta name="description" content="2"><link href="/a.css" rel="stylesheet"><link rel="icon" href="/i">');
  });

  it("can replace the viewport, and leave the charset first", () => {
    expect(headOf(Head(meta({ name: "viewport", content: "x" })))).toBe(
      '<meta charset="utf-8"><meta name="viewport" content="x">',
    );
  });

  it("can mark html and body", () => {
    expect(render(Document({ class: "a" }, div(Html({ dir: () => "rtl" }), Body({ class: "b" }))))).toMatch(
      /<html dir="rtl">.*<body class="a b">/s,
    );
    expect(() => Body("x")).toThrow("Body() takes only attributes and modifiers");
  });

  it("are dropped with the content that a boundary replaces", () => {
    expect(
      headOf(
        errorBoundary("no", PageTitle("Lost"), () => {
          throw new Error("x");
        }),
      ),
    ).toBe("");
  });

  it("refuse loose text", () => {
    expect(() => Head("x")).toThrow("Head() cannot take text");
  });

  it("are not written without a document", () => {
    expect(render(p(PageTitle("T"), Language("en"), Stylesheet("/a.css"), "x"))).toBe("<p>x</p>");
  });

  it("arrive from promises in renderAsync", async () => {
    const html = await renderAsync(Document(PageTitle("Layout"), async () => [PageTitle("Page"), Icon("house")]));
    expect(html).toBe(render(Document(PageTitle("Page"), Icon("house"))));
  });
});

describe("assets", () => {
  it("come from a CDN, pinned to the installed versions, with their hashes", () => {
    const found = findAll(render(Document(Icon("house"), Icon("star"))), "link").map(({ attributes }) => attributes);
    expect(found).toEqual(
      [
        ["bulma", "css/bulma.min.css"],
        ["@fortawesome/fontawesome-free", "css/all.min.css"],
      ].map(([name, file]) => ({
        rel: "stylesheet",
        href: `https://cdn.jsdelivr.net/npm/${name}@${JSON.parse(readFileSync(`node_modules/${name}/package.json`)).version}/${file}`,
        integrity: `sha384-${createHash("sha384")
          .update(readFileSync(`node_modules/${name}/${file}`))
          .digest("base64")}`,
        crossorigin: "anonymous",
      })),
    );
  });

  it("are included only if used, or asked for ahead", () => {
    expect(links(render(Document()))).toHaveLength(1);
    const html = render(Document(AssetsFor(Icon("house"), PageTitle("No"))));
    expect([links(html).length, findAll(html, "title"), findAll(html, "body")[0].children]).toEqual([2, [], []]);
  });

  it("can be local, with an app's own after them", () => {
    expect(links(render(Document(Stylesheet("/app.css"), Icon("house"), LocalAssets("/static/"))))).toEqual([
      "/static/bulma@1.0.4/css/bulma.min.css",
      expect.stringMatching(/^\/static\/bulmakit\/kit\.\w+\.css$/),
      "/static/fontawesome-free@7.3.1/css/all.min.css",
      "/app.css",
    ]);
  });

  it("can have Bulma swapped", () => {
    expect(findAll(render(Document(CssPath("/my.css"))), "link").map(({ attributes }) => attributes)).toEqual([
      { rel: "stylesheet", href: "/my.css" },
    ]);
  });

  it("can be required by a user's component", () => {
    const Chart = component("div.chart", { requires: [Script("/chart.js")] });
    expect(headOf(Chart(), Chart().prepare())).toBe('<script src="/chart.js" defer></script>');
  });

  it("get the nonce", () => {
    const html = render(Document(Script("/a.js"), p(scopedCss("top:0"))), { nonce: "n" });
    expect(
      ["link", "style", "script"].flatMap((tag) => findAll(html, tag).map(({ attributes }) => attributes.nonce)),
    ).toEqual(["n", "n", "n", "n"]);
  });

  it("work offline under a strict policy", async () => {
    const page = await show(Box(Icon("house")));
    await page.evaluate(() => document.fonts.ready);
    expect(await page.evaluate(() => [...document.fonts].filter((font) => font.status === "loaded").length)).toBe(1);
    expect(await page.$eval(".box", (box) => getComputedStyle(box).padding)).toBe("20px");
  });
});

describe("scopedCss", () => {
  it("adds a class, and includes its rules once", () => {
    const html = render(Document(p(scopedCss("top:0")), p(scopedCss("top:0")).prepare(), p(scopedCss("top:1px"))));
    const [first, second, third] = findAll(html, "p").map(({ attributes }) => attributes.class);
    expect(second).toBe(first);
    expect(findAll(html, "style").slice(1).map(textOf)).toEqual([`.${first}{top:0}`, `.${third}{top:1px}`]);
  });

  it("styles only its element", async () => {
    const page = await show([p(scopedCss('color: red; &::after { content: "</style>" }')), p()], { bypassCSP: true });
    const seen = await page.$$eval("p", (all) =>
      all.map((p) => [getComputedStyle(p).color === "rgb(255, 0, 0)", getComputedStyle(p, "::after").content]),
    );
    expect(seen).toEqual([
      [true, '"</style>"'],
      [false, "none"],
    ]);
  });

  it.each(["} body { top: 0", "a {", 'content: "a', "/* a"])("refuses %j", (css) => {
    expect(() => scopedCss(css)).toThrow("unmatched");
  });
});

describe("in a stream", () => {
  const needs = [Stylesheet("/late.css"), Body({ lang: "de" })];
  const LATE = '<link rel="stylesheet" href="/late.css"><body lang="de">';
  const late = async (content) =>
    (await streamText(renderStream(Document(settle().then(() => content))))).replace(/.*?<body>|<\/body>.*/g, "");

  it.each(["template", "noscript", "svg", "math", "select", "iframe"])(
    "writes what is first needed inside <%s> after it, where it counts",
    async (tag) => {
      const expected = `<${tag}><option>a</option></${tag}>${LATE}b`;
      const inside = (content) => el(tag, el("option", "a", content));
      expect(await late([inside(needs), "b", needs[0]])).toBe(expected);
      expect(await late([inside(needs).prepare(), "b"])).toBe(expected);
      expect(
        await late([
          inside(
            settle()
              .then(settle)
              .then(() => needs),
          ),
          "b",
        ]),
      ).toBe(expected);
    },
  );

  it("waits for the outermost of those", async () => {
    expect(await late(el("template", el("svg", needs)))).toBe(`<template><svg></svg></template>${LATE}`);
  });

  it("still writes a repeated noscript in the head once", () => {
    const entry = () => Head(el("noscript", el("link[rel=stylesheet][href=/a.css]"))).prepare();
    expect(render(Document(entry(), entry())).match(/<noscript>/g)).toHaveLength(1);
  });

  it("the head goes first, and a later asset just before its first use", async () => {
    const slow = gate();
    const next = chunksOf(
      renderStream(Document(LocalAssets("/a"), div(slow.promise), Stylesheet("/known.css"), Language("en"))),
    );
    expect(await next()).toMatch(/^<!DOCTYPE html><html lang="en">.*known\.css"><\/head><body><div>$/s);
    slow.resolve([Icon("house"), Icon("star"), Stylesheet("/known.css")]);
    expect(await next()).toBe(
      '<span class="icon" aria-hidden="true"><link rel="stylesheet" href="/a/fontawesome-free@7.3.1/css/all.min.css"><i class="fa-solid fa-house"></i></span>' +
        '<span class="icon" aria-hidden="true"><i class="fa-solid fa-star"></i></span></div></body></html>',
    );
  });

  it("the head waits for a title that is itself a promise", async () => {
    const next = chunksOf(renderStream(Document(p("a"), PageTitle(Promise.resolve("Late")), gate().promise)));
    expect(await next()).toMatch(/<title>Late<\/title>.*<body><p>a<\/p>$/s);
  });
});

it("includes the rules of scopedCss on the body", () => {
  expect(findAll(render(Document(div(Body(scopedCss("top:0"))))), "style").map(textOf)[1]).toContain("{top:0}");
});

describe("the kit's own CSS, written into a page", () => {
  const cssOf = (html) => html.match(/(?<=<style>).*?(?=<\/style>)/gs).join("");
  const rulesIn = (html) =>
    [".notification:has(", "dialog:where(.modal){", ".navbar{"].filter((rule) => cssOf(html).includes(rule));

  it("is only what the page can use", () => {
    expect(cssOf(render(Document(p("One paragraph")))).length).toBeLessThan(500);
    expect(rulesIn(render(Document(Modal("x").prepare())))).toEqual(["dialog:where(.modal){"]);
    expect(rulesIn(render(Document(raw("<div class=notification><a class='delete'>"))))).toEqual([
      ".notification:has(",
    ]);
  });

  it("is all of it where a script of the app's, or the rest of a stream, could bring more", async () => {
    const late = new Promise((resolve) => setTimeout(resolve, 5, "late"));
    const streamed = await new Response(renderStream(Document(late))).text();
    expect([rulesIn(render(Document(Script("/app.js")))).length, rulesIn(streamed).length]).toEqual([3, 3]);
  });
});
