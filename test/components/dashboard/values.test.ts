import { provide, render, Table, TableBody, Tag } from "bulmakit";
import { applyTableQuery, csvResponse, DataTable, DetailList, Locale, parseTableQuery, Stat } from "bulmakit/dashboard";
import { td, tr } from "bulmakit/html";
import Decimal from "decimal.js";
import { describe, expect, it } from "vitest";
import { findAll, textOf } from "../../support/dom.js";
import { onServerIn } from "../../support/forms.js";

const money = { type: "money", currency: "EUR" };
const specOf = (column, settings) => ({ label: "T", columns: [{ key: "x", label: "X", ...column }], ...settings });

async function written(column, x, settings) {
  const spec = specOf(column, settings);
  const cell = textOf(findAll(render(DataTable({ ...spec, rows: [{ x }] }), { url: "" }), "td")[0]);
  return [cell, (await csvResponse(spec, [{ x }]).text()).split("\r\n")[1]];
}

function matching(column, url, values) {
  const spec = specOf({ sortable: true, searchable: true, ...column });
  return applyTableQuery(
    spec,
    parseTableQuery(spec, url),
    values.map((x) => ({ x })),
  ).map(({ x }) => x);
}

it.each([
  [money, new Decimal("-35"), "-€35.00", "-35"],
  [money, 0.3 - 0.1 - 0.2, "€0.00", "0"],
  [money, -0, "€0.00", "0"],
  [money, 19.99 * 1.19, "€23.79", "23.7881"],
  [money, "12.3450", "€12.345", "12.3450"],
  [money, 1e21, "€1,000,000,000,000,000,000,000.00", "1000000000000000000000"],
  [{ ...money, format: { maximumFractionDigits: 0 } }, "12.6", "€13", "12.6"],
  [{ type: "number" }, "1234567890123456789", "1,234,567,890,123,456,789", "1234567890123456789"],
  [{ type: "number" }, "-0.1234567890123456789012345", "-0.1234567890123456789012345", "-0.1234567890123456789012345"],
  [{ type: "number" }, 0.1 + 0.2, "0.3", "0.30000000000000004"],
  [{ type: "number" }, 4e-7, "0.0000004", "0.0000004"],
  [{ type: "number" }, new Decimal("1e-9"), "0.000000001", "0.000000001"],
  [{ type: "number" }, "1e999999999", "1e999999999", "1e999999999"],
  [{ type: "number" }, NaN, "NaN", "NaN"],
  [{}, new Decimal("-1.5"), "-1.5", "-1.5"],
  [{}, Buffer.from([0, 255]), "0x00ff", "0x00ff"],
  [{ type: "boolean" }, 0, "No", "false"],
  [{ type: "boolean" }, Buffer.from([1]), "Yes", "true"],
  [{ type: "date" }, "2021-02-30", "2021-02-30", "2021-02-30"],
  [{ type: "date" }, "0000-00-00", "0000-00-00", "0000-00-00"],
  [{ type: "date" }, Infinity, "Infinity", "Infinity"],
  [{ filter: { a: "Alpha", b: "Beta" } }, ["b", "a", "c"], "Beta, Alpha, c", '"Beta, Alpha, c"'],
])("in the column %j, %s is shown as %s and exported as %s", async (column, value, ...expected) => {
  expect(await written(column, value)).toEqual(expected);
});

it("a day stays that day in every zone, and an instant does not", async () => {
  const newYork = { timeZone: "America/New_York" };
  await onServerIn("Europe/Berlin", async () => {
    for (const x of [new Date("2021-01-01"), new Date(2021, 0, 1), "2021-01-01 00:00:00"])
      expect(await written({ type: "date" }, x, newYork)).toEqual(["Jan 1, 2021", "2021-01-01"]);
  });
  expect((await written({ type: "datetime" }, new Date("2021-01-01"), newYork))[1]).toBe("2020-12-31 19:00:00");
  expect((await written({ type: "date" }, "2021-01-01T00:00:00+01:00", newYork))[1]).toBe("2020-12-31");
});

describe("sorting", () => {
  it("is by every digit", () => {
    const values = [new Decimal(-35), "9.5", 100, "9007199254740992", 9007199254740993n, "9007199254740993.1", null];
    expect(matching(money, "?sort=x", values.toReversed())).toEqual(values);
  });

  it("is by label", () => {
    const filter = { CH: "Switzerland", DE: "Germany", ES: "Spain" };
    expect(matching({ filter }, "?sort=x", ["CH", "DE", "ES"])).toEqual(["DE", "ES", "CH"]);
  });
});

it.each([
  ["lodz", "Łódź"],
  ["tromso", "Tromsø"],
  ["strasse", "Straße"],
  ["straße", "STRASSE"],
  ["istanbul", "İstanbul"],
  ["o'neil", "O’Neil"],
  ["abc", "ＡＢＣ"],
])("a search for %s finds %s", (text, name) => {
  expect(matching({}, `?q=${text}`, [name, "Other"])).toEqual([name]);
});

it("a filter matches any entry of a list", () => {
  expect(matching({ filter: ["a", "b"] }, "?x=b", [["a"], ["a", "b"], "b", null])).toEqual([["a", "b"], "b"]);
});

it.each([
  ["1204", "1.204"],
  [1204n, "1.204"],
  [new Decimal("1204.5"), "1.204,5"],
  ["12345678901234567890", "12.345.678.901.234.567.890"],
  ["1.10", "1,10"],
  ["007", "007"],
  [0 / 0, "No data"],
])("a stat writes %s as %s", (value, text) => {
  const html = render(provide(Locale, { locale: "de-DE" }, Stat({ label: "A", value })));
  expect(textOf(findAll(html, ".bk-figure")[0])).toBe(text);
});

describe("a detail list", () => {
  it("writes data as a column does", () => {
    const entries = [
      [true],
      [false],
      [1042],
      [new Date("2030-01-02T03:04Z")],
      ["1234.5", money],
      [1, { type: "boolean" }],
      [null, money],
      [Tag("a")],
    ];
    const list = DetailList(entries.map((entry) => ["Label", ...entry]));
    expect(findAll(render(provide(Locale, { locale: "de-DE" }, list)), "dd").map(textOf)).toEqual([
      "Yes",
      "No",
      "1042",
      "02.01.2030, 03:04",
      "1.234,50\u00a0€",
      "Yes",
      "",
      "a",
    ]);
  });

  it("refuses a pair that is not in a list", () => {
    expect(() => DetailList(["Album", "War"])).toThrow('takes a list of pairs, such as [["Album", "War"]].');
  });
});

it.each([
  [Table([["a"], ["b"]]), [["a"], ["b"]]],
  [
    Table(["a", 1], ["b", 2]),
    [
      ["a", "1"],
      ["b", "2"],
    ],
  ],
  [
    Table([
      [td("a"), null, "c"],
      [null, null, null],
    ]),
    [
      ["a", "", "c"],
      ["", "", ""],
    ],
  ],
  [Table(TableBody(() => [["a"], ["b"]])), [["a"], ["b"]]],
  [Table(["a", "b"]), [["a", "b"]]],
  [Table([[tr("a"), tr("b")], [tr("c")]]), [["a"], ["b"], ["c"]]],
])("lists in a table are its rows (%#)", (table, rows) => {
  expect(findAll(render(table), "tr").map(({ children }) => children.map(textOf))).toEqual(rows);
});
