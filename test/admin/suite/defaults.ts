import { expect, it, onTestFinished } from "vitest";
import { fieldsNamed, open } from "./visitor.js";

export function defaults(database) {
  const { kind, run, column } = database;
  const remake = (columns) => run(`drop table if exists forms;\ncreate table forms (${columns})`);
  const forms = (fields, own = database) => open(own, { forms: { fields, can: true } });

  it("an optional text that cannot be null is stored as a blank", async () => {
    await remake(
      "id COUNTER, name varchar(30) not null, nickname varchar(30) not null, role varchar(9) not null default 'guest'",
    );
    const visitor = await forms({ name: {}, nickname: { required: false }, role: { required: false } });
    await visitor.save("/forms/new", { name: "a", nickname: "Al" });
    await visitor.save("/forms/new", { name: "b", role: "" });
    await visitor.save("/forms/1/edit", { nickname: "" });
    expect([await column("select nickname from forms"), await column("select role from forms order by id")]).toEqual([
      ["", ""],
      ["guest", ""],
    ]);
    expect((await visitor.save("/forms/1/edit", { name: "" })).problems()).toEqual(["Name: This is required."]);
  });

  it("shows a text's default, and a default that is cleared becomes null", async () => {
    await remake("id COUNTER, word varchar(20) default 'it''s', amount int default 10, flag boolean default true");
    const form = await (await forms(fieldsNamed("word, amount, flag"))).get("/forms/new");
    expect(["word", "amount", "flag"].flatMap(form.posted)).toEqual(["it's", "10", "yes"]);
    await form.submit({ amount: "", flag: "" });
    expect(await column("select word from forms where amount is null and flag is null")).toEqual(["it's"]);
  });

  it("a default that is no value of its field is left to the database", async () => {
    const db = database.connect();
    onTestFinished(() => db.destroy());
    await db.connection().execute(async (one) => {
      const send = (sql) => one.executeQuery({ sql, parameters: [], query: { kind: "RawNode" } });
      if (kind === "postgres") await send("set datestyle = German");
      if (kind === "mysql") await send("set sql_mode = 'STRICT_ALL_TABLES'");
      const day = { sqlite: "", postgres: "2020-05-01", mysql: "0000-00-00" }[kind];
      await send("drop table if exists forms");
      await send(
        `create table forms (id int primary key, day date not null default '${day}', parent_id int not null default 0)`,
      );
      const visitor = await forms({ id: {}, day: {}, parent_id: { references: "forms" } }, { db: one });
      const saved = await visitor.save("/forms/new", { id: "1" });
      expect([
        saved.status,
        await column(`select parent_id from forms where ${kind === "mysql" ? "cast(day as char)" : "day"} = '${day}'`),
      ]).toEqual([303, ["0"]]);
    });
  });

  it.each([
    ["name in ('open', 'shut')", ["open", "shut"]],
    ["name is null or name in ('a)', 'b')", ["a)", "b"]],
    ["not (name in ('admin', 'root'))", []],
    ["name not in ('admin', 'root')", []],
    ["lower(name) in ('a', 'b')", []],
    ["name in ('a', 'b') or length(name) > 3", []],
    ...(kind === "sqlite" ? [["typeof(name) in ('text', 'null')", []]] : []),
  ])("check (%s) gives the options %j", async (check, options) => {
    await remake(`id COUNTER, name varchar(9), /* check (name in ('no')) */ check (${check})`);
    expect((await (await forms({ name: {} })).get("/forms/new")).texts("option").slice(1)).toEqual(options);
  });

  it("adds a record whose key is a default of the database's", async () => {
    const made = {
      sqlite: "(hex(randomblob(18)))",
      postgres: "gen_random_uuid()",
      mysql: "(replace(uuid(), '-', '_'))",
    }[kind];
    await remake(`id varchar(36) primary key default ${made}, name text`);
    const { status } = await (await forms({ name: {} })).save("/forms/new", { name: "a" });
    expect([status, await column("select length(id) from forms")]).toEqual([303, ["36"]]);
  });

  it.skipIf(kind === "postgres")(
    "options, or the type number, win over a column that looks like a boolean",
    async () => {
      const type = kind === "mysql" ? "tinyint(1)" : "boolean";
      await remake(`id COUNTER, level ${type}, stars ${type}`);
      const visitor = await forms({
        level: { options: { 0: "None", 1: "Low", 2: "Some", 3: "High" } },
        stars: { type: "number" },
      });
      await visitor.save("/forms/new", { level: "3", stars: "5" });
      await visitor.save("/forms/new", { level: "1", stars: "1" });
      const list = await visitor.get("/forms");
      expect([
        list.column("Level"),
        list.column("Stars"),
        (await visitor.get("/forms?level=3")).column("Stars"),
      ]).toEqual([["High", "Low"], ["5", "1"], ["5"]]);
    },
  );

  it("a unique index serves as the key of links, and of a table that names it", async () => {
    await run(`
      create table teams (id COUNTER, name text);
      create table people (id COUNTER, name text);
      create table "_Members" ("A" int not null, "B" int not null,
        foreign key ("A") references teams (id) on delete cascade, foreign key ("B") references people (id) on delete cascade);
      create unique index members on "_Members" ("A", "B");
      create table codes (code varchar(9) not null unique, note text);
      insert into teams (name) values ('Red');
      insert into people (name) values ('One')`);
    const named = { fields: { name: {} }, can: true };
    const codes = { fields: fieldsNamed("code, note"), key: ["code"], can: true };
    const visitor = await open(database, { teams: { ...named, links: { _Members: {} } }, people: named, codes });
    await visitor.save("/teams/1/edit", { _Members: "n0", "_Members.n0.B": "1" });
    expect((await visitor.get("/teams/1/delete")).texts(".block")).toEqual([
      "This removes its links to these, which stay:People: 1",
    ]);
    await visitor.post("/teams/1/delete");
    await visitor.save("/codes/new", { code: "a" });
    await visitor.save("/codes/a/edit", { note: "b" });
    expect([
      await column('select "A" from "_Members"'),
      await column("select name from people"),
      await column("select note from codes"),
    ]).toEqual([[], ["One"], ["b"]]);
    await expect(open(database, { codes: { ...codes, key: ["note"] } })).rejects.toThrow(
      "codes: `key` must name the columns of a unique index",
    );
  });
}
