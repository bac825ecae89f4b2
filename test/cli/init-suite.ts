import { check } from "prettier";
import { beforeAll, expect, it } from "vitest";
import { tablesIn } from "../../cli/init/known-tables.js";
import { useDatabase } from "../admin/suite/database.js";
import { planned } from "./planned.js";
import { strangeSchema } from "./strange-schema.js";

/** What init makes of a strange database, of each kind. */
export function initSuite(kind, variant) {
  const database = useDatabase(kind, variant);
  let project;
  beforeAll(async () => {
    await database.run(database.isOracle ? strangeSchema(kind).replace("inet6", "varchar(39)") : strangeSchema(kind));
    project = await planned(database, { signIn: "apart" });
  });
  const prose = (path) => project.files.get(`admin/${path}.ts`).replace(/\n *\/\/ /g, " ");

  it("writes files that are formatted, with names that stay in their folder", async () => {
    const inside = await planned(database, { signIn: "inside" });
    for (const [path, text] of [...project.files, ...inside.files, ...(await planned(database)).files]) {
      expect.soft(await check(text, { filepath: path, quoteProps: "preserve" }), text).toBe(true);
      expect.soft(path).toMatch(/^(tsconfig\.json|admin\/(tables\/)?[\p{L}\d-]+\.ts)$/u);
    }
    const names = ["up-away", "up-away-2", "con-table", "顧客"].map((name) => `admin/tables/${name}.ts`);
    expect([...project.files.keys()]).toEqual(expect.arrayContaining(names));
  });

  it("gives an admin in which every page opens and saves, and none has a secret", async () => {
    const visitor = await project.visit();
    const seen = new Set(["/"]);
    for (const path of seen) {
      const page = await visitor.get(path);
      expect.soft([page.status, page.html.includes("SECRET")], path).toEqual([200, false]);
      for (const link of page.links(/^\//)) seen.add(link.split("?")[0]);
      if (path.endsWith("/edit")) expect.soft((await page.submit()).status, path).toBe(303);
    }
    expect(project.faults).toEqual([]);
    expect([...seen]).toEqual(
      expect.arrayContaining(["/shapes/export", "/hens/new", "/heavy", "/order_items/1,1/edit"]),
    );
  });

  it.runIf(kind === "postgres")("warns of row-level security only where it applies to its user", async () => {
    await database.run(`create role limited login password 'limited';
      grant select on all tables in schema public to limited;
      alter table orders enable row level security`);
    const db = database.connect({}, { ...database.settings, user: "limited", password: "limited" });
    const warnings = async (from) => (await planned(from)).notes.filter((note) => note.includes("row-level security"));
    const found = [await warnings({ db, kind }), await warnings(database)];
    await db.destroy();
    expect(found).toEqual([[expect.stringContaining("applies to this user in orders.")], []]);
  });

  it("edits columns with odd names, and a table with a trigger", async () => {
    const visitor = await project.visit();
    const changes = { "group by": "a", "it's": "b", "a.b": "c", "*/ <b>": "d", constructor: "e", q: "f" };
    await visitor.save("/select/1/edit", changes);
    for (const [name, value] of Object.entries(changes))
      expect(await database.column(`select "${name}" as found from "select"`)).toEqual([value]);
    await visitor.save("/orders/1/edit", { total: "11" });
    expect(await database.column("select what from audit")).toEqual(["order"]);
  });

  it("says what it leaves out, and why", () => {
    expect(prose("tables/users")).toContain(
      '"password_hash" is left out: it looks like a secret. "apiKey" is left out: it looks like a secret.',
    );
    expect(prose("tables/users")).toContain('No `create`: "password_hash" is required');
    expect(Object.keys(project.resources.users.fields).join()).toBe(
      "id,first_name,last_name,email,password_changed,token_count,boss_id",
    );
    expect(prose("tables/select")).toContain('"__proto__" is left out: a form cannot carry its name.');
    expect(prose("tables/heap")).toContain("Read-only: it has no primary key.");
    expect(prose("tables/shapes")).toContain("Read-only: the admin does not know the type");
    for (const note of [
      '"constructor" is left out: its name cannot be used in code.',
      '"schema_migrations" is left out: a tool keeps it for itself.',
      '"sessions" is left out: its key looks like a secret, and would be in addresses.',
    ])
      expect([project.notes, prose("schema")]).toEqual([expect.arrayContaining([note]), expect.stringContaining(note)]);
    expect(Object.keys(project.resources).filter((name) => /^(events|notes)_|broken/.test(name))).toEqual([]);
  });

  it("guesses titles, lines, links, references and figures", () => {
    const { users, orders, tags, order_tags, follows } = project.resources;
    expect(users).toMatchObject({ title: ["first_name", "last_name"], links: { follows: { by: "fan" } } });
    expect(orders).toMatchObject({
      singular: "Order",
      icon: "cart-shopping",
      fields: { user_id: { references: "users" } },
      title: [],
      figures: { revenue: { sum: "total", over: "placed" }, trend: { sum: "total", by: "placed" } },
      rows: { order_items: { label: "Items" } },
      links: { order_tags: {} },
    });
    expect([tags.title, order_tags, follows]).toEqual(["code", undefined, undefined]);
  });

  it("finds nothing new the second time, and then only what was added", async () => {
    const knownTables = new Set(tablesIn(project.files.get("admin/schema.ts")));
    const folder = { knownTables, hasSchema: true, tableFiles: ["late.ts"] };
    expect((await planned(database, { folder })).tables).toBe(0);
    await database.run(
      "create table late (id COUNTER, order_id int not null, foreign key (order_id) references orders (id))",
    );
    const { files, resources } = await planned(database, { folder });
    expect([Object.keys(resources), tablesIn(files.get("admin/tables/late-2.ts"))]).toEqual([["late"], ["late"]]);
  });
}
