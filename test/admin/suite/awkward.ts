import { CamelCasePlugin, ParseJSONResultsPlugin } from "kysely";
import { beforeAll, expect, it } from "vitest";
import { fieldsNamed, open } from "./visitor.js";

/** For each column: its type in SQLite, PostgreSQL and MariaDB, its extremes as SQL, and something to change it to. */
const TYPES = {
  words: ["text", "text", "text", ["''", "'  both ends '", "'a\r\nb\n'", "'<b>😀 ''Łódź'''"], "changed"],
  short: ["varchar(5)", "varchar(5)", "varchar(5)", ["'😀😀😀😀😀'", "' '"], "new"],
  small: ["smallint", "smallint", "smallint", ["-32768", "0"], "7"],
  big: ["bigint", "bigint", "bigint", ["9223372036854775807", "-9223372036854775807"], "9007199254740993"],
  price: ["numeric(30,10)", "numeric(30,10)", "decimal(30,10)", ["12345678901234567890.0123456789", "-0.5"], "1.234,5"],
  ratio: ["real", "float8", "double", ["0.30000000000000004", "1.7e308", "5e-300"], "0,25"],
  flag: ["boolean", "boolean", "boolean", ["false"], "yes"],
  day: ["date", "date", "date", ["'0001-01-01'", "'9999-12-31'", "'2021-03-14'"], "2030-01-31"],
  wall: [
    "datetime",
    "timestamp",
    "datetime(6)",
    ["'2021-03-14 02:30:00'", "'2021-11-07 01:30:00.123456'"],
    "2021-03-14T02:45",
  ],
  moment: [
    "timestamptz",
    "timestamptz",
    "timestamp(6) null",
    ["'2021-11-07 12:15:00.000001'", "'2030-01-01 05:45:00'"],
    "2030-06-01T12:00",
  ],
  clock: ["time", "time", "time(6)", ["'23:59:59.999999'"], "08:30:15"],
  data: ["json", "jsonb", "json", [`'{"a": 12345678901234567890, "b": [1.0]}'`, "'null'"], '{"c":1}'],
  state: ["text check (state in ('open', 'it''s'))", "mood", "enum('open', 'it''s')", ["'it''s'"], "open"],
  token: ["uuid", "uuid", "uuid", ["'123e4567-e89b-12d3-a456-426614174000'"], "123e4567-e89b-12d3-a456-426614174001"],
  bytes: ["blob", "bytea", "blob", ["'abc'"]],
  strange: ["shape", "int[]", "set('{1}')", ["'{1}'"]],
};

/** What only this database can hold. */
const ODD = {
  sqlite: { small: "'seven'", flag: "5", day: "20210101", wall: "'soon'", data: "'{broken'", words: "x'00ff'" },
  postgres: {
    price: "'NaN'",
    ratio: "'-Infinity'",
    day: "'infinity'",
    wall: "'0044-03-15 12:00 BC'",
    moment: "'infinity'",
  },
  mysql: { flag: "5", day: "'0000-00-00'", wall: "'0000-00-00 00:00:00'", clock: "'-838:59:59'" },
};

const KEYS = [
  "new",
  "export",
  "options",
  "bulk",
  "-",
  ".",
  "..",
  "a/b",
  "a,b",
  "a%2Fb",
  "~",
  "~~",
  "",
  "x y?#",
  "Ünï😀",
  "7/edit",
];
const GERMAN = { locale: { locale: "de-DE", timeZone: "America/New_York" } };

export function awkward(database) {
  const { kind, run, dump } = database;
  const at = ["sqlite", "postgres", "mysql"].indexOf(kind);
  const resources = {
    things: { fields: fieldsNamed(`id, twice, ${Object.keys(TYPES)}`), can: true },
    "Odd Names": { fields: fieldsNamed("Key Code, First Name, order, a.b, paid?, page, constructor"), can: true },
    pairs: { fields: fieldsNamed("a, b, note"), can: true },
    staff: { fields: fieldsNamed("id, name, boss_id, mentor_id"), can: true },
    diary: { fields: fieldsNamed("line, seen"), can: true },
    staff_view: { fields: fieldsNamed("id, name"), can: true },
    hashes: { fields: fieldsNamed("hash, day, note"), can: { update: true, delete: true } },
  };
  let visitor;

  beforeAll(async () => {
    const types = Object.entries(TYPES);
    // Oracle's MySQL has no type for a uuid.
    const typeOf = (type) => (database.isOracle && type[at] === "uuid" ? "char(36)" : type[at]);
    if (kind === "postgres") await run("create type mood as enum ('open', 'it''s')");
    await run(`
      create table things (id COUNTER, ${types.map(([name, type]) => `"${name}" ${typeOf(type)}`)},
        twice bigint generated always as (small * 2) stored);
      create table "Odd Names" ("Key Code" varchar(20) primary key, "First Name" text, "order" int, "a.b" text, "paid?" boolean, "page" int, "constructor" text);
      create table pairs (a int, b varchar(9), note text, primary key (a, b));
      insert into pairs values (1, 'x', 'one'), (1, 'y', 'two'), (1, 'x,y', 'three'), (2, 'x', 'four');
      create table staff (id COUNTER, name text, boss_id int, mentor_id int,
        foreign key (boss_id) references staff (id), foreign key (mentor_id) references staff (id));
      insert into staff (name, boss_id, mentor_id) values ('Owner', null, null), ('Clerk', 1, 1), ('Trainee', 1, 2);
      create table diary (line text, seen date);
      insert into diary values ('same', null), ('same', null);
      create view staff_view as select id, name from staff;
      create table hashes (hash ${["blob", "bytea", "binary(2)"][at]}, day date, note text, primary key (hash, day));
      insert into hashes values (${["x'00ff'", "'\\x00ff'", "x'00ff'"][at]}, '2030-01-31', 'a');
      insert into "Odd Names" ("Key Code") values ${KEYS.map((key) => `('${key}')`)}`);
    for (const row of [0, 1, 2, 3, 4])
      await run(
        `insert into things (${types.map(([name]) => `"${name}"`)}) values (${types.map(([, type]) => type[3][row] ?? "null")})`,
      );
    await run(
      `insert ${database.isOracle ? "ignore" : ""} into things (${Object.keys(ODD[kind])}) values (${Object.values(ODD[kind])})`,
    );
    visitor = await open(database, resources, GERMAN);
  });

  const editLinks = async (table) => (await visitor.get(`/${encodeURIComponent(table)}`)).links(/\/edit$/);

  /** The names of the columns that differ, for each row that does. */
  function differences(before, after) {
    const lacking = (some, others) =>
      some.filter((row) => !others.some((other) => JSON.stringify(other) === JSON.stringify(row)));
    const [old, changed] = [lacking(before, after), lacking(after, before)];
    return changed.map((row, at) => Object.keys(row).filter((name) => row[name] !== old[at]?.[name]));
  }

  it.each(["things", "Odd Names", "pairs", "staff", "hashes"])(
    "each row of %s shows, and an untouched save writes nothing",
    async (table) => {
      const [before, links] = [await dump(table), await editLinks(table)];
      expect(links).toHaveLength(before.length);
      database.queries.length = 0;
      for (const link of links) {
        const saved = await visitor.save(link);
        expect([link, saved.status, saved.problems()]).toEqual([link, 303, []]);
        for (const page of ["", "/delete"])
          expect((await visitor.get(link.replace(/\/edit$/, page))).status, link).toBe(200);
      }
      expect([await dump(table), database.queries.filter((query) => /^(update|insert)/.test(query))]).toEqual([
        before,
        [],
      ]);
    },
  );

  it("shows and exports every digit, and converts only an instant", async () => {
    const list = await visitor.get("/things");
    expect([
      list.column("Big")[0],
      list.column("Ratio")[0],
      list.column("Day")[2],
      list.column("Wall")[0],
      list.column("Bytes")[0],
    ]).toEqual(["9.223.372.036.854.775.807", "0,30000000000000004", "14.03.2021", "14.03.2021, 02:30", "0x616263"]);
    // The others were given it in the zone of their session.
    expect(list.column("Moment")[1]).toBe(kind === "sqlite" ? "01.01.2030, 00:45" : "31.12.2029, 19:00");
    expect((await visitor.get("/things/export")).html).toMatch(/;9223372036854775807;.*;2021-03-14 02:30:00;/);
  });

  it.each(Object.entries(TYPES).filter(([, type]) => type[4]))(
    "an edit of %s changes that column of that row",
    async (name, type) => {
      for (const link of await editLinks("things")) {
        const before = await dump("things");
        expect((await visitor.save(link, { [name]: type[4] })).problems()).toEqual([]);
        expect(differences(before, await dump("things")), link).toEqual([name === "small" ? [name, "twice"] : [name]]);
        const [shown] = (await visitor.get(link)).posted(name);
        expect(shown.replace(/[\s.]|,?0+$|:00(\.0+)?$/g, "")).toBe(type[4].replace(/[\s.]|,?0+$|:00$/g, ""));
      }
    },
  );

  it("clearing gives null, and what cannot be edited is not written", async () => {
    const before = await dump("things");
    await visitor.save("/things/1/edit", { words: "", day: "", bytes: "00", strange: "x", twice: "1", id: "99" });
    expect(differences(before, await dump("things"))).toEqual([["words", "day"]]);
    expect(await database.column("select count(*) from things where words is null and day is null")).toEqual(["1"]);
  });

  it("refuses what a column would round, cut or fail on, all at once", async () => {
    const wrong = {
      short: "toolong",
      small: "1,5",
      big: "9223372036854775808",
      price: "0,00000000001",
      day: "2030-02-30",
      data: "{",
      state: "x",
      words: "a\0b",
      clock: "noon",
    };
    const answer = await visitor.save("/things/1/edit", wrong);
    expect([answer.status, answer.problems().length, answer.posted("short")]).toEqual([
      422,
      Object.keys(wrong).length,
      ["toolong"],
    ]);
  });

  it("any text is a key, and any name a column", async () => {
    for (const [index, link] of (await editLinks("Odd Names")).entries()) {
      const before = await dump("Odd Names");
      await visitor.save(link, {
        "First Name": `N${index}`,
        order: "1",
        "a.b": "c",
        "paid?": "yes",
        page: "2",
        constructor: "d",
      });
      expect(differences(before, await dump("Odd Names")), link).toEqual([
        ["First Name", "order", "a.b", "paid?", "page", "constructor"],
      ]);
    }
    expect((await visitor.save("/Odd%20Names/new", { "Key Code": "../x" })).status).toBe(303);
    const selected = (await editLinks("Odd Names")).map((link) => ["selected", link.split("/")[2]]);
    expect((await visitor.get("/Odd%20Names?_page.from=2&sort=-_page&paid%3F=yes")).column("Page")).toHaveLength(
      KEYS.length,
    );
    await visitor.post("/Odd%20Names/bulk/delete", selected.slice(1));
    expect(await dump("Odd Names")).toHaveLength(1);
  });

  it("half a key, or a key of another type, finds nothing", async () => {
    for (const path of [
      "/pairs/1",
      "/pairs/1,x,y",
      "/pairs/1abc,x",
      "/staff/1abc",
      "/staff/99999999999999999999",
      "/staff/~00",
      "/staff/~ff",
      "/hashes/zz,1",
    ])
      expect([path, (await visitor.get(path)).status, (await visitor.post(`${path}/delete`)).status]).toEqual([
        path,
        404,
        404,
      ]);
    expect((await visitor.post("/pairs/1,x/delete")).status).toBe(303);
    expect(await database.column("select note from pairs order by note")).toEqual(["four", "three", "two"]);
  });

  it("two references to one table, its own, each show their title and their table", async () => {
    const list = await visitor.get("/staff?sort=-mentor_id");
    expect([list.column("Boss"), list.column("Mentor")]).toEqual([
      ["Owner", "Owner", ""],
      ["Owner", "Clerk", ""],
    ]);
    expect((await visitor.get("/staff/1")).texts("h2")).toEqual(
      expect.arrayContaining(["Staff · Boss", "Staff · Mentor"]),
    );
  });

  it.each([
    ["diary", 2],
    ["staff_view", 3],
  ])("%s has no key, and is read-only", async (table, count) => {
    const list = await visitor.get(`/${table}`);
    expect([list.texts("tr").length - 1, list.links(/new|edit|delete/)]).toEqual([count, []]);
    expect((await visitor.get(`/${table}/export`)).html.trim().split("\n")).toHaveLength(count + 1);
    for (const path of ["new", "1/edit", "1/delete", "bulk/delete"])
      expect((await visitor.post(`/${table}/${path}`, { all: 1 })).status).toBe(403);
  });

  it("a view's declared reference is a link, and holds up no delete", async () => {
    await run("insert into staff (id, name) values (9, 'Guest')");
    const own = await open(database, {
      staff: resources.staff,
      staff_view: { fields: { id: { references: "staff" } } },
    });
    expect((await own.get("/staff_view")).links(/staff\/9/)).toEqual(["/staff/9"]);
    expect((await own.post("/staff/9/delete")).status).toBe(303);
  });

  it("follows the instance's plugins for names and for records", async () => {
    const db = database.db.withPlugin(new CamelCasePlugin()).withPlugin(new ParseJSONResultsPlugin());
    const staff = {
      fields: fieldsNamed("id, name, bossId"),
      scope: () => ({ bossId: 1 }),
      can: { update: (_, { mentorId }) => mentorId === 2 },
    };
    const camel = await open({ db }, { staff, staffView: { fields: fieldsNamed("name") } });
    expect((await camel.get("/staff")).links(/edit/)).toEqual(["/staff/3/edit"]);
    await camel.save("/staff/3/edit", { name: "[1]" });
    expect((await camel.get("/staffView?q=[")).column("Name")).toEqual(["[1]"]);
  });

  it("lists every mistake at start-up", async () => {
    await run("create table strict_rows (id COUNTER, needed int not null, other int not null default 1)");
    const wrong = {
      nowhere: { fields: {} },
      staff: {
        fields: { id: { hidden: true }, nmae: {}, name: { type: "money", hiden: true } },
        scpoe: {},
        rows: { pairs: {}, staff: {} },
      },
      strict_rows: { fields: { id: {} }, can: { create: true }, title: "name" },
    };
    const { message } = await open(database, wrong).catch((error) => error);
    expect(message.split("\n- ").slice(1)).toEqual([
      "nowhere: there is no such table.",
      "staff.nmae: there is no such column. There are: id, name, boss_id, mentor_id.",
      'staff.name: the type "money" does not fit its column, which takes text, textarea, email, url, tel, json, list, date, datetime, instant.',
      'staff.name: money needs a `currency`, such as "EUR".',
      "staff.rows.pairs: it has no foreign key to staff.",
      "staff.rows.staff: it refers to staff more than once. Say by which column, with `by`.",
      "staff: there is no option `scpoe`.",
      "staff: there is no option `fields.name.hiden`.",
      'staff: "id" cannot be hidden, since addresses hold the key.',
      'strict_rows: "name" is in `title` or `sort`, but not among its fields.',
      'strict_rows: `create` could never fill the required column "needed". Give it a field in the form, or a default.',
    ]);
  });
}
