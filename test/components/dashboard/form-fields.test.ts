import { Button, Buttons, is, provide, render, renderAsync } from "bulmakit";
import { Form, HiddenFields, optionsResponse, readForm } from "bulmakit/dashboard";
import * as v from "valibot";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import * as z from "zod";
import { findAll, textOf } from "../../support/dom.js";
import { postOf, saved } from "../../support/forms.js";

const outcome = (result) =>
  result.ok
    ? result.value
    : Object.fromEntries(Object.entries(result.errors).map(([name, error]) => [name, `! ${render(error)}`]));
const one = (field, schema = z.unknown().optional()) => ({ schema: z.object({ x: schema }), fields: { x: field } });
const typed = async (spec, x, locale, values) => outcome(await saved(spec, values, { locale, changes: { x } })).x;

describe("an emptied field", () => {
  it.each([
    [z.string().nullable(), null],
    [z.string().min(2).nullish(), null],
    [z.string().optional(), undefined],
    [z.string().default("a"), "a"],
    [z.coerce.number().optional(), undefined],
    [z.coerce.date().optional(), undefined],
    [z.preprocess((text) => text?.trim(), z.string().optional()).optional(), undefined],
    [z.string(), "! This is required."],
  ])("gives what its schema takes (%#)", async (schema, expected) => {
    expect(await typed(one({}, schema), "", {}, { x: "old" })).toBe(expected);
  });

  it("is null for valibot too, but never a password, nor a field that was not shown", async () => {
    const nullish = v.nullish(v.string());
    const spec = {
      schema: v.object({ a: nullish, b: nullish, c: nullish }),
      fields: { a: {}, b: { type: "password" }, c: {} },
    };
    expect((await readForm(spec, new URLSearchParams("a=&b="))).value).toEqual({ a: null });
  });

  it("does not run the checks of other fields twice", async () => {
    const check = vi.fn(() => true);
    const spec = {
      schema: z.object({ token: z.string().refine(check), note: z.string().nullable() }),
      fields: { token: {}, note: {} },
    };
    expect((await readForm(spec, new URLSearchParams("token=t&note="))).value).toEqual({ token: "t", note: null });
    expect(check).toHaveBeenCalledTimes(1);
  });
});

describe("numbers", () => {
  it("are written and read in the locale", async () => {
    const locale = { locale: "de-DE" };
    expect((await saved(one({ type: "number" }), { x: 0.99 }, { locale })).post.get("x")).toBe("0,99");
    const read = (text, locale) => typed(one({ type: "number" }), text, { locale });
    expect(await Promise.all(["215.000", "215,000", "1.5", "1.234,5"].map((text) => read(text, "de-DE")))).toEqual([
      215000, 215, 1.5, 1234.5,
    ]);
    expect([await read("215,000", "en-US"), await read("215.000", "fr-FR")]).toEqual([
      215000,
      expect.stringContaining("two numbers"),
    ]);
  });

  it("from the browser's own control are read by HTML's rules", async () => {
    const spec = one({ type: "number", attributes: { type: "number" } });
    const locale = { locale: "de-DE" };
    expect((await saved(spec, { x: 1.234 }, { locale })).post.get("x")).toBe("1.234");
    expect(
      await Promise.all(["1e3", "1.234", "-.5", "1,5", "1e9999"].map((text) => typed(spec, text, locale))),
    ).toEqual([1000, 1.234, -0.5, "! Enter a number.", "! This number has too many digits."]);
  });

  it("reach a schema as the type that it wants", async () => {
    expect(await typed(one({ type: "select", options: { 1: "Rock" } }, z.number()), "1")).toBe(1);
    expect(
      await typed(one({ type: "checkboxes", options: { 1: "Rock", 2: "Jazz" } }, z.array(z.number())), ["1", "2"]),
    ).toEqual([1, 2]);
    expect(await typed(one({ type: "select", options: { 1: "Rock" } }, z.string()), "1")).toBe("1");
    const price = one({ type: "money", currency: "EUR" }, z.number().min(1, "Too low"));
    expect([await typed(price, "€2.50"), await typed(price, "0.5"), await typed(price, "€")]).toEqual([
      2.5,
      "! Too low",
      "! Enter a number.",
    ]);
  });
});

it.each([
  ["2021-07-01T12:00", "2021-07-01T16:00:00.000Z"],
  ["2021-11-07T01:30", "2021-11-07T05:30:00.000Z"],
  ["2021-11-07 01:30-05:00", "2021-11-07T06:30:00.000Z"],
  ["2021-03-14T02:30", "! The clocks skip this time in America/New_York."],
  ["2021-02-30T10:00", "! Enter a date and time like 2030-12-31 14:30."],
  ["2021-07-01", "! Enter a date and time like 2030-12-31 14:30."],
])("in New York, the time %s gives %s", async (text, expected) => {
  expect(await typed(one({ type: "datetime" }), text, { timeZone: "America/New_York" })).toBe(expected);
});

it.each([
  ['{"a": [1, "2"]}', { a: [1, "2"] }],
  ["{a: 1}", "! This is not valid JSON."],
  ["[12345678901234567890]", "! This number has too many digits."],
  [`["${"[".repeat(99)}\\"12345678901234567890"]`, [`${"[".repeat(99)}"12345678901234567890`]],
  ["[".repeat(100_000), "! This JSON is nested deeper than 64 levels."],
])("JSON is read or refused (%#)", async (text, expected) => {
  expect(await typed(one({ type: "json" }), text)).toEqual(expected);
});

describe("a stored value that is no longer an option", () => {
  const spec = one({ type: "checkboxes", options: ["a", "b"] });

  it("is shown, and kept if the reader is told what is stored", async () => {
    const { post } = await saved(spec, { x: ["old", "a"] }, { changes: { x: ["old", "b"] } });
    expect((await readForm({ ...spec, values: { x: ["old", "a"] } }, post)).value).toEqual({ x: ["old", "b"] });
    expect((await readForm({ ...spec, values: { x: ["a"] } }, post)).ok).toBe(false);
  });

  it("cannot be slipped in as a value to keep", async () => {
    for (const [field, x, kept] of [
      [spec.fields.x, "a", '["a","admin"]'],
      [{}, "a", '{"toString":"a"}'],
      [{}, "a", '"b"'],
      [{ type: "decimal" }, "1", '"1; DROP"'],
    ]) {
      const { value } = await readForm(one(field), new URLSearchParams({ x, "bk-kept.x": kept }));
      expect(String(value.x)).toBe(x);
    }
  });
});

describe("names with dots", () => {
  const fields = { "address.city": { label: "City" }, "address.zip": { label: "Zip" } };
  const read = async (schema, text) => outcome(await readForm({ schema, fields }, new URLSearchParams(text)));
  const address = z.object({ city: z.string(), zip: z.string().length(5, "Five").optional() });

  it("are paths, with each error at its field", async () => {
    expect(await read(z.strictObject({ address }), "address.city=Oslo&address.zip=")).toEqual({
      address: { city: "Oslo" },
    });
    expect(await read(z.object({ address }), "address.city=&address.zip=1")).toEqual({
      "address.city": "! This is required.",
      "address.zip": "! Five",
    });
  });

  it("let an empty object be null or left out", async () => {
    expect(await read(z.object({ address: address.nullable() }), "address.city=")).toEqual({ address: null });
    expect(await read(z.object({ address: address.optional() }), "address.city=")).toEqual({});
  });

  it("stay as they are for a schema that has them so", async () => {
    expect(await read(z.object({ "address.city": z.string() }), "address.city=Oslo")).toEqual({
      "address.city": "Oslo",
    });
  });
});

describe("rows", () => {
  const spec = {
    schema: z.object({
      lines: z
        .array(z.object({ id: z.number().optional(), count: z.number().min(1, "At least one") }))
        .max(3, "Too many"),
    }),
    fields: {
      lines: {
        label: "Lines",
        type: "rows",
        required: true,
        fields: { id: { type: "hidden" }, count: { label: "Count", type: "number" } },
      },
    },
  };
  const values = {
    lines: [
      { id: 7, count: 1 },
      { id: 8, count: 2 },
    ],
  };
  const change = (changes) => saved(spec, values, { changes });

  it("are removed and added, and empty new ones ignored", async () => {
    const { value } = await change({ "bk-remove.lines": "0", lines: ["0", "1", "n2", "n3"], "lines.n3.count": "5" });
    expect(value).toEqual({ lines: [{ id: 8, count: 2 }, { count: 5 }] });
    expect(outcome(await change({ "bk-remove.lines": ["0", "1"] }))).toEqual({ lines: "! This is required." });
  });

  it("keep their errors when a row before them is removed", async () => {
    const result = await change({ "bk-remove.lines": "0", "lines.1.count": "0" });
    expect(outcome(result)).toEqual({ "lines.1.count": "! At least one" });
    const html = render(Form({ ...spec, ...result }));
    const invalid = findAll(html, "input").find(({ attributes }) => attributes["aria-invalid"]).attributes;
    expect([invalid.name, findAll(html, "a").map((link) => [textOf(link), link.attributes.href])]).toEqual([
      "lines.1.count",
      [["Lines · Row 2 · Count", `#${invalid.id}`]],
    ]);
    expect(postOf(html).toString()).toContain("bk-remove.lines=0");
  });

  it("get another without JavaScript, with nothing saved or faulted", async () => {
    const result = await change({ "bk-do": "add:lines", "lines.0.count": "x" });
    expect([result.ok, result.errors]).toEqual([false, {}]);
    const post = postOf(render(Form({ ...spec, ...result })));
    expect([post.getAll("lines"), post.get("lines.0.count")]).toEqual([["0", "1", "n2"], "x"]);
  });

  it("are refused past their limit, or with ids that no form has", async () => {
    const post = (ids) => readForm(spec, new URLSearchParams(ids.map((id) => ["lines", id])));
    await expect(post([...Array(1001).keys()])).rejects.toMatchObject({
      status: 413,
      message: 'The list "lines" has more than 1000 rows.',
    });
    await expect(post(["__proto__"])).rejects.toMatchObject({ status: 400 });
  });
});

it("reads each option a fixed number of times, however many are chosen", async () => {
  let reads = 0;
  const options = Array.from({ length: 20_000 }, (_, index) => ({
    label: "",
    get value() {
      return (reads++, index);
    },
  }));
  const post = new URLSearchParams(options.map((_, index) => ["x", index]));
  expect((await readForm(one({ type: "checkboxes", options }), post)).value.x).toHaveLength(20_000);
  expect(reads).toBe(20_000);
});

describe("a picker", () => {
  const albums = ["Postwar", "The War Years", "Warner", "war", "War", "Other"].map((label, value) => ({
    value,
    label,
  }));
  const source = {
    search: async (text) => albums.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase())),
    // As MySQL does, it takes "1abc" for 1.
    find: vi.fn(async (values) => albums.filter(({ value }) => values.some((text) => parseInt(text) === value))),
  };
  const spec = one({ label: "Album", type: "picker", source });

  it("ranks exact matches first", async () => {
    const found = await (await optionsResponse(source, "/albums?q=War")).json();
    expect(found.map(({ label }) => label)).toEqual(["War", "war", "Warner", "The War Years", "Postwar"]);
  });

  it("takes only what its source has", async () => {
    expect(await Promise.all(["0", "1abc", "99", "\0"].map((text) => typed(spec, text)))).toEqual([
      0,
      ...Array(3).fill("! Choose one of the options."),
    ]);
  });

  it("searches without JavaScript, and keeps its choice meanwhile", async () => {
    const result = await saved(spec, { x: 5 }, { changes: { "bk-do": "search:x", "x.q": "warn" } });
    const html = await renderAsync(Form({ ...spec, ...result }));
    expect([findAll(html, "option").map(textOf), postOf(html).get("x")]).toEqual([["Choose…", "Other", "Warner"], "5"]);
  });

  it("asks its source once for all rows", async () => {
    source.find.mockClear();
    await renderAsync(
      Form({ ...one({ type: "rows", fields: spec.fields }), values: { x: [{ x: 1 }, { x: 2 }, { x: 1 }] } }),
    );
    expect(source.find.mock.calls).toEqual([[["1", "2"]]]);
  });
});

describe("a file", () => {
  const spec = { schema: z.looseObject({}), fields: { photo: { type: "file" }, name: {} } };
  async function upload(megabytes, { form = spec, name = "Lamp", chunk = 65_536, ...options } = {}) {
    const body = new FormData();
    body.set("photo", new File([Buffer.alloc(megabytes * 2 ** 20, "\r\n--")], "a.jpg"));
    body.set("name", name);
    const encoded = new Response(body);
    const bytes = new Uint8Array(await encoded.arrayBuffer());
    const chunks = Array.from({ length: Math.ceil(bytes.length / chunk) }, (_, at) =>
      bytes.subarray(at * chunk, (at + 1) * chunk),
    );
    const request = new Request("http://shop.test", {
      method: "POST",
      headers: encoded.headers,
      body: ReadableStream.from(chunks),
      duplex: "half",
    });
    return readForm(form, request, options);
  }

  it("of a usual size is saved whole, however it arrives", async () => {
    expect((await upload(2.5)).value.photo.size).toBe(2.5 * 2 ** 20);
    expect((await upload(1 / 1024, { chunk: 7 })).value).toMatchObject({ name: "Lamp", photo: { size: 1024 } });
  });

  it("that is too large gives the form with a message, and with what was typed after it", async () => {
    const result = await upload(25);
    expect([outcome(result), result.entered.name]).toEqual([{ photo: "! This file is larger than 10 MB." }, ["Lamp"]]);
    const form = { ...spec, fields: { photo: { type: "file", maxBytes: 1024 } } };
    expect(outcome(await upload(3, { form }))).toEqual({ photo: "! This file is larger than 1 kB." });
  });

  it("does not lift the limit on text, nor one that the app sets", async () => {
    await expect(upload(0, { name: "x".repeat(2 ** 21) })).rejects.toMatchObject({ status: 413 });
    await expect(upload(2, { maxBytes: 2 ** 20 })).rejects.toMatchObject({ status: 413 });
  });
});

describe("a form's buttons", () => {
  const types = (view, ...items) =>
    findAll(render(Form({ ...one({}), ...view }, ...items)), "button").map(({ attributes }) => attributes.type);

  it("submit it where nothing else does", () => {
    expect(types({}, Button("Save"), Button({ href: "/" }, "Cancel"))).toEqual(["submit"]);
    expect(types({}, Buttons(Button("Reset"), Button(is("link"), "Save")))).toEqual(["button", "submit"]);
    expect(types({}, Button("Preview"), Button({ type: "submit" }, "Save"))).toEqual(["button", "submit"]);
    expect(types({ layout: () => Button({ type: "submit" }, "Save") }, Button("Preview"))).toEqual([
      "submit",
      "button",
    ]);
    expect(types({}, Button({ type: "button" }, "Own"))).toEqual(["button"]);
  });

  it("get a warning if any of several could be meant", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    expect(types({}, Button("Cancel"), Button("Save"))).toEqual(["button", "button"]);
    expect(warn.mock.calls).toEqual([
      ['A Form has several buttons, and none submits it. Give one { type: "submit" }.'],
    ]);
  });
});

it("only a form that posts carries the hidden fields", () => {
  const token = (method) =>
    postOf(render(provide(HiddenFields, { token: "t" }, Form(one({}), { method })))).get("token");
  expect([undefined, "POST", "get", () => "get"].map(token)).toEqual(["t", "t", null, null]);
});

it("refuses a locale or a zone that does not exist", async () => {
  await expect(readForm(one({}), new URLSearchParams("bk-zone=Mars"))).rejects.toMatchObject({ status: 400 });
});

it("with changesOnly, gives only what was changed, and lets an invalid value that was left alone be", async () => {
  const values = { name: " a ", born: "never", note: "x", lines: [{ item: "Lamp" }, { item: "Mug" }] };
  const fields = {
    name: { label: "Name" },
    born: { label: "Born", type: "date" },
    note: { label: "Note" },
    lines: { label: "Lines", type: "rows", fields: { item: { label: "Item" } } },
  };
  const spec = { schema: z.any(), fields, values, changesOnly: true };
  const { value } = await saved(spec, values, { changes: { note: "", "lines.1.item": "Cup" } });
  expect(value).toEqual({ note: null, lines: [{ "bk-row": "0" }, { "bk-row": "1", item: "Cup" }] });
});
