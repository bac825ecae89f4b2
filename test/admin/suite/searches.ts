import { expect, it } from "vitest";
import { scratch } from "./scratch.js";
import { fieldsNamed, open } from "./visitor.js";

/** Each text, and words that find it and no other. */
const SPELLINGS = [
  ["José", "jose JOSÉ Jose\u0301"],
  ["Mu\u0308ller", "muller MÜLLER"],
  ["O’Brien", "o'brien O’BRIEN o´brien"],
  ["D'Arcy", "d’arcy dʼarcy"],
  ["Łódź", "lodz ŁÓDŹ"],
  ["Großstraße", "grossstrasse GROẞ gros sstras"],
  ["Gauss", "gauß"],
  ["ÆRØ", "aero ærø"],
  ["İzmir Işık", "izmir ISIK ışık"],
  ["Nguyễn", "nguyen NGUYÊN"],
  ["ΟΔΥΣΣΕΎΣ", "οδυσσευς"],
  ["Ёлка", "елка ЁЛКА"],
  ["مُحَمَّد", "محمد"],
  ["한국 がっこう", "한국 がっ"],
  ["é[a-z]^\\*?😀", "[a-z] ]^\\ *? 😀 e["],
  ["é1%_!", "%_ 1% !"],
];

export function searches(database) {
  const { kind, run } = database;
  const { make } = scratch(database);
  const found = async (visitor, path, word) => {
    const list = await visitor.get(`/${path}?${new URLSearchParams({ q: word })}`);
    expect([word, list.status]).toEqual([word, 200]);
    return list.column("ID").join();
  };
  const picked = async (visitor, path, word) =>
    JSON.parse((await visitor.get(`/${path}?${new URLSearchParams({ q: word })}`)).html)
      .map(({ value }) => value)
      .join();

  it("finds a text whatever its case, accents or apostrophe: in a list, by a reference and in a picker", async () => {
    await make(`
      create table towns (id int primary key, name varchar(40));
      create table trips (id int primary key, town_id int, foreign key (town_id) references towns (id))`);
    const rows = SPELLINGS.map(([name], at) => ({ id: at + 101, name }));
    await database.db.insertInto("towns").values(rows).execute();
    await run("insert into trips select id, id from towns");
    const visitor = await open(database, {
      towns: { fields: fieldsNamed("id, name") },
      trips: { fields: fieldsNamed("id, town_id") },
    });
    for (const [at, [name, words]] of SPELLINGS.entries())
      for (const word of [name, ...words.split(" ")]) {
        const ids = [
          found(visitor, "towns", word),
          found(visitor, "trips", word),
          picked(visitor, "trips/options/town_id", word),
        ];
        expect([word, ...(await Promise.all(ids))]).toEqual([word, ...Array(3).fill(`${at + 101}`)]);
      }
  });

  it("finds an option by its label, also where it is stored as a number", async () => {
    await make(`
      create table courses (id int primary key, stage int, pace varchar(9) check (pace in ('s', 'fast')), room varchar(9));
      insert into courses values (7, 1, 's', 'a'), (8, 2, 'fast', 'attic')`);
    const fields = {
      id: {},
      stage: { options: { 1: "Beginner", 2: "Très avancé" } },
      pace: { options: { s: "Gentle", fast: "Brisk" } },
      room: { options: { a: "Hall" } },
    };
    const visitor = await open(database, { courses: { fields } });
    const words = {
      Beginner: "7",
      "tres avance": "8",
      gent: "7",
      fas: "8",
      hall: "7",
      attic: "8",
      "beginner brisk": "",
    };
    for (const [word, ids] of Object.entries(words)) expect(await found(visitor, "courses", word), word).toBe(ids);
  });

  it("finds a reference that shows only its key", async () => {
    await make(`
      create table bills (id int primary key);
      create table items (id int primary key, bill_id int, foreign key (bill_id) references bills (id));
      insert into bills values (55);
      insert into items values (1, 55), (2, null)`);
    const visitor = await open(database, {
      bills: { fields: { id: {} } },
      items: { fields: fieldsNamed("id, bill_id") },
    });
    expect(await found(visitor, "items", "55")).toBe("1");
  });

  it("looks only in the fields that a resource names, and never in a hidden one", async () => {
    await make(`
      create table books (id int primary key, name varchar(9), blurb varchar(9), pages int, remark varchar(9), due date);
      insert into books values (1, 'Emma', 'witty', 474, 'secret', null)`);
    const fields = { ...fieldsNamed("id, name, blurb, pages, due"), remark: { hidden: true } };
    const searching = (search) => open(database, { books: { fields, search } });
    const visitor = await searching(["name", "pages", "remark"]);
    const words = { emma: "1", 474: "1", 47: "", witty: "", 1: "", secret: "" };
    for (const [word, ids] of Object.entries(words)) expect(await found(visitor, "books", word), word).toBe(ids);
    expect((await visitor.get("/books")).html).toContain('type="search"');
    expect((await (await searching([])).get("/books")).html).not.toMatch(/<form[^>]*action="[^"]*books[^]*name="q"/);
    await expect(searching(["nmae", "due"])).rejects.toThrow(
      '- books: "nmae" is in `search`, but not among its fields.\n- books: "due" is in `search`, which takes texts, options, references and exact numbers.',
    );
    await expect(searching("name")).rejects.toThrow("`search` must be a list of its fields.");
  });

  const COLLATED = {
    postgres: ["text collate blind", 'text collate "C"'],
    mysql: ["varchar(20) character set latin1", "varchar(20) collate utf8mb4_bin"],
    sqlite: ["text collate nocase", "text collate rtrim"],
  };

  it.each([[["given"]], [["given", "family"]]])("searches and sorts the title %j, of odd collations", async (title) => {
    if (kind === "postgres")
      await run(
        "create collation if not exists blind (provider = icu, locale = 'und-u-ks-level1', deterministic = false)",
      );
    await make(`
      create table guests (id int primary key, given ${COLLATED[kind][0]}, family ${COLLATED[kind][1]});
      create table stays (id int primary key, guest_id int, foreign key (guest_id) references guests (id));
      insert into guests values (1, 'Zoé', 'Abel'), (2, 'Ann', 'Young');
      insert into stays values (1, 1), (2, 2)`);
    const visitor = await open(database, {
      guests: { fields: fieldsNamed("id, given, family"), title },
      stays: { fields: fieldsNamed("id, guest_id") },
    });
    for (const path of ["guests", "stays"])
      expect([await found(visitor, path, "ZOE"), await found(visitor, path, "Жук😀")]).toEqual(["1", ""]);
    expect(await picked(visitor, "stays/options/guest_id", "zoe")).toBe("1");
    for (const path of ["/guests?sort=given", "/stays?sort=guest_id"])
      expect((await visitor.get(path)).column("ID")).toEqual(["2", "1"]);
  });

  it.skipIf(kind === "sqlite")("searches and filters an enum, beside a uuid and an array", async () => {
    if (kind === "postgres") await run("create type plan_kind as enum ('free', 'premium', '1')");
    const [plan, token, tags] =
      kind === "postgres" ? ["plan_kind", "uuid", "text[]"] : ["enum('free', 'premium', '1')", "char(36)", "json"];
    const uuid = "ad95965f-0ef2-4496-b583-e43b5de50011";
    await make(`
      create table plan_holders (id int primary key, plan ${plan}, token ${token}, tags ${tags});
      insert into plan_holders values (7, 'premium', '${uuid}', null), (8, 'free', null, null), (9, '1', null, null)`);
    const visitor = await open(database, { plan_holders: { fields: fieldsNamed("id, plan, token, tags") } });
    const words = { PREM: "7", [uuid.toUpperCase()]: "7", ad95965f: "7", Atlassian: "" };
    for (const [word, ids] of Object.entries(words)) expect(await found(visitor, "plan_holders", word), word).toBe(ids);
    for (const [value, id] of Object.entries({ free: "8", 1: "9" }))
      expect((await visitor.get(`/plan_holders?plan=${value}`)).column("ID")).toEqual([id]);
  });

  it("takes a number too large for its key, a hundred words, and a page far past the last", async () => {
    await make(`
      create table zones (id int primary key, shop int, name text);
      create table depots (id int primary key, zone_id int, name text, foreign key (zone_id) references zones (id));
      create table crates (id int primary key, depot_id int, code text, foreign key (depot_id) references depots (id));
      insert into zones values (1, 1, 'North');
      insert into depots values (1, 1, 'Süd');
      insert into crates values (1, 1, '4006381333931')`);
    const visitor = await open(database, {
      zones: { fields: fieldsNamed("id, name"), scope: () => ({ shop: 1 }) },
      depots: { fields: fieldsNamed("id, zone_id, name"), within: "zone_id" },
      crates: { fields: fieldsNamed("id, depot_id, code"), within: "depot_id" },
    });
    const letters = Array.from({ length: 97 }, (_, at) => String.fromCharCode(0x4e00 + at)).join(" ");
    const words = {
      4006381333931: "1",
      [`${"9".repeat(40)}`]: "",
      [`400 sud ${letters}`]: "",
      "400638 38133 33931 essǣthœ": "",
      "\u0301": "1",
    };
    for (const [word, ids] of Object.entries(words)) expect(await found(visitor, "crates", word), word).toBe(ids);
    expect((await visitor.get("/crates?sort=depot_id&page=999999999")).column("ID")).toEqual(["1"]);
  });
}
