import { provide, render } from "bulmakit";
import {
  applyTableQuery,
  csvResponse,
  DataTable,
  Locale,
  parseTableQuery,
  readForm,
  readSelection,
} from "bulmakit/dashboard";
import Decimal from "decimal.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { findAll, textOf } from "../../support/dom.js";
import { onServerIn, postOf, saved } from "../../support/forms.js";

const LOCALES = [
  "en-US",
  "de-DE",
  "de-CH",
  "de-AT",
  "fr-FR",
  "es-ES",
  "pt-BR",
  "ja-JP",
  "zh-CN",
  "ar-EG",
  "fa-IR",
  "hi-IN",
  "sv-SE",
  "th-TH",
];
// Among them: clocks that change at midnight, by half an hour, and by a whole day.
const ZONES = [
  "UTC",
  "America/New_York",
  "Europe/Berlin",
  "America/Sao_Paulo",
  "Australia/Lord_Howe",
  "Pacific/Apia",
  "Asia/Kathmandu",
  "Pacific/Kiritimati",
];
const CLOCK_CHANGES = [
  "2021-03-14T07:00Z",
  "2021-11-07T06:00Z",
  "2021-10-31T01:00Z",
  "2018-11-04T03:00Z",
  "2018-02-18T02:00Z",
  "2021-04-03T15:00Z",
  "2011-12-30T10:00Z",
].map(Date.parse);

const zone = fc.constantFrom(...ZONES);
const locale = fc.record({ locale: fc.constantFrom(undefined, ...LOCALES), timeZone: zone });
const digits = (most) => fc.stringMatching(new RegExp(`^[0-9]{0,${most}}$`));
const decimal = fc
  .tuple(fc.oneof(fc.bigInt(-999n, 999n), fc.bigInt(-(10n ** 30n), 10n ** 30n)), fc.oneof(digits(3), digits(30)))
  .map(([whole, fraction]) => `${whole}${fraction && `.${fraction}`}`);
const time = fc.oneof(
  fc.integer({ min: Date.parse("1850-01-01"), max: Date.parse("2200-01-01") }),
  fc.tuple(fc.constantFrom(...CLOCK_CHANGES), fc.integer({ min: -8, max: 8 })).map(([at, step]) => at + step * 900_000),
);
const day = time.map((time) => new Date(time).toISOString().slice(0, 10));
const text = fc.string({ unit: fc.constantFrom(...' \n\r\t\0,"<&aé😀\u00a0', "\ud800"), maxLength: 6 });

function holds(...parts) {
  const check = parts.pop();
  const property = fc.asyncProperty(...parts, async (...values) => void (await check(...values)));
  return fc.assert(property, { seed: 1014, numRuns: Number(process.env.RUNS ?? 200) });
}

describe("a form that is shown and saved untouched changes nothing", () => {
  const untouched = (field, schema, x, locale) =>
    saved({ schema: z.object({ x: schema }), fields: { x: field } }, { x }, { locale });
  const kept = async (...given) => {
    const result = await untouched(...given);
    return result.ok ? result.value.x : render(result.errors.x);
  };

  it.each(["text", "textarea", "email", "url", "hidden"])("in a field of %s", (type) =>
    holds(fc.option(text), async (x) => expect(await kept({ type }, z.string().nullable(), x)).toBe(x)),
  );

  it.each([{ type: "decimal" }, { type: "money", currency: "EUR" }, { type: "money", currency: "KWD" }])(
    "in %j",
    (field) =>
      holds(decimal, fc.boolean(), locale, async (x, asObject, locale) => {
        const expected = asObject ? new Decimal(x).toFixed() : x;
        expect(await kept(field, z.string(), asObject ? new Decimal(x) : x, locale)).toBe(expected);
      }),
  );

  it("in a number field, which refuses what a float cannot hold", () =>
    holds(
      fc.oneof(decimal, fc.double({ noNaN: true, noDefaultInfinity: true }), fc.bigInt()),
      locale,
      async (x, locale) => {
        const fits = new Decimal(String(x)).equals(Number(x));
        expect(await kept({ type: "number" }, z.number(), x, locale)).toBe(
          fits ? Number(x) || 0 : "This number has too many digits.",
        );
      },
    ));

  it("in a date field, however a driver gives the day and wherever the server is", () => {
    const forms = fc.constantFrom(
      (day) => day,
      (day) => `${day} 00:00:00`,
      (day) => `${day}T00:00:00.000Z`,
      (day) => new Date(day),
      (day) => new Date(`${day}T00:00`),
    );
    return holds(day, forms, zone, locale, (x, give, server, locale) =>
      onServerIn(server, async () => {
        // Samoa and Kiribati each skipped a day, which no driver there can give.
        fc.pre(new Date(`${x}T12:00`).getDate() === Number(x.slice(8)));
        expect(await kept({ type: "date" }, z.iso.date(), give(x), locale)).toBe(x);
      }),
    );
  });

  it("in a datetime field, to the microsecond and on both sides of a clock change", () =>
    holds(time, fc.constantFrom("date", "number", "text"), locale, async (x, form, locale) => {
      const iso = new Date(x).toISOString();
      const given = { date: new Date(x), number: x, text: iso.replace("T", " ").replace("Z", "123+00") }[form];
      expect(await kept({ type: "datetime" }, z.iso.datetime(), given, locale)).toBe(
        form === "text" ? iso.replace("Z", "123Z") : iso,
      );
      if (form === "date") expect(await kept({ type: "datetime" }, z.date(), given, locale)).toEqual(given);
    }));

  it.each(["checkbox", "switch", "three-state"])("in a %s", async (type) => {
    const stored = [
      [null, null],
      [true, true],
      [false, false],
      [1, true],
      [0, false],
      ["0", false],
      [1n, true],
      [Buffer.from([0]), false],
    ];
    for (const [x, expected] of stored) expect(await kept({ type }, z.boolean().nullable(), x)).toBe(expected);
  });

  it.each(["select", "searchable", "radios"])("in a %s, which refuses what is not among its options", (type) =>
    holds(fc.option(fc.oneof(text, fc.nat(3))), async (x) => {
      const options = [0, 1, "a", " ", "\n", "é,"];
      const result = await kept({ type, options }, z.union([z.string(), z.number()]).nullable(), x);
      // A browser cannot tell one line break from another.
      fc.pre(!/^\r\n?$/.test(x));
      expect(result).toBe(x === null || x === "" || options.includes(x) ? x : "Choose one of the options.");
    }),
  );

  it.each([{ type: "checkboxes" }, { type: "select", multiple: true }])(
    "in %j, with the order of the choices",
    (field) =>
      holds(fc.option(fc.uniqueArray(fc.nat(5))), async (x) => {
        const result = await kept({ ...field, options: [0, 1, 2, 3, 4] }, z.array(z.number()).nullable(), x);
        expect(result).toEqual(x?.includes(5) ? "Choose one of the options." : x);
      }),
  );

  it("in tags", () =>
    holds(fc.option(fc.array(text, { maxLength: 4 })), async (x) =>
      expect(await kept({ type: "tags" }, z.array(z.string()).nullable(), x)).toEqual(x),
    ));

  it("in JSON, as a value or as text", () =>
    holds(fc.jsonValue({ maxDepth: 3 }), async (value) => {
      const x = JSON.parse(JSON.stringify(value));
      expect(JSON.stringify(await kept({ type: "json" }, z.unknown(), x))).toBe(JSON.stringify(x));
      const asText = ` ${JSON.stringify([x], null, "\t")}\r\n`.replace("[", "[12345678901234567890,");
      expect(await kept({ type: "json", asText: true }, z.string(), asText)).toBe(asText);
    }));

  it("in rows and nested names", () => {
    const line = fc.record({ id: fc.nat(), note: fc.option(text), price: decimal });
    const record = fc.record({
      address: fc.record({ city: fc.option(text) }),
      lines: fc.array(line, { maxLength: 3 }),
    });
    const note = z.string().nullable();
    const spec = {
      schema: z.object({
        address: z.object({ city: note }),
        lines: z.array(z.object({ id: z.number(), note, price: z.string() })),
      }),
      fields: {
        "address.city": {},
        lines: {
          type: "rows",
          fields: { id: { type: "hidden" }, note: {}, price: { type: "money", currency: "USD" } },
        },
      },
    };
    return holds(record, locale, async (values, locale) =>
      expect((await saved(spec, values, { locale })).value).toEqual(values),
    );
  });
});

it("a number that a table writes in a locale is read back from a form in it", () =>
  holds(decimal, fc.constantFrom(...LOCALES), fc.constantFrom("number", "money"), async (x, locale, type) => {
    const table = DataTable({
      label: "T",
      locale,
      columns: [{ key: "x", label: "X", type, currency: "EUR" }],
      rows: [{ x }],
    });
    const shown = textOf(findAll(render(table), "td")[0]);
    const field = type === "money" ? { type, currency: "EUR" } : { type: "decimal" };
    const { value, errors } = await readForm(
      { schema: z.object({ x: z.string() }), fields: { x: field }, locale },
      new URLSearchParams({ x: shown }),
    );
    expect(errors, shown).toBeUndefined();
    expect(new Decimal(value.x).toFixed(), shown).toBe(new Decimal(x).toFixed());
  }));

it("a bulk action and an export cover what was shown, or refuse", () => {
  const countries = ["Chile", "Peru", "Japan"];
  const rows = Array.from({ length: 40 }, (_, id) => ({
    id,
    year: 2024 + (id % 2),
    country: countries[id % 3],
    tags: [countries[id % 3], countries[(id >> 2) % 3]],
    paid: id % 5 ? 1 : 0,
    total: `${id * 100}.5`,
    at: new Date(Date.parse("2021-03-13T00:00Z") + id * 3 * 3_600_000),
  }));
  const specWith = (options, dropped) => ({
    label: "T",
    rowKey: "id",
    pageSize: 1,
    exportHref: "/export",
    bulkActions: [{ label: "Go", post: "/go" }],
    columns: [
      { key: "id", label: "Id" },
      { key: "country", label: "C", filter: options },
      { key: "tags", label: "T", filter: options, filterBy: "choices" },
      { key: "paid", label: "P", type: "boolean", filterBy: "yes-no" },
      { key: "total", label: "S", type: "money", currency: "EUR", filterBy: "range", searchable: true },
      { key: "at", label: "A", type: "datetime", filterBy: "range" },
    ].filter(({ key }) => key !== dropped),
  });
  const ofYear = (url) => rows.filter(({ year }) => !url.includes("year=") || url.includes(`year=${year}`));
  const parameter = fc.constantFrom(
    ...[
      "year=2025",
      "country=Chile",
      "country=Gone",
      "tags=Chile",
      "tags=Peru",
      "paid=no",
      "paid=maybe",
      "q=00,5",
      "q=1.1",
    ],
    ...[
      "total.from=1000",
      "total.to=3000.5",
      "total.to=x",
      "at.from=2021-03-14",
      "at.to=2021-03-15",
      "at.to=2021-02-30",
    ],
  );
  const later = fc.tuple(fc.subarray(countries), fc.constantFrom(undefined, undefined, "country", "total", "paid"));

  return holds(
    fc.uniqueArray(parameter, { maxLength: 4 }),
    locale,
    later,
    async (parameters, locale, [options, dropped]) => {
      const url = `/?${parameters.join("&")}`;
      const show = (spec) => render(provide(Locale, locale, DataTable({ ...spec, rows: ofYear(url) })), { url });
      const cells = findAll(show({ ...specWith(countries), pageSize: 100 }), "td");
      const shown = cells
        .filter(({ attributes }) => attributes["data-label"] === "Id")
        .map((cell) => Number(textOf(cell)));
      fc.pre(shown.length > 1);
      const html = show(specWith(countries));
      const action = findAll(html, "button").find(({ attributes }) => attributes.formaction).attributes.formaction;
      const link = findAll(html, "a").find(({ attributes }) => "download" in attributes).attributes.href;

      const covered = async (spec) => {
        const body = new URLSearchParams([...postOf(html), ["all", "1"]]);
        const bulk = async () => {
          const { query, total } = await readSelection(
            spec,
            new Request(`http://shop.test${action}`, { method: "POST", body }),
          );
          expect(total).toBe(shown.length);
          return applyTableQuery(spec, query, ofYear(action)).map(({ id }) => id);
        };
        const exported = async () => {
          const text = await csvResponse(spec, applyTableQuery(spec, parseTableQuery(spec, link), ofYear(link))).text();
          return text
            .split("\r\n")
            .slice(1, -1)
            .map((line) => Number(line.split(",")[0]));
        };
        return Promise.all(
          [bulk, exported].map((way) => way().catch((error) => error.status ?? Promise.reject(error))),
        );
      };
      expect(await covered(specWith(countries))).toEqual([shown, shown]);
      for (const ids of await covered(specWith(options, dropped)))
        expect(ids === 409 ? [] : ids.filter((id) => !shown.includes(id))).toEqual([]);
    },
  );
});
