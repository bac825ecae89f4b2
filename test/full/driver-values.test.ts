// What libsql, pg and mysql2 really return goes through a form and back into the database, which must not change.
import { provide, render } from "bulmakit";
import { DataTable, Locale } from "bulmakit/dashboard";
import fc from "fast-check";
import Database from "libsql";
import mysql from "mysql2/promise";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
// Puppeteer installs an older zod in this folder, and both have this path.
import * as z from "zod/v4";
import { startMariaDb, startPostgres } from "../support/databases.js";
import { findAll, textOf } from "../support/dom.js";
import { onServerIn, saved } from "../support/forms.js";

const FIELDS = {
  name: { type: "text" },
  big: { type: "decimal" },
  price: { type: "money", currency: "EUR" },
  ratio: { type: "number" },
  born: { type: "date" },
  seen: { type: "datetime" },
  paid: { type: "three-state" },
  extra: { type: "json" },
};
const NAMES = Object.keys(FIELDS);

/** For each: the types of those columns, and a function that runs SQL with `?` for its parameters. */
const DRIVERS = {
  async libsql() {
    const database = new Database(":memory:");
    const run = (sql, values = []) => {
      const statement = database.prepare(sql).safeIntegers(true);
      // It cannot bind a boolean.
      const bound = values.map((value) => (typeof value === "boolean" ? BigInt(value) : value));
      return /^select/.test(sql) ? statement.all(bound) : statement.run(bound);
    };
    return { types: "text integer text real text text integer text", run, asText: true, stop: () => database.close() };
  },
  async pg() {
    const { settings, stop } = await startPostgres();
    const client = new pg.Client(settings);
    await client.connect();
    const numbered = (sql, count = 0) => sql.replaceAll("?", () => `$${++count}`);
    const run = async (sql, values) => (await client.query(numbered(sql), values)).rows;
    return {
      types: "text bigint numeric(30,4) float8 date timestamptz boolean jsonb",
      run,
      stop: () => client.end().then(stop),
    };
  },
  async mysql2() {
    const { settings, stop } = await startMariaDb();
    // By default it rounds big integers, and reads a time by the server's clocks, before the kit sees either.
    const client = await mysql.createConnection({ ...settings, supportBigNumbers: true, timezone: "Z" });
    const run = async (sql, values) =>
      (
        await client.query(
          sql,
          values?.map((value) => (/^\d{4}-.*Z$/.test(value) ? new Date(value) : value)),
        )
      )[0];
    return {
      types: "text bigint decimal(30,4) double date datetime(3) boolean longtext",
      run,
      asText: true,
      stop: () => client.end().then(stop),
    };
  },
};

const time = fc.oneof(
  fc.integer({ min: Date.parse("1900-01-01"), max: Date.parse("2100-01-01") }),
  fc.constantFrom(...["2021-11-07T05:30Z", "2021-11-07T06:30Z", "2018-11-04T03:00Z", "2021-01-01"].map(Date.parse)),
);
const orNull = (arbitrary) => fc.option(arbitrary, { freq: 6 });
const record = fc.record({
  name: orNull(fc.string({ unit: fc.constantFrom(..." \r\naŁ😀'\\"), maxLength: 5 })),
  big: orNull(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(String)),
  price: orNull(
    fc
      .tuple(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.integer({ min: 1000, max: 9999 }))
      .map((parts) => parts.join(".")),
  ),
  ratio: orNull(fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((number) => Number(number.toFixed(12)) || 0)),
  born: orNull(time.map((time) => new Date(time).toISOString().slice(0, 10))),
  seen: orNull(time.map((time) => new Date(time).toISOString())),
  paid: orNull(fc.boolean()),
  extra: orNull(fc.constantFrom('{"a": [1.5, "é"]}', '"text"', "[]", "false")),
});
const zone = fc.constantFrom("UTC", "America/New_York", "Europe/Berlin", "America/Sao_Paulo", "Asia/Kathmandu");
const locale = fc.record({ locale: fc.constantFrom("en-US", "de-DE", "fr-FR", "ar-EG"), timeZone: zone });

describe.each(Object.keys(DRIVERS))("with %s", (driver) => {
  let database;
  beforeAll(async () => {
    database = await DRIVERS[driver]();
    await database.run(
      `create table things (${database.types
        .split(" ")
        .map((type, at) => `${NAMES[at]} ${type}`)
        .join()})`,
    );
  });
  afterAll(() => database?.stop());

  it("an untouched save leaves the row as it was, and a table shows its day and all its digits", async () => {
    const { run, asText } = database;
    const spec = {
      schema: z.object(Object.fromEntries(NAMES.map((name) => [name, z.json()]))),
      fields: { ...FIELDS, extra: { type: "json", asText } },
    };
    const write = async (values) => {
      await run("delete from things");
      await run(
        `insert into things values (${NAMES.map(() => "?").join()})`,
        NAMES.map((name) => values[name]),
      );
      return run(
        `select ${NAMES.map((name) => `cast(${name} as ${driver === "mysql2" ? "char" : "text"}) as ${name}`).join()} from things`,
      );
    };
    const columns = [
      { key: "born", label: "", type: "date" },
      { key: "big", label: "", type: "number" },
    ];

    const property = fc.asyncProperty(record, zone, locale, (given, server, locale) =>
      onServerIn(server, async () => {
        const before = await write(given);
        const [row] = await run("select * from things");
        const { value, errors } = await saved(spec, row, { locale });
        expect(errors).toBeUndefined();
        expect(
          await write({ ...value, extra: asText || value.extra === null ? value.extra : JSON.stringify(value.extra) }),
        ).toEqual(before);

        const table = provide(Locale, { ...locale, locale: "de-DE" }, DataTable({ label: "T", columns, rows: [row] }));
        const [born, big] = findAll(render(table), "td").map(textOf);
        expect([born.split(".").reverse().join("-"), big.replaceAll(".", "")]).toEqual([
          given.born ?? "",
          given.big ?? "",
        ]);
      }),
    );
    await fc.assert(property, { seed: 14, numRuns: 200 });
  });
});
