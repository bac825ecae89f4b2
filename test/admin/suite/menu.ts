import { beforeAll, expect, it } from "vitest";
import { findAll, textOf } from "../../support/dom.js";
import { fieldsNamed, open } from "./visitor.js";

export function menu(database) {
  beforeAll(() =>
    database.run(`
      create table visits (id COUNTER, shop_id int, "on" date, noted varchar(30));
      insert into visits (shop_id, "on", noted) values (1, '2019-03-31', null), (1, '2019-04-01', '2019-04-01 23:59:59'),
        (1, '2020-03-01', null), (1, '2020-03-31', '2020-03-31 23:00:00'), (2, '2021-01-01', null), (1, '9999-12-31', null), (1, null, null);
      create table "a.b as c" (id COUNTER, name text);
      create table "a.b rows" (id COUNTER, owner int not null, "x.y" varchar(9), foreign key (owner) references "a.b as c" (id))`),
  );
  const fields = { ...fieldsNamed("id, on"), noted: { type: "datetime" } };
  const visits = (more, options) => open(database, { visits: { fields, can: true, ...more } }, options);
  const figures = ({ html }) => findAll(html, "td").map(textOf).join("");

  it("charts twelve months up to the last past one, within the user's scope", async () => {
    const scope = () => ({ shop_id: 1 });
    const page = await (await visits({ chart: "on", scope })).get("/");
    expect([page.texts("h2"), figures(page)]).toEqual([["Visits by month"], "100000000002"]);
    expect(page.html).toMatch(/Apr 2019\s–\sMar 2020/);
    expect(figures(await (await visits({ chart: "noted", scope })).get("/"))).toBe("100000000001");
  });

  it("has no chart of a hidden field, or of no rows", async () => {
    const hidden = await visits({ chart: "on", fields: { id: {}, on: { hidden: true } } });
    const empty = await visits({ chart: "on", scope: () => ({ shop_id: 9 }) });
    expect([(await hidden.get("/")).texts("h2"), (await empty.get("/")).texts("h2")]).toEqual([[], []]);
  });

  it("lists and exports the fields of `list`, in that order", async () => {
    const visitor = await visits({ list: ["on", "id"], singular: "Visit" });
    expect((await visitor.get("/visits/export")).html.split("\r\n", 2)).toEqual(['On,"ID"', "2019-03-31,1"]);
    const record = await visitor.get("/visits/1");
    expect([record.texts("h1"), record.texts("dt")]).toEqual([["Visit 1"], ["ID", "On", "Noted"]]);
  });

  it("names mistakes in `list` and `chart`", async () => {
    await expect(visits({ list: ["shop_id"], chart: "id" })).rejects.toThrow(
      '- visits: "shop_id" is in `list`, but not among its fields.\n- visits: `chart` must name a field with a day or a time.',
    );
  });

  it("writes a wall-clock time into a text column as SQL does, in any zone", async () => {
    const visitor = await visits({}, { locale: { timeZone: "Asia/Tokyo" } });
    await visitor.save("/visits/7/edit", { noted: "2001-02-03T04:05" });
    expect(await database.column("select noted from visits where id = 7")).toEqual(["2001-02-03 04:05:00"]);
  });

  it("takes a switch that is left off for no, where the column has no default", async () => {
    await database.run("create table lamps (id COUNTER, lit boolean not null)");
    const visitor = await open(database, { lamps: { fields: { lit: {} }, can: true } });
    expect((await visitor.save("/lamps/new")).status).toBe(303);
    expect((await visitor.get("/lamps")).column("Lit")).toEqual(["No"]);
  });

  it("puts resources into groups, or shows the app's own sidebar", async () => {
    expect((await (await visits({ group: "Doors" })).get("/")).texts(".bk-group")).toEqual(["DoorsVisits"]);
    const own = await visits({}, { sidebar: () => "Mine" });
    expect((await own.get("/")).texts(".bk-sidebar")).toEqual(["Mine"]);
  });

  it("takes dots in the names of tables, and of their rows' columns", async () => {
    const visitor = await open(database, {
      "a.b as c": { fields: { name: {} }, rows: { "a.b rows": {} }, can: true },
      "a.b rows": { fields: { "x.y": {} }, can: true },
    });
    await visitor.save("/a.b~20as~20c/new", { name: "One", "a.b rows": "n0", "a.b rows.n0.x.y": "first" });
    await visitor.save("/a.b~20as~20c/1/edit", { "a.b rows.0.x.y": "second" });
    expect(await database.column(`select "x.y" from "a.b rows"`)).toEqual(["second"]);
  });
}
