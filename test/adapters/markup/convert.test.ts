import { render } from "bulmakit";
import { convert } from "bulmakit/markup";
import { describe, expect, it, vi } from "vitest";
import { Element } from "../../../core/index.js";
import { PAGE } from "./page.js";
import { runModule } from "./run-module.js";

function converted(input) {
  const warnings = [];
  const code = convert(input, { onWarning: (message) => warnings.push(message) });
  return { code, warnings, html: render(runModule(code)) };
}

/** The default export, on one line. */
function expression(input) {
  const { code, warnings } = converted(input);
  expect(warnings.join()).not.toContain("differs");
  return code
    .replace(/^[^]*export default |;\n$/g, "")
    .replace(/,\n *\)/g, ")")
    .replace(/\(\n */g, "(")
    .replace(/\n */g, " ");
}

describe("code", () => {
  it("writes a page as a Document", () => {
    const { code, warnings } = converted(PAGE);
    expect(warnings).toEqual([expect.stringContaining("1 linked script")]);
    expect(code)
      .toBe(`import { CssPath, Description, Document, has, Head, Html, Language, PageTitle, Script, Section, Title } from "bulmakit";
import { li, link, pre, ul } from "bulmakit/html";

export default Document(
  Language("fr"),
  Html(has("navbar-fixed-top")),
  PageTitle("Café"),
  Description("Menu"),
  CssPath("/css/bulma.min.css"),
  Head(link({ rel: "icon", href: "/icon.svg" })),
  Script("/app.js"),
  // Prices
  Section(
    Title(1, "“Crème” – 3 €"),
    ul(li("One"), li("Two")),
    pre(\`a
  b\`),
  ),
);
`);
  });

  it.each([
    [
      '<div class="box mt-2 has-text-centered is-italic own">a</div>',
      'Box(is("italic"), has("text-centered"), spacing("mt-2"), { class: "own" }, "a")',
    ],
    [
      '<div class="tile is-ancestor"><p class="heading">a</p></div>',
      'div({ class: "tile is-ancestor" }, p({ class: "heading" }, "a"))',
    ],
    [
      '<a class="button is-info is-danger" href="/">a</a>',
      'Button(is("info"), { class: "is-danger", href: "/" }, "a")',
    ],
    ['<form><button class="button">a</button></form>', 'form(Button({ type: null }, "a"))'],
    ['<div class="buttons are-small">\n<button class="button">a</button>\n</div>', 'Buttons(is("small"), Button("a"))'],
    ['<div class="box" @click="go" x-data>a</div>', 'Box({ "x-data": "" }, anyAttributes({ "@click": "go" }), "a")'],
    ['<p colour="red">a</p>', 'el("p", { colour: "red" }, "a")'],
    ['<h3 class="title is-5">a</h3>', 'Title(3, is("5"), "a")'],
    ['<h1 class="title">a</h1>', 'Title(null, asTag("h1"), "a")'],
    ['<span class="icon"><i class="fa-solid fa-house"></i></span>', 'Icon("house")'],
    ['<span class="icon"><i class="fa-regular fa-bell"></i></span>', 'Icon(fa("bell", { style: "regular" }))'],
    ['<span class="icon"><i class="fas fa-home"></i></span>', 'Icon(i({ class: "fas fa-home" }))'],
    ['<div class="columns"><div class="column">a</div><div class="column">b</div></div>', 'Columns("a", "b")'],
    [
      '<div class="columns"><div class="column is-4">a</div><div class="column">b</div></div>',
      'Columns(Column(is("4"), "a"), Column("b"))',
    ],
    [
      '<div class="card"><header class="card-header"><p class="card-header-title">a</p></header><div class="card-content">b</div></div>',
      'Card(CardHeader("a"), "b")',
    ],
    ['<div class="card"><p>a</p></div>', 'Card(asIs(), p("a"))'],
    [
      '<div class="field"><label class="label">a</label><div class="control"><input class="input" type="text"></div></div>',
      'Field("a", Input())',
    ],
    ['<input class="input">', "Input({ type: null })"],
    [
      '<label class="radio"><input type="radio" name="a" checked> b</label>',
      'Radio({ name: "a", checked: true }, "b")',
    ],
    [
      '<div class="select" id="a"><select name="b"><option>c</select></div>',
      'Select({ name: "b" }, part("root", { id: "a" }), "c")',
    ],
    [
      '<figure class="image is-64x64"><img class="is-rounded" src="a.png" alt="b"></figure>',
      'Image("a.png", is("64x64", "rounded"), { alt: "b" })',
    ],
    ['<progress class="progress" value="3" max="8"></progress>', "Progress(3, 8)"],
    [
      '<table class="table"><thead><tr><th>a<th>b<tbody><tr><td>1<td>2</table>',
      'Table(TableHead("a", "b"), TableRow("1", "2"))',
    ],
    [
      '<aside class="menu"><p class="menu-label">a</p><ul class="menu-list"><li><a href="/">b</a></ul></aside>',
      'Menu("a", MenuLink("/", "b"))',
    ],
    ["<tr><td>a</td></tr>", 'tr(td("a"))'],
    ['<circle r="1"/>', 'circle({ r: "1" })'],
    ["<p>👩‍🔧&nbsp;</p>", 'p("👩‍🔧\\u00a0")'],
    ["just text", 'fragment("just text")'],
  ])("writes %s", (input, expected) => {
    expect(expression(input)).toBe(expected);
  });

  it("keeps a page's own Font Awesome as the only one", () => {
    const { code, html } = converted(
      '<head><link rel="stylesheet" href="/font-awesome.css"></head><span class="icon"><i class="fa-solid fa-house">',
    );
    expect(code).toContain('i({ class: "fa-solid fa-house" })');
    expect(html).not.toContain("fontawesome-free");
  });

  it("leaves as is only what would change the page from afar", () => {
    const navbar = '<nav class="navbar is-fixed-top"></nav><div class="columns"><div class="column">a</div></div>';
    expect(expression(`<body>${navbar}`)).toBe('Document(Navbar(asIs(), is("fixed-top")), Columns("a"))');
    expect(expression(`<body class="has-navbar-fixed-top">${navbar}`)).toContain('Navbar(is("fixed-top"))');
  });

  it("notices a change deeper than a trial looks", () => {
    const link = '<a><span class="icon"><i></i></span>a</a>';
    const { code, warnings, html } = converted(`<ul class="menu-list"><li>${"<ul><li>".repeat(5)}${link}`);
    expect([warnings, code.includes("asIs()"), html.includes("icon-text")]).toEqual([[], true, false]);
  });
});

describe("what is kept", () => {
  it.each([
    ["<p> a\n <b> b </b> <i>c</i> </p>\n<p>d<br> e</p>", "<p>a <b>b </b><i>c</i></p><p>d<br>e</p>"],
    ["<p>a <!-- note --> b&nbsp;</p>", "<p>a b\u00a0</p>"],
    ["<div>a <div hidden> b </div> c</div>", "<div>a <div hidden>b</div>c</div>"],
    ["<style>li{display:inline}</style><ul><li>a</li> <li>b</li></ul>"],
    ['<style>.a{white-space:pre}</style><p class="a"> a  b</p>'],
    ["<pre>\n\n a\t`${b}` \\</pre><textarea>\n\n a </textarea>"],
    ['<p style="height: 1vh; height: 1dvh;">a</p>'],
    ['<input disabled="disabled" __proto__="a">'],
    ['<script type="text/x"><style>a</style><!-- <script></script> --></script>'],
    ['<noscript><img src="a.png"></noscript><iframe><b>a & b</b></iframe><template><tr><td>a</td></tr></template>'],
    ["<!--[if IE]><script></script><![endif]--><p>a</p>"],
    ['<div "="" a="1"><p>a</p></div><a@b.c></a@b.c>'],
    [
      '<select value="b"><option>a</option></select><textarea value="a">b</textarea>',
      '<select value="b"><option>a</option></select><textarea value="a">\nb</textarea>',
    ],
    ['<svg viewBox="0 0 1 1"><style>a&gt;b{}</style><use xlink:href="#a"></use></svg>'],
  ])("%j", (input, expected = input) => {
    const { html, warnings } = converted(input);
    expect(html).toBe(expected);
    expect(warnings.join()).not.toContain("differs");
  });

  it("keeps entries of which a Document would write only the last", () => {
    const { html } = converted("<head><title>a</title><title>b</title><noscript><img src=p></noscript></head>");
    expect(html).toMatch(/<title>a<\/title>.*<title>b<\/title><noscript><img src="p"><\/noscript><\/head>/s);
  });
});

describe("warnings", () => {
  it("passes code on as trusted", () => {
    const input =
      '<a href="javascript:;" onclick="go()" style="top: 0">a</a><style>a>b{}</style><script>go("<b>")</script>';
    const { code, html, warnings } = converted(input);
    expect([html, code.match(/trusted\(/g).length]).toEqual([input, 5]);
    expect(warnings).toEqual([
      "Passed on as trusted, with no check: 1 URL, 1 inline handler, 1 inline style, 1 style sheet, 1 script. Read them before you use the result.",
    ]);
  });

  it.each([
    ['<script src="a.js"></script>', "1 linked script"],
    ['<nav class="navbar"></nav><script>toggle()</script>', "Remove any code of the page's own"],
    ["<div><td>a</td></div>", "were left out: <td>"],
    ["<table><form><tr><td><input>", "holds none of its controls"],
    ['<head><link rel="stylesheet" href="site.css">', "change it to CssPath()"],
    [
      '<head><link rel="stylesheet" href="reset.css"><link rel="stylesheet" href="bulma.css">',
      "now comes before all others",
    ],
    ["<head><meta name=a><meta name=a>", "repeats an entry"],
    ["<div class=a><plaintext>b", "The result differs from the input at <plaintext>"],
  ])("%s", (input, message) => {
    expect(converted(input).warnings.join()).toContain(message);
  });

  it("go to the console unless they are taken", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    convert("<script>go()</script>");
    expect(warn).toHaveBeenCalledOnce();
    warn.mockRestore();
  });
});

describe("files as people save them", () => {
  const western = (text) =>
    Buffer.from(
      text.replace(/[“”–€]/g, (found) => "\x93\x94\x96\x80"["“”–€".indexOf(found)]),
      "latin1",
    );
  const wide = (text) => Buffer.from(text, "utf16le");
  const declaring = (meta) => PAGE.replace('<meta charset="utf-8">', meta);

  it.each([
    ["UTF-8", Buffer.from(PAGE)],
    ["a byte-order mark", Buffer.from(`\ufeff${PAGE}`)],
    ["a byte-order mark in a string", `\ufeff${PAGE}`],
    ["UTF-16LE", wide(`\ufeff${PAGE}`)],
    ["UTF-16BE", wide(`\ufeff${PAGE}`).swap16()],
    ["UTF-16 with no mark", wide(PAGE)],
    ["Windows-1252, undeclared", western(declaring(""))],
    ["Windows-1252, declared as UTF-8", western(PAGE)],
    [
      "Windows-1252, declared as Latin-1",
      western(declaring('<meta http-equiv="Content-Type" content="text/html; charset=ISO-8859-1">')),
    ],
    ["UTF-8, declared as Latin-1", Buffer.from(declaring("<meta charset=latin1>"))],
    ["CRLF", PAGE.replaceAll("\n", "\r\n")],
    ["upper-case tags", PAGE.replace(/<\/?\w+| \w+=/g, (name) => name.toUpperCase())],
    ["unquoted attributes", PAGE.replace(/="([^" =]+)"/g, "=$1")],
    ["missing end tags", PAGE.replace(/<\/(li|section|head|body|html)>/g, "")],
    ["an XML declaration", `<?xml version="1.0"?>\n${PAGE}`],
  ])("%s", (_, input) => {
    expect(converted(input).code).toBe(converted(PAGE).code);
  });

  it.each([
    ["shift_jis", [0x93, 0xfa, 0x96, 0x7b], "日本"],
    ["koi8-r", [0xc4, 0xc1], "да"],
  ])("reads %s where it is declared, however late", (charset, bytes, text) => {
    for (const before of ["", " ".repeat(2000)]) {
      const start = Buffer.from(`${before}<meta charset=${charset}><p>`);
      expect(converted(Buffer.concat([start, Buffer.from(bytes)])).html).toBe(`<p>${text}</p>`);
    }
  });

  it("says when it had to guess", () => {
    expect(converted(western("<p>é")).warnings.join()).toContain("read as Windows-1252");
  });

  it.each([
    ["nothing", " \n", "The input is empty."],
    ["only a mark", Buffer.from("\ufeff"), "The input is empty."],
    ["a picture", Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "latin1"), "The input is binary"],
    ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x3c, 0, 0, 0]), "UTF-32"],
    [
      "mixed encodings",
      Buffer.concat([Buffer.from("<meta charset=utf-8>é\n"), western("é")]),
      "Line 2 is not valid UTF-8",
    ],
    [
      "mixed encodings, undeclared",
      Buffer.concat([Buffer.from("<p>Café, thé\n"), western("é")]),
      "Line 2 is not valid UTF-8",
    ],
    ["too much", Buffer.alloc(16 * 1024 * 1024 + 1, "a"), "over 16 MB"],
    ["endless nesting", "<div>".repeat(1_000_000), "nested deeper than 512 levels"],
    ["one level too many", "<div>".repeat(513), "nested deeper than 512 levels"],
    [
      "endless attributes",
      `<p ${Array.from({ length: 1001 }, (_, index) => `a${index}`).join(" ")}>`,
      "more than 1000 attributes",
    ],
    [
      "tags that reopen without end",
      `<p>${Array.from({ length: 400 }, (_, index) => `<b id=${index}>`).join("")}${"<p>a".repeat(1000)}`,
      "too many tags open",
    ],
    ["a frameset", "<html><frameset></frameset>", "frameset"],
    ["no text", undefined, "Give it a string or bytes."],
  ])("refuses %s", (_, input, message) => {
    expect(() => convert(input)).toThrow(message);
  });
});

describe("size", () => {
  it.each(["div", 'div class="field"', 'div class="card"', 'div class="tabs"'])(
    "takes <%s> nested to the limit",
    (tag) => {
      const { html, warnings } = converted(`<${tag}>`.repeat(512));
      expect([html.match(/<div/g).length, warnings]).toEqual([512, []]);
    },
  );

  it("takes more children than a call can have arguments", () => {
    expect(converted("<br>".repeat(70_000)).html).toBe("<br>".repeat(70_000));
  });

  it("renders each element a bounded number of times, however deep", () => {
    const writes = (depth) => {
      const spy = vi.spyOn(Element.prototype, "_write");
      convert('<div class="columns"><div class="column">'.repeat(depth));
      const count = spy.mock.calls.length;
      spy.mockRestore();
      return count;
    };
    expect(writes(200) / writes(50)).toBeLessThan(4.5);
  });
});
