import { Box, Button, Card, CardHeader, Columns, Document, Icon, render, scopedCss, TableRow } from "bulmakit";
import { b, option, td } from "bulmakit/html";
import { createRegistry, html } from "bulmakit/markup";
import { expect, it } from "vitest";

const kit = () =>
  createRegistry("ui")
    .define("ui-box", Box)
    .define("ui-button", Button)
    .define("ui-columns", Columns)
    .define("ui-row", TableRow)
    .define("ui-card", ({ title, ...rest }, ...children) => Card(rest, CardHeader(title), children))
    .define("ui-stat", ({ value }) => b(value))
    .define("ui-cell", ({ value }) => td(value))
    .define("ui-option", ({ value }) => option(value))
    .define("ui-icon", ({ name }) => Icon(name, scopedCss("color: red")));

it("renders a tag with its attributes and children", () => {
  expect(render(kit().html`<ui-card title="Sales" id=${"s"} class="a ${"b"}">Up ${"<3"}</ui-card>`)).toBe(
    '<div class="card a b" id="s"><header class="card-header"><p class="card-header-title">Sales</p></header>' +
      '<div class="card-content">Up &lt;3</div></div>',
  );
});

it("closes a self-closing tag, wherever it stands", () => {
  const ui = kit();
  expect(render(ui.html`<p><ui-stat value="3"/> of <ui-stat value=${4}/></p>`)).toBe("<p><b>3</b> of <b>4</b></p>");
  expect(render(ui.html`<table><tr><ui-cell value="1"/><td>2</td></tr><ui-row><td>3</td></ui-row></table>`)).toBe(
    "<table><tbody><tr><td>1</td><td>2</td></tr><tr><td>3</td></tr></tbody></table>",
  );
  expect(render(ui.html`<select><ui-option value="a"/></select>`)).toBe("<select><option>a</option></select>");
  expect(render(ui.html`<svg><ui-stat value="a"/><path/></svg>`)).toBe("<svg><b>a</b><path></path></svg>");
});

it("passes any value on as it is", () => {
  const ui = createRegistry("x-").define("x-sum", ({ of, rounded }) => `${of.reduce((a, b) => a + b)} ${rounded}`);
  expect(render(ui.html`<x-sum of=${[1, 2]} rounded />`)).toBe("3 true");
});

it("takes indentation and comments for no children, and keeps the space between words", () => {
  const ui = kit();
  const columns = ui.html`
    <ui-columns>
      <!-- two -->
      <ui-button>a</ui-button>
      ${Button("b")}
    </ui-columns>`;
  expect(render(columns)).toBe(render(Columns(Button("a"), Button("b"))));
  expect(render(ui.html`<ui-box>\n<b>a</b>\n<i>b</i>\n${"c"}\n</ui-box>`)).toBe(
    '<div class="box"><b>a</b>\n<i>b</i>\nc</div>',
  );
});

it("trusts literal attributes, and no values", () => {
  const ui = kit();
  expect(render(ui.html`<ui-button onclick="go()" href=${"javascript:x"}/>`)).toBe(
    '<a class="button" onclick="go()" href="about:invalid"></a>',
  );
  expect(() => ui.html`<ui-button onclick=${"go()"}/>`).toThrow("trusted()");
  expect(render(ui.html`<p>${"<ui-stat/>"}</p>`)).toBe("<p>&lt;ui-stat/&gt;</p>");
});

it("renders a string, as from a file, and brings the assets of its components", () => {
  const ui = kit();
  const fragment = render(Document(ui.raw('\ufeff<UI-BOX><ui-icon name="house"/></UI-BOX>\r\n')));
  const page = render(ui.raw('<!doctype html><body><ui-box><ui-icon name="house"/></ui-box></body>'));
  expect(fragment).toBe(page);
  expect(page).toMatch(/fontawesome.*color: red.*<\/head><body><div class="box"><span class="icon/s);
  expect(() => ui.raw(Buffer.from("a"))).toThrow('read a file as "utf8"');
});

it("shares nothing with other registries", () => {
  const draw = (tag) => render(tag`<ui-stat value="1"></ui-stat>`);
  expect([draw(kit().html), draw(createRegistry("ui").define("ui-stat", () => "other").html), draw(html)]).toEqual([
    "<b>1</b>",
    "other",
    '<ui-stat value="1"></ui-stat>',
  ]);
});

it("allows recursion that ends, and names a loop that does not", () => {
  const ui = createRegistry("ui")
    .define("ui-count", ({ n }) => (n === 0 ? "" : ui.html`${n}<ui-count n=${n - 1}/>`))
    .define("ui-a", () => ui.html`<div><ui-b/></div>`)
    .define("ui-b", () => ui.raw("<ui-a/>"))
    .define("ui-late", () => () => ui.html`<ui-late/>`);
  expect(() => ui.html`<ui-a/>`).toThrow("more than 200 levels deep: <ui-a> > <ui-b> > <ui-a>.");
  expect(() => render(ui.html`<ui-late/>`)).toThrow("is inside itself");
  expect(render(ui.html`<ui-count n=${3}/>`)).toBe("321");
});

it.each([
  [() => createRegistry("UI"), '"UI" is no prefix for tags'],
  [() => createRegistry(), "is no prefix for tags"],
  [() => kit().define("card", Box), '"card" is no tag name for this registry. Write it in lower case, like "ui-card".'],
  [() => kit().define("ui-Card", Box), "is no tag name"],
  [() => kit().define("ui-", Box), "is no tag name"],
  [() => kit().define("ui-box", Box), "<ui-box> is already defined"],
  [() => kit().define("ui-x", Box()), 'define("ui-x") cannot take an Element'],
  [() => kit().html`<ui-crad/>`, "<ui-crad> is not defined in this registry. Its tags are: ui-box, ui-button,"],
  [() => kit().raw("<div><ui-box></div>"), "<ui-box> has no end tag"],
  [() => kit().raw("<ui-box><ui-card></ui-box>"), "</ui-box> comes before the end tag of <ui-card>"],
  [() => kit().raw("</ui-box>"), "</ui-box> has no start tag"],
  [() => kit().raw("<div>".repeat(600)), "nested deeper than 512 levels"],
])("refuses %s", (make, message) => {
  expect(make).toThrow(message);
});
