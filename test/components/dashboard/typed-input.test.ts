// What a person typed is saved as they meant it, or comes back with a message.
import { provide, render, TabPanel, Tabs, is } from "bulmakit";
import { AccordionItem, DataTable, draftCookie, Form, Locale, parseTableQuery, readForm } from "bulmakit/dashboard";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { findAll, textOf } from "../../support/dom.js";
import { postOf, saved } from "../../support/forms.js";

const specOf = (field) => ({
  schema: z.object({ v: z.unknown().optional() }),
  fields: { v: { label: "V", ...field } },
});

/** The value, or the message. */
async function typing(field, stored, text, locale) {
  const result = await saved(
    specOf(field),
    { v: stored },
    { locale: { locale }, changes: text === undefined ? {} : { v: text } },
  );
  return result.ok ? result.value.v : render(result.errors.v);
}

describe("text", () => {
  it.each([
    ["  indented", "  indented!", "  indented!"],
    ["\nblank first\n", "\r\nblank first!\r\n", "\nblank first!\n"],
    ["a\r\nb", "a\r\nb\r\nc", "a\r\nb\r\nc"],
    ["a\r\nb\nc\rd", "a\r\nb!\r\nc\r\nd", "a\r\nb!\nc\rd"],
    ["  indented", "plain", "plain"],
    ["plain", " pasted \r\n", "pasted"],
    [null, "\r\n  a: 1\r\n  b: 2\r\n", "  a: 1\n  b: 2"],
  ])("stored as %j and posted as %j is %j", async (stored, posted, expected) => {
    expect(await typing({ type: "textarea" }, stored, posted)).toBe(expected);
  });

  it("gains a letter in its middle, and nothing else changes", async () => {
    const part = fc.array(fc.constantFrom("a", " ", "\t", "\n", "\r\n"), { maxLength: 6 }).map((all) => all.join(""));
    const property = fc.asyncProperty(part, part, async (start, end) => {
      const posted = `${start}xyz${end}`.replace(/\r?\n/g, "\r\n");
      expect(await typing({ type: "textarea" }, `${start}xz${end}`, posted)).toBe(`${start}xyz${end}`);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

it.each([
  ["1,6000", "en-US", "This could be read as two numbers. Write 16000 or 1.6000."],
  ["1600,000", "en-US", "This could be read as two numbers. Write 1600000 or 1600.000."],
  ["-1.6000", "de-DE", "This could be read as two numbers. Write -16000 or -1,6000."],
  ["1,6000", "de-DE", 1.6],
  ["1,600", "en-US", 1600],
  ["1,6", "en-US", 1.6],
  ["0,6000", "en-US", 0.6],
  ["1.6000", "fr-FR", 1.6],
])("the number %s in %s is %j", async (text, locale, expected) => {
  expect(await typing({ type: "number" }, null, text, locale)).toBe(expected);
});

it("a number gets the keys for decimals, which have no minus, only if it cannot be negative", () => {
  const keys = (field) => findAll(render(Form(specOf(field))), "input")[0].attributes.inputmode;
  const fields = [{ type: "number" }, { type: "money", currency: "EUR" }, { type: "decimal", attributes: { min: -5 } }];
  expect([...fields, { type: "number", attributes: { min: 0 } }].map(keys)).toEqual([
    undefined,
    undefined,
    undefined,
    "decimal",
  ]);
});

it("a short year gets a message, unless it was stored so, or `min` allows it", async () => {
  const SHORT = "Write the year in full, such as 2030.";
  expect([
    await typing({ type: "date" }, null, "0030-05-31"),
    await typing({ type: "datetime" }, null, "0203-05-31T10:00"),
    await typing({ type: "date" }, "0001-01-01"),
    await typing({ type: "datetime" }, "0001-01-01T00:00:00.000Z"),
    await typing({ type: "date-range" }, { from: "0001-01-01", to: "2030-01-01" }),
    await typing({ type: "date", attributes: { min: "0001-01-01" } }, null, "0800-12-25"),
  ]).toEqual([
    SHORT,
    SHORT,
    "0001-01-01",
    "0001-01-01T00:00:00.000Z",
    { from: "0001-01-01", to: "2030-01-01" },
    "0800-12-25",
  ]);
});

it("without JavaScript the browser checks a form with a date, and insists on no row", () => {
  const rows = { label: "Rows", type: "rows", fields: { day: { label: "Day", type: "date", required: true } } };
  const html = render(Form({ ...specOf({}), fields: { v: rows } }));
  const [[form], day] = [
    findAll(html, "form"),
    findAll(html, "input").find(({ attributes }) => attributes.type === "date"),
  ];
  expect([form.attributes.novalidate, day.attributes.required, day.attributes["aria-required"]]).toEqual([
    undefined,
    undefined,
    "true",
  ]);
  expect(findAll(render(Form(specOf({}))), "form")[0].attributes).toHaveProperty("novalidate");
});

describe("a new row", () => {
  const fields = {
    item: { label: "Item" },
    rate: { label: "Rate", type: "number" },
    taxed: { label: "Taxed", type: "switch" },
  };
  const spec = specOf({ type: "rows", fields, newRow: { rate: 19, taxed: true } });

  it("starts with `newRow`, and is ignored if it has no more", async () => {
    expect((await saved(spec, {})).value.v).toEqual([]);
    expect((await saved(spec, {}, { changes: { "v.n0.item": "Mug" } })).value.v).toEqual([
      { item: "Mug", rate: 19, taxed: true },
    ]);
    expect(render(Form(spec))).toMatch(/<template.*name="v\.n\.rate".*<\/template>/s);
    expect(render(Form(spec)).match(/value="19"/g)).toHaveLength(2);
  });

  it("does so without JavaScript too, and leaves the others as they were entered", async () => {
    const result = await saved(spec, {}, { changes: { "bk-do": "add:v", "v.n0.rate": "", "v.n0.taxed": [] } });
    const post = postOf(render(Form({ ...spec, ...result })));
    expect(["n0.rate", "n0.taxed", "n1.rate", "n1.taxed"].map((name) => post.get(`v.${name}`))).toEqual([
      "",
      null,
      "19",
      "on",
    ]);
  });
});

describe("with the attribute `multiple`", () => {
  const attributes = { multiple: true };

  it.each(["select", "searchable"])("a %s gives every choice", async (type) => {
    expect(await typing({ type, options: ["a", "b", "c"], attributes }, null, ["a", "c"])).toEqual(["a", "c"]);
  });

  it("a file field gives every file, or a message if one is too large", async () => {
    const body = new FormData();
    for (const text of ["one", "second"]) body.append("v", new File([text], `${text}.txt`));
    const read = (maxBytes) =>
      readForm(
        specOf({ type: "file", attributes, maxBytes }),
        new Request("http://localhost/", { method: "POST", body }),
      );
    expect((await read(9)).value.v.map(({ name }) => name)).toEqual(["one.txt", "second.txt"]);
    expect(Object.keys((await read(4)).errors)).toEqual(["v"]);
  });

  it("a picker gives every choice", async () => {
    const source = { search: () => [], find: (values) => values };
    const spec = {
      schema: z.object({ v: z.array(z.string()) }),
      fields: { v: { label: "V", type: "picker", source, attributes: { multiple: true } } },
    };
    expect((await readForm(spec, new URLSearchParams("v=a&v=b"))).value).toEqual({ v: ["a", "b"] });
  });
});

it("without JavaScript, the tab or the section that has an error is the one that shows", () => {
  const failed = Form({ ...specOf({}), errors: { v: "Taken." } });
  const panels = findAll(
    render(Tabs(TabPanel("One", is("active"), "First"), TabPanel("Two", failed))),
    ".bk-tab-panel",
  );
  expect(panels.map(({ attributes }) => "hidden" in attributes)).toEqual([true, false]);
  const isOpen = (content) => "open" in findAll(render(AccordionItem("Title", content)), "details")[0].attributes;
  expect([isOpen(failed), isOpen(Form(specOf({})))]).toEqual([true, false]);
});

it("a draft's cookie is named for its path, as text", () => {
  expect(draftCookie("/a;b/ü/edit?x=1")).toBe(
    "bk-unsaved%2Fa%3Bb%2F%25C3%25BC%2Fedit=1; Path=/; Max-Age=43200; SameSite=Lax",
  );
});

describe("a filter", () => {
  const columns = [
    { key: "sum", label: "Sum", type: "money", currency: "EUR", filterBy: "range" },
    { key: "day", label: "Day", type: "date", filterBy: "range" },
  ];
  const spec = { label: "Sales", columns, exportHref: "/export" };
  const page = (url) =>
    render(provide(Locale, { locale: "de-DE" }, DataTable({ ...spec, rows: [{ sum: 2000, day: "2030-01-02" }] })), {
      url,
    });
  function applied(changes, url = "/") {
    const query = postOf(page(url).match(/<form.*?<\/form>/s)[0]);
    for (const [name, text] of Object.entries(changes)) query.set(name, text);
    return `/?${query}`;
  }
  const values = (url) => parseTableQuery(spec, url).conditions?.map(({ value }) => value);

  it("reads what is typed as a form does, and its links mean the same in any locale", () => {
    const url = applied({ "sum.from": "1.500", "sum.to": " 2.000,5 € ", "day.from": "2.1.2030" });
    expect(values(url)).toEqual(["1500", "2000.5", "2030-01-02"]);
    expect(page(url)).toContain("/export?sum.from=1500&amp;sum.to=2000.5&amp;day.from=2030-01-02");
    expect([values("/?sum.from=1.500"), values(applied({}, "/?sum.from=1.500"))]).toEqual([["1.500"], ["1.500"]]);
  });

  it.each([
    { "sum.from": "10", "sum.to": "9" },
    { "day.from": "3.1.2030", "day.to": "1.1.2030" },
  ])("that ends before it starts says so, and matches nothing: %j", (changes) => {
    const html = page(applied(changes));
    expect([findAll(html, ".help").map(textOf), findAll(html, "td")]).toEqual([["The end is before the start."], []]);
  });

  it("shows what it cannot read, open, with a message", () => {
    const html = page(applied({ "sum.from": "viel", "day.to": "0030-01-01" }));
    expect(findAll(html, ".help").map(textOf)).toEqual(["Enter a number.", "Write the year in full, such as 2030."]);
    expect([postOf(html).get("sum.from"), postOf(html).get("day.to")]).toEqual(["viel", "0030-01-01"]);
    expect(findAll(html, ".bk-filters")[0].attributes).toHaveProperty("open");
  });
});
