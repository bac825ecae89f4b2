import { render, renderAsync } from "bulmakit";
import { applyTableQuery, csvResponse, DataTable, parseTableQuery, readSelection, rowKeyOf } from "bulmakit/dashboard";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { findAll, textOf } from "../../support/dom.js";

const artists = [
  { value: 1, label: "Ada" },
  { value: 2, label: "Bo" },
];
const source = {
  search: async (text) => artists.filter(({ label }) => label.includes(text)),
  find: async (values) => artists.filter(({ value }) => values.includes(`${value}`)),
};
const spec = {
  label: "Sales",
  timeZone: "America/New_York",
  columns: [
    { key: "id", label: "Id" },
    { key: "state", label: "State", filter: { a: "Active", b: "Blocked", c: "Closed" }, filterBy: "choices" },
    { key: "artist", label: "Artist", filterBy: source, filterOnly: true },
    { key: "paid", label: "Paid", type: "boolean", filterBy: "yes-no" },
    { key: "day", label: "Day", type: "date", filterBy: "range" },
    { key: "at", label: "At", type: "datetime", filterBy: "range", filterOnly: true },
    { key: "total", label: "Total", type: "money", currency: "EUR", filterBy: "range", sum: true },
  ],
};
const rows = [
  { id: 1, state: "a", artist: 1, paid: 1, day: "2021-03-14 00:00:00", at: "2021-03-14T04:59:59Z", total: "0.10" },
  { id: 2, state: "b", artist: 2, paid: 0, day: new Date("2021-03-15"), at: "2021-03-15T03:59:59Z", total: "0.20" },
  { id: 3, state: "c", artist: 2, paid: null, day: null, at: "2021-03-15T04:00:00Z", total: "9007199254740993" },
];
const show = (url, more) => renderAsync(DataTable({ ...spec, rows, ...more }), { url });
const texts = (html, name) => findAll(html, name).map(textOf);
const post = (url, body) => new Request(`http://shop.test/${url}`, { method: "POST", body: new URLSearchParams(body) });

it.each([
  ["state=a&state=c&state=gone", [1, 3], [["state", "in", ["a", "c"]]], "State: Active, Closed"],
  ["artist=2", [2, 3], [["artist", "=", "2"]], "Artist: Bo"],
  ["paid=no", [2], [["paid", "=", false]], "Paid: No"],
  ["day.to=2021-03-14", [1], [["day", "<", "2021-03-15"]], "Day: ≤ Mar 14, 2021"],
  [
    "at.from=2021-03-14&at.to=2021-03-14",
    [2],
    [
      ["at", ">=", "2021-03-14T05:00:00.000Z"],
      ["at", "<", "2021-03-15T04:00:00.000Z"],
    ],
    "At: Mar 14, 2021 – Mar 14, 2021",
  ],
  [
    "total.from=2e-1&total.to=9007199254740992",
    [2],
    [
      ["total", ">=", "0.2"],
      ["total", "<=", "9007199254740992"],
    ],
    "Total: €0.20 – €9,007,199,254,740,992.00",
  ],
])("?%s matches %j, and has a mark that removes it", async (parameters, ids, conditions, mark) => {
  const query = parseTableQuery(spec, `?${parameters}`);
  expect(query.conditions.map(({ key, operator, value }) => [key, operator, value])).toEqual(conditions);
  expect([query.filters, applyTableQuery(spec, query, rows).map(({ id }) => id)]).toEqual([{}, ids]);
  const marks = findAll(await show(`?tab=x&${parameters}`), ".bk-mark");
  expect(marks.map((one) => [textOf(one), one.attributes.href])).toEqual([[mark, "?tab=x"]]);
});

it("a filter-only column has no cells, in the table or in the export", async () => {
  expect(findAll(await show(""), "thead")[0].children[0].children.map(textOf)).toEqual([
    "Id",
    "State",
    "Paid",
    "Day",
    "Total",
  ]);
  expect(await csvResponse(spec, []).text()).toBe("Id,State,Paid,Day,Total\r\n");
});

it("a reference is searched without JavaScript", async () => {
  const html = await show("?artist.q=B");
  const select = findAll(html, "select").find(({ attributes }) => attributes.name === "artist");
  expect([select.children.map(textOf), "open" in findAll(html, "details")[0].attributes]).toEqual([
    ["All", "Bo"],
    true,
  ]);
});

it("names what a filter lacks", () => {
  const parse = (column) => () => parseTableQuery({ columns: [{ key: "x", ...column }] }, "");
  expect(parse({ filterBy: "range" })).toThrow('The filter of the column "x" needs a `type`');
  expect(parse({ filterBy: "choices" })).toThrow("needs its options, as `filter`");
});

describe("a filter that no longer applies", () => {
  const stale = { ...spec, columns: [{ key: "country", label: "Country", filter: ["Peru"] }] };

  it("is left out of the page, which says so", async () => {
    expect(texts(await show("?country=Chile", stale), ".bk-stale")).toEqual([
      "A filter no longer applies, and was left out.",
    ]);
  });

  it("stops an action on all that match, but not one on rows that were ticked", async () => {
    await expect(readSelection(stale, post("?country=Chile", "all=1"))).rejects.toMatchObject({
      status: 409,
      message:
        'The filter "country" no longer applies, so this would cover more rows than were shown. Load the list again.',
    });
    expect((await readSelection(stale, post("?country=Chile", "selected=1"))).keys).toEqual(["1"]);
  });
});

describe("totals", () => {
  const foot = (html) => findAll(html, "tfoot")[0].children[0].children.map(textOf);

  it("are exact, and over every row that matches", async () => {
    expect(foot(await show("?size=1"))).toEqual(["Total", "", "", "", "€9,007,199,254,740,993.30"]);
    expect(foot(await show("?total.to=1")).at(-1)).toBe("€0.30");
  });

  it("come from a loader, and are never those of its one page", async () => {
    expect(foot(await show("", { rows: () => ({ rows, total: "3", totals: { total: "12.5" } }) })).at(-1)).toBe(
      "€12.50",
    );
    await expect(show("", { rows: () => ({ rows, total: 30 }) })).rejects.toThrow("Give the sum in `totals`.");
  });
});

describe("a total that is not known", () => {
  const all = Array.from({ length: 7 }, (_, id) => ({ id }));
  const table = {
    label: "T",
    pageSize: 2,
    rowKey: "id",
    bulkActions: [{ label: "Go", post: "/" }],
    columns: [{ key: "id", label: "Id" }],
  };
  const pageOf = ({ offset, pageSize }) => all.slice(offset, offset + pageSize);
  const state = (rows, page) => {
    const html = render(DataTable({ ...table, rows }), { url: `?page=${page}` });
    const next = findAll(html, ".pagination-next")[0].attributes.href;
    return [textOf(findAll(html, ".bk-data-footer")[0].children[0]), next, texts(html, ".checkbox").join().trim()];
  };

  it("still pages to the end", () => {
    const rows = (query) => ({ rows: pageOf(query), more: query.offset + query.pageSize < all.length });
    expect([1, 4, 9].map((page) => state(rows, page))).toEqual([
      ["1–2", "?page=2", "All matching"],
      ["7–7 of 7", undefined, "All 7 matching"],
      ["1–2", "?page=2", "All matching"],
    ]);
  });

  it("pages past a cap", () => {
    const rows = (query) => ({ rows: pageOf(query), total: 4, more: true });
    expect([1, 2, 3, 4].map((page) => state(rows, page).slice(0, 2))).toEqual([
      ["1–2 of 4+", "?page=2"],
      ["3–4 of 4+", "?page=3"],
      ["5–6 of 6+", "?page=4"],
      ["7–7 of 7", undefined],
    ]);
  });
});

it("a key of several properties tells rows apart, whatever is in it", async () => {
  const links = [
    { a: "1,2", b: "3" },
    { a: "1", b: "2,3" },
    { a: 1n, b: '"\n' },
  ];
  const table = {
    label: "T",
    rowKeys: ["a", "b"],
    bulkActions: [{ label: "Go", post: "/" }],
    columns: [{ key: "a", label: "A" }],
  };
  const boxes = findAll(render(DataTable({ ...table, rows: links }), { url: "" }), "input").filter(
    ({ attributes }) => attributes.name === "selected",
  );
  const { keys } = await readSelection(
    table,
    post(
      "",
      boxes.slice(1).map(({ attributes }) => ["selected", attributes.value]),
    ),
  );
  expect(keys.map((key) => JSON.parse(key))).toEqual([
    ["1", "2,3"],
    ["1", '"\n'],
  ]);
  expect(links.filter((row) => keys.includes(rowKeyOf(table, row)))).toEqual(links.slice(1));
  await expect(readSelection(table, post("", 'selected=["1"]'))).rejects.toMatchObject({ status: 400 });
});

it("folds more than three row actions into a menu", async () => {
  const inMenu = async (count) => {
    const rowActions = () => [..."ABCD"].slice(0, count).map((label) => ({ label, href: "/" }));
    return findAll(await show("?size=1", { rowActions }), ".bk-actions")
      .filter(({ tag, children }) => tag === "td" && children.length > 0)
      .flatMap((cell) => cell.children.map(textOf));
  };
  expect([await inMenu(3), await inMenu(4)]).toEqual([
    ["A", "B", "C"],
    ["A", "B", "CD"],
  ]);
});

it("refuses an address that is too long", () => {
  expect(() => parseTableQuery(spec, `?${"a=1&".repeat(5000)}`)).toThrow(expect.objectContaining({ status: 414 }));
});

it("warns once if it has controls and no url", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const table = (sortable) => DataTable({ label: "Lost", columns: [{ key: "id", label: "Id", sortable }], rows });
  render(table(false));
  expect(warn).not.toHaveBeenCalled();
  render([table(true), table(true)]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("Give render() the { url }")]]);
});
