// Times, colours, codes, scales, periods and several choices or files.
import { Document, Field, Input, LocalAssets, prepare, provide, render } from "bulmakit";
import { DateRange, Form, Locale, Rating, readForm, Segmented, Slider } from "bulmakit/dashboard";
import { a } from "bulmakit/html";
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import * as z from "zod";
import { findAll, textOf } from "../../support/dom.js";
import { postOf, saved } from "../../support/forms.js";

const specOf = (field, type = z.any().optional()) => ({
  schema: z.object({ v: type }),
  fields: { v: { label: "V", ...field } },
});
const outcome = (result) => (result.ok ? (result.value.v ?? null) : render(result.errors.v));
const posted = async (field, text, type) => outcome(await readForm(specOf(field, type), new URLSearchParams(text)));
const edited = async (field, v, changes) => outcome(await saved(specOf(field), { v }, { changes }));

afterEach(() => vi.useRealTimers());

it.each([
  ["time", "09:30", "09:30"],
  ["time", "9:30:15", "09:30:15"],
  ["time", "12 am", "00:00"],
  ["time", "12:05 P.M.", "12:05"],
  ["time", "１４：３０", "14:30"],
  ["time", "14h30", "14:30"],
  ...["9", "24:00", "9:60", "13 pm", "9:3"].map((text) => ["time", text, "Enter a time like 14:30."]),
  ["color", " #AbC\r\n", "#aabbcc"],
  ["color", "3366FF", "#3366ff"],
  ...["#12345", "red;x"].map((text) => ["color", text, "Enter a colour like #3366ff."]),
  ["one-time-code", "007 123", "007123"],
  ["one-time-code", "٠٠٧-١٢٣", "007123"],
  ...["12345", "1234567", "12345a"].map((text) => ["one-time-code", text, "Enter the code, which has 6 characters."]),
  ["slider", "0", 0],
  ["slider", "101", "Enter 100 or less."],
  ["slider", "many", "Enter a number."],
  ["rating", "5", 5],
  ...["0", "6", "2.5"].map((text) => ["rating", text, "Choose one of the options."]),
])("a field of the type %s reads %j as %j", async (type, text, expected) => {
  expect(await posted({ type }, { v: text })).toBe(expected);
});

it("each of them, shown and saved untouched, changes nothing", async () => {
  const two = (most) => fc.nat(most).map((number) => `${number}`.padStart(2, "0"));
  const number = fc.oneof(
    fc.integer({ min: -20, max: 120 }),
    fc.integer({ min: -999, max: 9999 }).map((n) => n / 100),
  );
  const pair = fc.tuple(number, number).map((ends) => ({ from: Math.min(...ends), to: Math.max(...ends) }));
  const options = ["a", "b", "c"];
  const source = { search: () => [], find: (values) => values };
  const cases = [
    [
      { type: "time" },
      fc
        .tuple(two(30), two(59), fc.constantFrom("", ":00", ":07", ":00.000", ":07.123456", ":00+02"))
        .map(([h, m, rest]) => `${h}:${m}${rest}`),
    ],
    [{ type: "color" }, fc.constantFrom("#aabbcc", "#ABC", "aabbcc", "red", "#aabbcc80", "rgb(1, 2, 3)")],
    [{ type: "slider" }, number],
    [{ type: "slider", min: -1, max: 10, step: 0.3 }, number],
    [{ type: "slider", range: true, step: 7 }, pair],
    [{ type: "rating" }, number],
    [{ type: "number", steppers: true, attributes: { min: 0, max: 100 } }, number],
    [{ type: "segmented", options }, fc.constantFrom(...options)],
    [{ type: "searchable", multiple: true, options }, fc.shuffledSubarray(options, { minLength: 1 })],
    [{ type: "picker", multiple: true, source }, fc.shuffledSubarray(options, { minLength: 1 })],
  ].map(([field, values]) => fc.tuple(fc.constant(field), field.multiple ? values : fc.option(values)));
  await fc.assert(
    fc.asyncProperty(fc.oneof(...cases), fc.constantFrom(undefined, "de-DE", "ar-EG"), async ([field, v], locale) => {
      expect(outcome(await saved(specOf(field), { v }, { locale: { locale } }))).toEqual(v);
    }),
    { seed: 25, numRuns: 600 },
  );
});

it("a time is also what Prisma gives for one", async () => {
  expect(await edited({ type: "time" }, new Date("1970-01-01T09:30:00Z"))).toBe("09:30:00");
});

it("a code is never shown again", async () => {
  const spec = specOf({ type: "one-time-code", letters: true }, z.literal("other"));
  const result = await readForm(spec, new URLSearchParams("v=K7Q2ZP"));
  expect([result.ok, JSON.stringify(result.entered) + render(Form({ ...spec, ...result }))]).toEqual([
    false,
    expect.not.stringContaining("K7Q2ZP"),
  ]);
});

describe("a slider", () => {
  it.each([
    ["moved, with its box still ticked", null, { v: "30" }, 30],
    ["at its lowest, with its box cleared", null, { "v.unset": [] }, 0],
    ["with its box ticked", 30, { "v.unset": "cleared" }, null],
  ])("without JavaScript, %s", async (_, stored, changes, expected) => {
    expect(await edited({ type: "slider" }, stored, changes)).toBe(expected);
  });

  it("sorts thumbs that have passed each other", async () => {
    expect(await posted({ type: "slider", range: true }, "v.from=80&v.to=9")).toEqual({ from: 9, to: 80 });
  });

  it("that is required saves what it shows", async () => {
    expect(await edited({ type: "slider", min: 5, required: true }, null)).toBe(5);
  });

  it("shows as text a value that a browser would change", () => {
    const types = (value) =>
      findAll(render(Slider(value, { step: 5 })), "input").map(({ attributes }) => attributes.type);
    expect([15, 17, 105, { from: 0, to: 17 }].map(types)).toEqual([["range"], ["text"], ["text"], ["text", "text"]]);
  });
});

it.each([
  [() => Slider({ name: "v", value: 3 }), "Slider() takes its value first: a number, or { from, to }."],
  [() => Slider(3, { min: 9, max: 1 }), "with `min` below `max`."],
  [() => Rating({ name: "v" }), "Rating() takes its value first: a number, or null for none."],
  [() => Rating(3, { max: 2.5 }), "Rating() needs a whole number from 1 to 100 as `max`."],
  [() => Segmented("A", a({ href: "/" }, "B")), "Segmented() takes either links or choices, and not both."],
  [() => Input({ showable: true }), 'An Input that is `showable` needs { type: "password" }.'],
  [() => DateRange({ presets: ["last-week"] }), "or one of: today, yesterday, last-7-days"],
])("a wrong guess gets an error: %s", (make, message) => {
  expect(() => render(make())).toThrow(message);
});

it("a rating that is only shown says its value, in the locale", () => {
  const html = render(provide(Locale, { locale: "de" }, Rating(4.5)));
  expect([findAll(html, "input"), /role="img" aria-label="([^"]*)"/.exec(html)[1]]).toEqual([[], "4,5 out of 5"]);
});

it("a prepared Segmented marks the link of each address", () => {
  const links = prepare(Segmented(a({ href: "?view=list" }, "List"), a({ href: "?view=map" }, "Map")));
  const current = (url) =>
    findAll(render(links, { url }), "a")
      .filter(({ attributes }) => attributes["aria-current"])
      .map(textOf);
  expect(["/?view=map&page=2", "/?view=list"].map(current)).toEqual([["Map"], ["List"]]);
});

describe("a range of days", () => {
  const offered = (now, timeZone, attributes) => {
    vi.useFakeTimers({ now: new Date(now), toFake: ["Date"] });
    const html = render(provide(Locale, { timeZone }, DateRange({ presets: true }, attributes)));
    return Object.fromEntries(
      findAll(html, "option")
        .slice(1)
        .map((one) => [textOf(one), one.attributes.value]),
    );
  };

  it("has the presets of today in the zone", () => {
    expect(offered("2028-02-29T23:30Z", "Europe/Berlin")).toEqual({
      Today: "2028-03-01/2028-03-01",
      Yesterday: "2028-02-29/2028-02-29",
      "Last 7 days": "2028-02-24/2028-03-01",
      "Last 30 days": "2028-02-01/2028-03-01",
      "This month": "2028-03-01/2028-03-31",
      "Last month": "2028-02-01/2028-02-29",
      "This quarter": "2028-01-01/2028-03-31",
      "This year": "2028-01-01/2028-12-31",
    });
    expect(offered("2030-01-31T12:00Z")["Last month"]).toBe("2029-12-01/2029-12-31");
  });

  it("cuts its presets to its limits, and leaves out those beyond them", () => {
    const periods = offered("2030-01-10T12:00Z", "UTC", { min: "2030-01-01", max: "2030-01-10" });
    expect([periods["This quarter"], periods["Last month"]]).toEqual(["2030-01-01/2030-01-10", undefined]);
  });

  it("takes a preset that was chosen without JavaScript", async () => {
    const changes = { "v.preset": "2030-04-01/2030-06-30" };
    const stored = { from: "2030-01-01", to: "2030-01-02" };
    expect(await edited({ type: "date-range", presets: true }, stored, changes)).toEqual({
      from: "2030-04-01",
      to: "2030-06-30",
    });
  });

  it("is changed when its one day moves to the other end", async () => {
    const spec = { ...specOf({ type: "date-range" }), values: { v: { from: "2030-01-01" } }, changesOnly: true };
    expect(outcome(await readForm(spec, new URLSearchParams("v.from=&v.to=2030-01-01")))).toEqual({ to: "2030-01-01" });
  });
});

it("a picker of several finds them in one call, and refuses one that it does not find", async () => {
  const find = vi.fn((values) => values.filter((value) => value !== "x"));
  const field = { type: "picker", multiple: true, source: { search: () => [], find } };
  expect([await posted(field, "v=a&v=b"), await posted(field, "v=a&v=x"), await posted(field, "")]).toEqual([
    ["a", "b"],
    "Choose one of the options.",
    [],
  ]);
  expect(find.mock.calls).toEqual([[["a", "b"]], [["a", "x"]]]);
});

it("a picker of thousands keeps their order, and takes one more", async () => {
  const field = { type: "picker", multiple: true, source: { search: () => [], find: (values) => values.toSorted() } };
  const many = Array.from({ length: 2500 }, (_, index) => `${(index * 7) % 2500}`);
  expect(await edited(field, many)).toEqual(many);
  expect(await edited(field, many, { v: [...many, "new"] })).toEqual([...many, "new"]);
});

it("a picker's search that is sent by Save comes back once, with what it finds", async () => {
  const spec = specOf({ type: "picker", source: { search: (text) => [`${text}lo`], find: (values) => values } });
  const first = await saved(spec, { v: "Rome" }, { changes: { "v.q": ["Os", ""] } });
  const html = render(Form({ ...spec, ...first }));
  expect([outcome(first), findAll(html, "option").map(textOf)]).toEqual([
    "Choose one of the options.",
    ["Choose…", "Rome", "Oslo"],
  ]);
  expect(outcome(await readForm(spec, postOf(html)))).toBe("Rome");
});

describe("files", () => {
  const withFiles = (names, form = new FormData()) => (
    names.forEach((name) => form.append("v", new File(["x"], name))),
    form
  );
  const read = (names, field) =>
    readForm(specOf({ type: "file", multiple: true, ...field }, z.array(z.file())), withFiles(names));

  it("are always a list, of no more than there may be", async () => {
    const names = async (...given) => outcome(await read(given)).map(({ name }) => name);
    expect([await names(), await names("a"), await names("a", "b")]).toEqual([[], ["a"], ["a", "b"]]);
    expect(outcome(await read(["a", "b", "c"], { maxFiles: 2 }))).toBe("The number of files is limited to 2.");
  });

  it("are held to `accept`, by their ending too, since Windows gives a CSV file no type", async () => {
    const field = { attributes: { accept: "text/csv, .PDF" } };
    expect([(await read(["a.csv", "b.pdf"], field)).ok, outcome(await read(["a.csv.exe"], field))]).toEqual([
      true,
      "This kind of file is not accepted.",
    ]);
  });

  it("that a failed save drops are named, until others are chosen", async () => {
    const spec = {
      schema: z.object({ v: z.any(), name: z.string() }),
      fields: { v: { label: "V", type: "file", multiple: true }, name: { label: "Name" } },
    };
    const shownAfter = async (post) => render(Form({ ...spec, ...(await readForm(spec, post)) }));
    const first = await shownAfter(withFiles(["<a>.png", "b.pdf"]));
    const message = "Not saved yet. Choose again: &lt;a&gt;.png, b.pdf";
    expect([first, await shownAfter(postOf(first))]).toEqual([
      expect.stringContaining(message),
      expect.stringContaining(message),
    ]);
    const again = new FormData();
    for (const entry of postOf(first)) again.append(...entry);
    expect(await shownAfter(withFiles(["c.txt"], again))).toContain("Choose again: c.txt<");
  });
});

it("a page has the files of only those controls that it shows", () => {
  const files = (content) =>
    render(Document(LocalAssets("/a"), content))
      .match(/(?<=bulmakit\/)[a-z]+(?=\.)/g)
      .filter((name) => !/^(kit|dashboard)$/.test(name));
  expect(
    [Field("A", Input()), Form(specOf({})), Form(specOf({ type: "rating" })), Slider(1), DateRange({})].map(files),
  ).toEqual([[], ["checks"], ["checks", "rating"], ["slider", "slider"], []]);
});
