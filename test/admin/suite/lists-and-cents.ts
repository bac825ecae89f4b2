import { sql } from "kysely";
import { expect, it } from "vitest";
import { scratch } from "./scratch.js";
import { open } from "./visitor.js";

const ODD = ["a, b", ' "quoted" ', "back\\slash", "NULL", "", "{x}", "two\nlines", "same", "same"];

export function listsAndCents(database) {
  const { make, unchanged } = scratch(database);
  const isPostgres = database.kind === "postgres";

  async function prices(options) {
    await make(`create table prices (id COUNTER, cents bigint default 250);
      insert into prices (cents) values (1999), (-5), (9007199254740993), (null), (0)`);
    const cents = { label: "Price", type: "money", currency: "EUR", stored: "cents" };
    return open(database, { prices: { fields: { id: {}, cents }, can: true } }, options);
  }
  const storedCents = (id) =>
    database.column(`select cast(cents as char(20)) from prices where id = ${id}`).then(([text]) => text?.trim());

  it("shows, filters and exports cents in whole units", async () => {
    const visitor = await prices();
    expect((await visitor.get("/prices")).column("Price")).toEqual([
      "€19.99",
      "-€0.05",
      "€90,071,992,547,409.93",
      "",
      "€0.00",
    ]);
    expect((await visitor.get("/prices?cents.from=0.001&cents.to=19.99")).column("ID")).toEqual(["1"]);
    expect((await visitor.get("/prices/export")).html).toContain("1,19.99\r\n");
  });

  it("saves typed amounts as cents, and refuses a part of one", async () => {
    const visitor = await prices({ locale: { locale: "de-DE" } });
    await visitor.save("/prices/1/edit", { cents: "1,13" });
    await visitor.save("/prices/2/edit", { cents: "1.200" });
    await visitor.save("/prices/new");
    expect(await Promise.all([1, 2, 6].map(storedCents))).toEqual(["113", "120000", "250"]);
    expect((await visitor.save("/prices/1/edit", { cents: "1,135" })).problems()).toEqual([
      "Price: This number has too many digits.",
    ]);
  });

  it("changes no cents in a form that is saved untouched", async () => {
    const visitor = await prices({ locale: { locale: "fr-FR" } });
    for (const id of [1, 2, 3, 4, 5]) expect(await unchanged(() => visitor.save(`/prices/${id}/edit`))).toBe(303);
  });

  /** `type` is that of the column, and `values` are what it holds at first. */
  async function posts(type, values, tags) {
    await make(`create table posts (id COUNTER, name varchar(9), tags ${type})`);
    // postgres.js would take the text of some JSON for a JSON string.
    const typed = (value) => (isPostgres && type === "json" ? sql`${value}::text::json` : value);
    for (const value of values)
      await database.db
        .insertInto("posts")
        .values({ tags: typed(value) })
        .execute();
    return open(database, { posts: { fields: { id: {}, name: {}, tags }, can: true } });
  }
  const asJson = isPostgres ? "to_json(tags)::text" : "cast(tags as char)";
  const storedTags = async () =>
    (await database.column(`select ${asJson} from posts order by id`)).map((text) => JSON.parse(text));

  const KINDS = [
    ["json", { type: "list" }, JSON.stringify, ['[1, "a"]', '{"a": 1}']],
    ...(isPostgres ? [["text[]", {}, (items) => items, ["{a,NULL}", "{{a,b},{c,d}}", "[0:1]={a,b}"]]] : []),
  ];

  it.each(KINDS)("edits a list of texts in %s as tags", async (type, options, spell) => {
    const visitor = await posts(type, [spell(["a, b", "c"]), spell(["x"])], options);
    expect((await visitor.get("/posts/1")).texts(".tag")).toEqual(["a, b", "c"]);
    await (await visitor.get("/posts/1/edit")).submit({ tags: ["a, b", 'say "\\", NULL'] });
    await visitor.save("/posts/2/edit", { tags: [] });
    await visitor.save("/posts/new", { tags: "new" });
    expect(await storedTags()).toEqual([["a, b", 'say "\\"', "NULL"], [], ["new"]]);
  });

  it.each(KINDS)(
    "changes no list in %s that is left alone, and none that it cannot show",
    async (type, options, spell, others) => {
      const values = [...others, spell(ODD), spell([]), null];
      const visitor = await posts(type, values, options);
      for (const at of values.keys())
        expect(await unchanged(() => visitor.save(`/posts/${at + 1}/edit`)), `${at}`).toBe(303);
      for (const at of others.keys())
        expect((await visitor.save(`/posts/${at + 1}/edit`, { tags: "b" })).problems()).toEqual([
          "Tags: This holds more than a list of texts, so it cannot be changed here.",
        ]);
    },
  );

  it("edits a list of choices with checkboxes, and keeps their order if it is left alone", async () => {
    if (isPostgres) await database.run("create type temper as enum ('calm', 'glad', 'sad')");
    const visitor = await (isPostgres
      ? posts("temper[] not null", ["{sad,calm}"], {})
      : posts("json not null", ['["sad", "calm"]'], { type: "list", options: ["calm", "glad", "sad"] }));
    expect(await unchanged(() => visitor.save("/posts/1/edit"))).toBe(303);
    expect((await visitor.save("/posts/1/edit", { tags: "mad" })).problems()).toEqual([
      "Tags: Choose one of the options.",
    ]);
    await visitor.save("/posts/1/edit", { tags: ["calm", "glad"] });
    await visitor.save("/posts/new");
    expect(await storedTags()).toEqual([["calm", "glad"], []]);
  });
}
