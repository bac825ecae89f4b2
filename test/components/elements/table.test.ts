import {
  comment,
  createContext,
  each,
  errorBoundary,
  is,
  part,
  provide,
  raw,
  render,
  renderAsync,
  Table,
  TableBody,
  TableContainer,
  TableFoot,
  TableHead,
  TableRow,
  template,
  withId,
} from "bulmakit";
import { caption, td, th, tr } from "bulmakit/html";
import { expect, it } from "vitest";

const inner = (html) => html.replace(/^<table class="table">|<\/table>$/g, "").replaceAll(' scope="col"', "");

it("sends rows to their sections, and makes cells by section", () => {
  expect(
    render(
      Table(TableFoot("F"), TableRow(is("selected"), th("a"), 1), tr("b", td(2)), TableHead("H", td()), caption("C")),
    ),
  ).toBe(
    '<table class="table"><caption>C</caption><thead><tr><th scope="col">H</th><td></td></tr></thead>' +
      '<tbody><tr class="is-selected"><th>a</th><td>1</td></tr><tr><td>b</td><td>2</td></tr></tbody><tfoot><tr><td>F</td></tr></tfoot></table>',
  );
});

it("keeps a column for an empty value", () => {
  expect(render(TableRow("a", "", () => "", "b"))).toBe("<tr><td>a</td><td></td><td></td><td>b</td></tr>");
  expect(render(TableHead("", "b"))).toBe('<thead><tr><th scope="col"></th><th scope="col">b</th></tr></thead>');
});

it("keeps a column for a hole that gives nothing", () => {
  const Row = template((bind) =>
    TableRow(
      bind((o) => o.note),
      "b",
    ),
  );
  expect(render(Row({ note: null }))).toBe("<tr><td></td><td>b</td></tr>");
});

it("makes one head of several", () => {
  expect(inner(render(Table(TableHead("A"), TableHead(TableRow("B")))))).toBe(
    "<thead><tr><th>A</th></tr><tr><th>B</th></tr></thead>",
  );
});

it("takes templates, functions and async iterables as rows", async () => {
  const Row = template((bind) => tr(td(bind(String))));
  const later = async function* () {
    yield* ["c", "d"];
  };
  const table = Table(
    TableHead(
      () => "A",
      () => "B",
    ),
    Row("a"),
    () => TableRow("b"),
    each(later(), Row),
    part("body", { id: "rows" }),
  );
  expect(inner(await renderAsync(table))).toBe(
    '<thead><tr><th>A</th><th>B</th></tr></thead><tbody id="rows"><tr><td>a</td></tr><tr><td>b</td></tr><tr><td>c</td></tr><tr><td>d</td></tr></tbody>',
  );
});

it("writes only the sections that are used", () => {
  expect(inner(render(Table()))).toBe("");
  expect(inner(render(Table(TableBody("a", "b"), TableBody())))).toBe(
    "<tbody><tr><td>a</td><td>b</td></tr></tbody><tbody></tbody>",
  );
});

it("scrolls in a container that the keyboard reaches", () => {
  expect(render(TableContainer({ "aria-label": "Orders" }))).toBe(
    '<div class="table-container" aria-label="Orders" tabindex="0" role="region"></div>',
  );
});

it("looks inside boundaries, providers and raw markup", async () => {
  const Any = createContext(0);
  const Guarded = template((bind) => errorBoundary("x", bind(TableRow)));
  const table = Table(
    errorBoundary("Failed", Promise.reject(new Error("x"))),
    provide(Any, 1, async () => tr("a")).prepare(),
    Guarded("b"),
    raw("<tr><td>c</td></tr>"),
    comment("n"),
  );
  expect(inner(await renderAsync(table))).toBe(
    "<tbody><tr><td>Failed</td></tr><tr><td>a</td></tr><tr><td>b</td></tr><tr><td>c</td></tr><!--n--></tbody>",
  );
  expect(
    render(
      TableRow(
        errorBoundary("x", td("a")),
        comment("n"),
        raw("<b>b</b>"),
        withId(() => ["c", "d"]),
      ),
    ),
  ).toBe("<tr><td>a</td><!--n--><td><b>b</b></td><td>cd</td></tr>");
});

it("tells rows from cells in a foot whose children all come later", () => {
  expect(
    render(
      TableFoot(
        () => tr("a"),
        () => tr("b"),
      ),
    ),
  ).toBe("<tfoot><tr><td>a</td></tr><tr><td>b</td></tr></tfoot>");
  expect(
    render(
      TableFoot(
        () => null,
        () => "b",
      ),
    ),
  ).toBe("<tfoot><tr><td></td><td>b</td></tr></tfoot>");
});
