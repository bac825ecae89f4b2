import { provide, render, renderAsync, Words } from "bulmakit";
import {
  applyTableQuery,
  csvResponse,
  DataTable,
  HiddenFields,
  Locale,
  parseTableQuery,
  readSelection,
} from "bulmakit/dashboard";
import { describe, expect, it, vi } from "vitest";
import { findAll, textOf } from "../../support/dom.js";

const spec = {
  label: "Items",
  rowKey: "id",
  pageSize: 2,
  sort: { key: "id" },
  columns: [
    { key: "name", label: "Name", sortable: true, searchable: true },
    { key: "state", label: "State", filter: { a: "Active", b: "Blocked" } },
    { key: "price", label: "Price", type: "money", currency: "EUR", sortable: true },
  ],
};
const rows = [
  { id: 1, name: "Item 10", state: "a", price: "9.5" },
  { id: 2, name: "Café", state: "b", price: null },
  { id: 3, name: "item 9", state: "a", price: 100 },
];
const cells = (html) =>
  findAll(html, "td")
    .filter(({ attributes }) => attributes["data-label"])
    .map(textOf);
const names = (html) => cells(html).filter((_, index) => index % 3 === 0);
const hrefs = (html) => findAll(html, "a").map(({ attributes }) => attributes.href);

describe("the query", () => {
  it("is read from an address", () => {
    expect(parseTableQuery(spec, "/a?q=+caf%C3%A9+&state=b&sort=-price&page=3&size=10#x")).toEqual({
      search: "café",
      filters: { state: "b" },
      sort: { key: "price", descending: true },
      page: 3,
      pageSize: 10,
      offset: 20,
    });
  });

  it.each([
    "",
    "?sort=secret&name=x",
    "?sort=state",
    "?sort=name;DROP",
    "?page=-1&size=0",
    "?page=1e3&size=NaN",
    "?page=99999999999999999999",
    "?state=constructor",
    "?%",
    "#?page=2",
    undefined,
  ])("falls back to the defaults for %j", (url) => {
    expect(parseTableQuery(spec, url)).toEqual({
      search: "",
      filters: {},
      sort: { key: "id", descending: false },
      page: 1,
      pageSize: 2,
      offset: 0,
    });
  });

  it("caps the page size and the search, and takes a prefix", () => {
    const query = parseTableQuery({ ...spec, prefix: "t-" }, `?page=2&t-size=5000&t-q=${"x".repeat(999)}`);
    expect([query.page, query.pageSize, query.search.length]).toEqual([1, 100, 200]);
  });

  it("refuses a filter that would take one of its own parameters", () => {
    expect(() => parseTableQuery({ columns: [{ key: "size", filter: ["S"] }] }, "")).toThrow(
      'The column "size" cannot have a filter',
    );
  });

  it.each([
    ["?sort=name", [2, 3, 1]],
    ["?sort=price", [1, 3, 2]],
    ["?sort=-price", [3, 1, 2]],
    ["?q=CAFE", [2]],
    ["?q=9+item&state=a", [3]],
  ])("%s is applied to an array", (url, ids) => {
    expect(applyTableQuery(spec, parseTableQuery(spec, url), rows).map(({ id }) => id)).toEqual(ids);
  });
});

describe("a table", () => {
  it("keeps its state, and others' parameters, in its links and its form", () => {
    const html = render(DataTable({ ...spec, rows, exportHref: "/export?v=1" }), {
      url: "/items?tab=x&q=e&sort=name&page=1",
    });
    expect(hrefs(html)).toEqual(
      expect.arrayContaining([
        "?tab=x&q=e&sort=-name",
        "?tab=x&q=e&sort=price",
        "?tab=x&q=e&sort=name&page=2",
        "?tab=x&sort=name",
        "/export?v=1&tab=x&q=e&sort=name&bk-filters=q",
      ]),
    );
    expect(findAll(html, "input").map(({ attributes: { name, value } }) => [name, value])).toEqual([
      ["tab", "x"],
      ["q", "e"],
    ]);
    expect(findAll(html, "th").map(({ attributes }) => attributes["aria-sort"])).toEqual([
      "ascending",
      undefined,
      undefined,
    ]);
  });

  it("shows the last page that has rows, from an array or a loader", async () => {
    expect(names(render(DataTable({ ...spec, rows }), { url: "?page=9" }))).toEqual(["item 9"]);
    const load = vi.fn(async ({ offset, pageSize }) => ({ rows: rows.slice(offset, offset + pageSize), total: 3 }));
    expect(names(await renderAsync(DataTable({ ...spec, rows: load }).prepare(), { url: "?page=3" }))).toEqual([
      "item 9",
    ]);
    expect(load.mock.calls.map(([query]) => query.page)).toEqual([3, 2]);
  });

  it("takes one page and a total, and links to the last page from beyond it", () => {
    const page = (rows, url) => render(DataTable({ ...spec, rows, total: 1200 }), { url });
    expect(page(rows.slice(0, 2), "?page=5")).toContain("9–10 of 1,200");
    expect(hrefs(page([], "?page=900"))).toEqual(["?page=600"]);
  });

  it("says why it is empty", () => {
    const empty = (rows, url) =>
      textOf(
        findAll(
          render(provide(Words, { noMatches: "Nichts" }, DataTable({ ...spec, rows, empty: "Add one." })), { url }),
          ".bk-empty",
        )[0],
      );
    expect([empty([], ""), empty(rows, "?q=zzz")]).toEqual(["Add one.", "NichtsClear filters"]);
  });

  it("formats by its locale and time zone, and leaves a bare day where it is", () => {
    const columns = [
      { key: "n", type: "number" },
      { key: "m", type: "money", currency: "EUR" },
      { key: "at", type: "datetime" },
      { key: "sql", type: "date" },
      { key: "day", type: "date" },
      { key: "bad", type: "date" },
      { key: "on" },
    ].map((column) => ({ label: "x", ...column }));
    const table = DataTable({
      label: "T",
      columns,
      rows: [
        {
          n: 1234.5,
          m: "12345678901234567.89",
          at: new Date("2030-01-01T02:00Z"),
          sql: "2030-01-01 02:00:00",
          day: "2030-01-01",
          bad: "soon",
          on: false,
        },
      ],
    });
    expect(cells(render(provide(Locale, { locale: "de-DE", timeZone: "America/New_York" }, table)))).toEqual([
      "1.234,5",
      "12.345.678.901.234.567,89\u00a0€",
      "31.12.2029, 21:00",
      "31.12.2029",
      "01.01.2030",
      "soon",
      "No",
    ]);
  });

  it("never takes a cell's data as attributes or markup", () => {
    const table = (column) =>
      render(
        DataTable({
          label: "T",
          columns: [{ key: "v", label: "V", ...column }],
          rows: [{ v: { id: "x", toString: 1 } }, { v: ["<b>", 1] }],
        }),
      );
    expect(cells(table())).toEqual(['{"id":"x","toString":1}', "<b>, 1"]);
    expect(() => table({ cell: (row) => row.v })).toThrow("got a plain object");
    expect(hrefs(table({ href: () => "javascript:x" }))).toEqual(["about:invalid", "about:invalid"]);
  });

  it("posts its state and the hidden fields with each action", () => {
    const actions = {
      rowActions: ({ id }) => [{ label: "Go", post: `/go/${id}` }],
      bulkActions: [{ label: "All", post: "/all" }],
    };
    const html = render(provide(HiddenFields, { token: "t" }, DataTable({ ...spec, ...actions, rows })), {
      url: "?state=b",
    });
    const forms = findAll(html, "form").filter(({ attributes }) => attributes.method === "post");
    expect(forms.map(({ attributes, children }) => [attributes.action, children[0].attributes.value])).toEqual([
      [undefined, "t"],
      ["/go/2?state=b", "t"],
    ]);
    expect(html).toContain('formaction="/all?state=b"');
  });

  it("names what its spec lacks", () => {
    expect(() => DataTable(spec)).toThrow("needs `rows`");
    expect(() => DataTable({ ...spec, rows, rowKey: undefined, bulkActions: [{}] })).toThrow("needs a `rowKey`");
  });
});

it("reads a selection with the query that it was made under", async () => {
  const post = (body) =>
    readSelection(
      spec,
      new Request("http://127.0.0.1/all?state=a", { method: "POST", body: new URLSearchParams(body) }),
    );
  expect(await post("selected=1&selected=3&selected=1")).toMatchObject({
    keys: ["1", "3"],
    query: { filters: { state: "a" } },
  });
  expect([(await post("all=1&selected=1")).keys, (await post("")).keys]).toEqual(["all", []]);
});

describe("the export", () => {
  const csv = async (spec, rows) => Buffer.from(await csvResponse(spec, rows).arrayBuffer()).toString();
  const columns = [...spec.columns, { key: "at", label: "At", type: "datetime" }];
  const row = { name: 'A, "é"\nB', state: "a", price: -1234.5, at: "2030-01-01T02:00:00Z" };

  it("has a byte-order mark, CRLF, labels, and numbers and dates that a spreadsheet reads", async () => {
    expect(await csv({ ...spec, columns }, [row, {}])).toBe(
      '\ufeffName,State,Price,At\r\n"A, ""é""\nB",Active,-1234.5,2030-01-01 02:00:00\r\n,,,\r\n',
    );
  });

  it("uses semicolons where decimals take a comma", async () => {
    expect(
      await csv({ ...spec, columns, locale: "de-DE", timeZone: "Europe/Berlin" }, [{ ...row, name: "A" }]),
    ).toContain('A;Active;"-1234,5";2030-01-01 03:00:00\r\n');
  });

  it.each(["=1+1", "+1", "-1+1", "@SUM(A1)", " =1", "＝1"])("keeps %j as text, in any column", async (text) => {
    expect((await csv({ ...spec, columns }, [{ name: text, price: text, at: text }])).split("\r\n")[1]).toBe(
      `'${text},,'${text},'${text}`,
    );
  });

  it("keeps a file name from breaking its header", () => {
    expect(csvResponse(spec, [], 'a"\r\né.csv').headers.get("content-disposition")).toBe(
      `attachment; filename="a____.csv"; filename*=UTF-8''a%22%0D%0A%C3%A9.csv`,
    );
  });

  it("reads rows only as they are wanted, and stops when cancelled", async () => {
    const state = { read: 0, closed: false };
    async function* endless() {
      try {
        for (;;) yield { name: "x".repeat(100), price: state.read++ };
      } finally {
        state.closed = true;
      }
    }
    const reader = csvResponse(spec, endless()).body.getReader();
    await reader.read();
    await reader.cancel();
    expect([state.read < 200, state.closed]).toEqual([true, true]);
  });
});

it("refuses an action whose parameter the table would overwrite", () => {
  const table = (prefix) =>
    render(DataTable({ ...spec, rows, prefix, rowActions: () => [{ label: "Set", post: "/set?state=a" }] }));
  expect(() => table()).toThrow('has the parameter "state", which the table uses too');
  expect(table("t-")).toContain('action="/set?state=a"');
});

it("searches values as they show, and reads a time with an offset in hours", () => {
  const columns = [
    { key: "total", type: "money", currency: "EUR", searchable: true },
    { key: "at", type: "date", searchable: true },
  ];
  const find = (q) =>
    applyTableQuery({ columns }, parseTableQuery({ columns }, `?q=${q}`), [
      { total: 1200.5, at: "2030-01-31 23:00:00-02" },
    ]).length;
  expect(["1,200.50", "1200", "feb", "99"].map(find)).toEqual([1, 1, 1, 0]);
});
