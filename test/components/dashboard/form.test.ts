import { Button, provide, render, Words } from "bulmakit";
import { Form, Locale, readForm } from "bulmakit/dashboard";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { findAll, textOf } from "../../support/dom.js";

const anything = z.record(z.string(), z.unknown());
const post = (body, headers) => new Request("http://127.0.0.1/", { method: "POST", body, headers, duplex: "half" });

/** The value that a field gives for what was posted, or its error as text. */
async function read(field, ...texts) {
  const result = await readForm(
    { schema: anything, fields: { x: field } },
    new URLSearchParams(texts.map((text) => ["x", text])),
  );
  return result.ok ? result.value.x : `! ${render(result.errors.x)}`;
}

describe("reading", () => {
  it.each([
    [
      "zod",
      z.object({
        name: z.string().min(2, "Too short"),
        note: z.string().optional(),
        news: z.boolean(),
        days: z.array(z.number()),
      }),
    ],
    [
      "valibot",
      v.objectAsync({
        name: v.pipe(v.string(), v.minLength(2, "Too short")),
        note: v.optional(v.string()),
        news: v.boolean(),
        days: v.array(v.number()),
      }),
    ],
  ])("works with %s, for unchecked boxes, empty fields, several choices and stray spaces", async (_, schema) => {
    const spec = {
      schema,
      fields: {
        name: {},
        note: {},
        news: { type: "checkbox" },
        days: { type: "select", multiple: true, options: [1, 2] },
      },
    };
    expect((await readForm(spec, post(new URLSearchParams("name=+Al+&note=++&admin=1")))).value).toEqual({
      name: "Al",
      news: false,
      days: [],
    });
    expect((await readForm(spec, post(new URLSearchParams("name=Al&news=on&days=1&days=2")))).value).toEqual({
      name: "Al",
      news: true,
      days: [1, 2],
    });
    expect((await readForm(spec, post(new URLSearchParams("name=A")))).errors).toEqual({ name: "Too short" });
  });

  it.each([
    ["12", 12],
    [" -1.5 ", -1.5],
    ["1,5", 1.5],
    [".5", 0.5],
    ["0,125", 0.125],
    ["1234.567", 1234.567],
    ["1,2340", 1.234],
    ["−3", -3],
    ["+3", 3],
    ["１２", 12],
    ["1,234.56", 1234.56],
    ["1.234,56", 1234.56],
    ["1 234,5", 1234.5],
    ["1\u202f234", 1234],
    ["1'234.5", 1234.5],
    ["1,234,567", 1234567],
    ["12,34,567", 1234567],
    ["", undefined],
    ["1,234", "! This could be read as two numbers. Write 1234 or 1,2340."],
    ["-12.500", "! This could be read as two numbers. Write -12500 or -12.5000."],
    ["9007199254740993", "! This number has too many digits."],
    ...["1,23,4", "1.234.5", "1e3", "0x10", "12 kg", "-", ".", "1 2", "--1", "Infinity"].map((text) => [
      text,
      "! Enter a number.",
    ]),
  ])("the number %j gives %j", async (text, value) => {
    expect(await read({ type: "number" }, text)).toBe(value);
  });

  it("reads back every number that a form shows", async () => {
    const number = fc.oneof(
      fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 1000),
      fc.double({ min: -1e15, max: 1e15, noNaN: true }),
    );
    await fc.assert(
      fc.asyncProperty(number, async (x) => {
        const [{ attributes }] = findAll(
          render(Form({ fields: { x: { label: "X", type: "number" } }, values: { x } })),
          "input",
        );
        expect(await read({ type: "number" }, attributes.value)).toBe(x || 0);
      }),
      { seed: 6, numRuns: 200 },
    );
  });

  it.each([
    ["2030-01-31", "2030-01-31"],
    ["2030/1/2", "2030-01-02"],
    ["31.01.2030", "2030-01-31"],
    ["1/31/2030", "2030-01-31"],
    ["2/2/2030", "2030-02-02"],
    ["01/02/2030", "! This could be read as two dates. Write it like 2030-12-31."],
    ...["2030-02-30", "1/2/30", "13/13/2030", "tomorrow"].map((text) => [text, "! Enter a date like 2030-12-31."]),
  ])("the date %j gives %j", async (text, value) => {
    expect(await read({ type: "date" }, text)).toBe(value);
  });

  it.each([
    [{ required: true }, [" "], "! This is required."],
    [{ type: "checkbox", required: true }, [], "! This is required."],
    [{ type: "password" }, [" a "], " a "],
    [{ type: "textarea" }, ["a\r\nb\r\n"], "a\nb"],
    [{ type: "tags" }, ["a", " b, c,,a"], ["a", "b", "c"]],
    [{ type: "select", options: ["a"] }, ["b"], "! Choose one of the options."],
    [{ type: "searchable", options: [{ value: 7, label: "Seven" }] }, ["7"], 7],
    [{ type: "radios", options: ["a"] }, [], undefined],
  ])("the field %j with %j gives %j", async (field, texts, value) => {
    expect(await read(field, ...texts)).toEqual(value);
  });

  it("reads a date range and a file", async () => {
    const spec = { schema: anything, fields: { stay: { type: "date-range" }, photo: { type: "file" } } };
    const body = new FormData();
    body.set("stay.from", "2030-01-02");
    body.set("photo", new File(["abc"], "a.txt"));
    const { value } = await readForm(spec, post(body));
    expect([value.stay, await value.photo.text()]).toEqual([{ from: "2030-01-02" }, "abc"]);
    body.set("stay.to", "2030-01-01");
    expect(render((await readForm(spec, body)).errors.stay)).toBe("The end is before the start.");
  });

  it("refuses a large body without reading it whole", async () => {
    const spec = { schema: anything, fields: {} };
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    let sent = 0;
    const endless = () =>
      new ReadableStream(
        { pull: (controller) => ((sent += 65_536), controller.enqueue(new Uint8Array(65_536))) },
        { highWaterMark: 0 },
      );
    await expect(readForm(spec, post(endless(), { ...headers, "content-length": "2000000" }))).rejects.toMatchObject({
      status: 413,
    });
    expect(sent).toBe(0);
    await expect(readForm(spec, post(endless(), headers))).rejects.toMatchObject({
      status: 413,
      message: "The form is larger than 1048576 bytes.",
    });
    expect(sent).toBe(2 ** 20 + 65_536);
    await expect(readForm(spec, post("a=12", headers), { maxBytes: 3 })).rejects.toMatchObject({ status: 413 });
  });

  it("refuses what is no form", async () => {
    const spec = { schema: anything, fields: {} };
    await expect(readForm(spec, post("{}", { "content-type": "application/json" }))).rejects.toMatchObject({
      status: 415,
    });
    await expect(
      readForm(spec, post("x", { "content-type": "multipart/form-data; boundary=b" })),
    ).rejects.toMatchObject({ status: 400 });
    await expect(readForm({ fields: {} }, new FormData())).rejects.toThrow("needs a Standard Schema");
  });
});

describe("showing it again", () => {
  const spec = {
    schema: v.pipe(v.object({ name: v.string(), secret: v.pipe(v.string(), v.regex(/\d/)) })),
    fields: {
      name: { label: "Name" },
      secret: { label: "Secret", type: "password" },
      day: { label: "Day", type: "date" },
      news: { label: "News", type: "switch" },
    },
  };
  const again = async () => {
    const result = await readForm(spec, new URLSearchParams({ name: '"><b>', secret: "hunter", day: "01/02/2030" }));
    return render(
      provide(
        Words,
        { ambiguousDate: "Mehrdeutig" },
        Form({ ...spec, values: { news: true, secret: "stored" }, ...result }, Button("Save")),
      ),
    );
  };

  it("keeps what was entered, but never a password", async () => {
    const html = await again();
    expect(findAll(html, "input").map(({ attributes: { type, value, checked } }) => [type, value, checked])).toEqual([
      ["text", '"><b>', undefined],
      ["password", undefined, undefined],
      ["text", "01/02/2030", undefined],
      ["checkbox", undefined, undefined],
    ]);
    expect(html).not.toMatch(/hunter|stored/);
  });

  it("puts each error beside its field, and links to it from a summary", async () => {
    const html = await again();
    const day = findAll(html, "input")[2].attributes;
    expect([
      day["aria-invalid"],
      textOf(findAll(html, ".help").find(({ attributes }) => attributes.id === day["aria-describedby"])),
    ]).toEqual(["true", "Mehrdeutig"]);
    expect(findAll(html, "a").map((link) => [textOf(link), link.attributes.href])[1]).toEqual(["Day", `#${day.id}`]);
  });

  it("shows an error of the whole form, and takes a layout", () => {
    const html = render(Form({ ...spec, errors: { "": "Wrong" }, layout: (field) => field("name") }));
    expect([findAll(html, "li").map(textOf), findAll(html, "input").length]).toEqual([["Wrong"], 1]);
    expect(() => render(Form({ ...spec, layout: (field) => field("nmae") }))).toThrow('The form has no field "nmae"');
  });
});

it("shows a stored date in the locale's time zone", () => {
  const at = new Date("2030-01-31T00:00+01:00");
  const form = Form({
    fields: { a: { type: "date" }, b: { type: "date" }, c: { type: "date" } },
    values: { a: at, b: at.getTime(), c: "2030-01-31" },
  });
  expect(
    findAll(render(provide(Locale, { timeZone: "Europe/Berlin" }, form)), "input").map(
      ({ attributes }) => attributes.value,
    ),
  ).toEqual(Array(3).fill("2030-01-31"));
});

it("leaves a disabled field out, and shows its stored value again", async () => {
  const spec = { schema: anything, fields: { admin: { type: "switch", attributes: { disabled: true } } } };
  const result = await readForm(spec, new URLSearchParams());
  expect(result.value).toEqual({});
  expect(findAll(render(Form({ ...spec, values: { admin: true }, ...result })), "input")[0].attributes.checked).toBe(
    "",
  );
});
