import { admin } from "bulmakit/admin";
import { de } from "bulmakit/words/de";
import { Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { useDatabase } from "../admin/suite/database.js";
import { fieldsNamed, open, visitorOf } from "../admin/suite/visitor.js";
import { postOf } from "../support/forms.js";
import { startPgBouncer } from "../support/pgbouncer.js";

const MESSAGE = "This took too long. Narrow the search or the filters, or try again later";

/** Work that would not end in years. MySQL's `sleep` takes being stopped for a result, so it will not do. */
const ENDLESS =
  "(select count(*) from digits a, digits b, digits c, digits d, digits e, digits f where a.n + b.n + c.n + d.n + e.n + f.n > x.n)";

const SERVERS = [
  ["PostgreSQL", "postgres", {}, "show statement_timeout", "pg_stat_activity where state = 'active' and query"],
  ["MariaDB", "mysql", {}, "select @@max_statement_time", "information_schema.processlist where info"],
  [
    "Oracle's MySQL",
    "mysql",
    { isOracle: true },
    "select @@max_execution_time",
    "information_schema.processlist where info",
  ],
];

describe.each(SERVERS)("the time limit on %s", (_, kind, variant, ownLimit, running) => {
  const database = useDatabase(kind, variant);
  const text = kind === "mysql" ? "char" : "text";
  beforeAll(async () => {
    await database.run(`
      create table digits (n int primary key);
      insert into digits values ${Array.from({ length: 300 }, (_, n) => `(${n})`).join()};
      create view endless as select n, cast(${ENDLESS} as ${text}) as name from digits x;
      create view slow_end as select n from digits x where case when n < 100 then 1 else ${ENDLESS} end > 0;
      create table marks (id int primary key, n int);
      insert into marks values (1, 1)`);
  });

  const resources = {
    digits: { fields: { n: {} } },
    endless: { fields: fieldsNamed("n, name") },
    slow_end: { fields: { n: {} } },
    marks: { fields: fieldsNamed("id, n"), can: true },
  };
  const opened = (options, db = database.db) => open({ db }, resources, { readTimeout: 0.2, onError() {}, ...options });
  const stillRunning = async () =>
    Number(await database.column(`select count(*) from ${running} like '%endl_ss%'`)) - 1;

  function oneConnection() {
    const db = database.connect(
      {},
      { ...database.settings, ...(kind === "mysql" ? { connectionLimit: 1 } : { max: 1 }) },
    );
    onTestFinished(() => db.destroy());
    return db;
  }

  it.each(["/endless", "/endless?q=77", "/endless/export"])("stops %s on the server, with a message", async (path) => {
    const errors = [];
    const page = await (await opened({ onError: (error) => errors.push(error.message) })).get(path);
    expect([page.status, page.texts("h1"), await stillRunning()]).toEqual([503, [MESSAGE], 0]);
    expect(errors).toEqual([
      "The database stopped a read that took too long. It needs an index, or a longer `readTimeout`.",
    ]);
  });

  it("keeps the text of a search that it stopped", async () => {
    expect((await (await opened({ onError() {} })).get("/endless?q=77")).posted("q")).toEqual(["77"]);
  });

  it("says so in the user's language", async () => {
    expect((await (await opened({ words: de })).get("/endless")).texts("h1")).toEqual([de.tookTooLong]);
  });

  it("stops a picker's search and a bulk action's, which then writes nothing", async () => {
    const locker = oneConnection();
    const visitor = await open(
      database,
      { ...resources, marks: { fields: { id: {}, n: { references: "digits" } }, can: true } },
      { readTimeout: 0.2, onError() {} },
    );
    const lock = kind === "mysql" ? "lock tables digits write, marks write" : "begin; lock table digits, marks";
    await sql.raw(lock).execute(locker);
    const answers = [await visitor.get("/marks/options/n?q=5"), await visitor.post("/marks/bulk/delete", { all: 1 })];
    await sql.raw(kind === "mysql" ? "unlock tables" : "commit").execute(locker);
    expect([answers.map(({ status }) => status), await database.column("select id from marks")]).toEqual([
      [503, 503],
      ["1"],
    ]);
  });

  it("shows a page whose count alone is too slow", async () => {
    const list = await (await opened()).get("/slow_end");
    expect([list.status, list.texts(".bk-data-footer")[0]]).toEqual([200, expect.stringContaining("of 25+")]);
  });

  it("leaves nothing on the app's connection, nor on an action's", async () => {
    const db = oneConnection();
    const limitOf = async (db) => `${Object.values((await sql.raw(ownLimit).execute(db)).rows[0])}`;
    const seen = [];
    const actions = { look: { label: "Look", can: true, run: async ({ db }) => seen.push(await limitOf(db)) } };
    const visitor = await open(
      { db },
      { ...resources, marks: { ...resources.marks, actions } },
      { readTimeout: 0.2, onError() {} },
    );
    for (const path of ["/marks", "/endless"]) {
      await visitor.get(path);
      seen.push(await limitOf(db));
    }
    await visitor.post("/marks/bulk/look", { all: 1 });
    expect(seen.map(Number)).toEqual([0, 0, 0]);
  });

  it("keeps a shorter limit that the connection has", async () => {
    const db = oneConnection();
    const setting =
      kind === "postgres"
        ? "statement_timeout = 200"
        : variant.isOracle
          ? "max_execution_time = 200"
          : "max_statement_time = 0.2";
    await sql.raw(`set ${setting}`).execute(db);
    expect((await (await opened({ readTimeout: 3600 }, db)).get("/endless")).status).toBe(503);
  });

  it("leaves connections to the app, however many slow pages are asked for", async () => {
    const visitor = await opened({ readTimeout: 1 });
    let [isDone, most] = [false, 0];
    const pages = Promise.all(Array.from({ length: 20 }, () => visitor.get("/endless"))).finally(() => (isDone = true));
    while (!isDone) most = Math.max(most, await stillRunning());
    expect([most, new Set((await pages).map(({ status }) => status))]).toEqual([5, new Set([503])]);
    expect((await visitor.get("/marks")).status).toBe(200);
  });

  it("reads nothing for a visitor who has left, but saves what one posted", async () => {
    const app = await admin({ db: database.db, user: () => ({}), resources });
    const form = await visitorOf(app).get("/marks/1/edit");
    const [body, signal] = [postOf(form.html), AbortSignal.abort()];
    database.queries.length = 0;
    await app(new Request("http://shop.test/endless", { signal })).catch(() => {});
    expect(database.queries.filter((query) => query.includes("endless"))).toEqual([]);
    body.set("n", "2");
    await app(new Request("http://shop.test/marks/1/edit", { method: "POST", body, signal })).catch(() => {});
    expect(await database.column("select n from marks")).toEqual(["2"]);
  });

  it("refuses a limit that is none", async () => {
    for (const readTimeout of [0, -1, NaN, "5"])
      await expect(opened({ readTimeout })).rejects.toThrow("`readTimeout` must be a number of seconds above 0");
    expect((await (await opened({ readTimeout: Infinity })).get("/marks")).status).toBe(200);
  });

  it.runIf(kind === "postgres").each([1, 0])(
    "works behind PgBouncer, with server_reset_query_always = %i",
    async (resets) => {
      const settings = { default_pool_size: 1, server_reset_query_always: resets };
      const bouncer = await startPgBouncer(database.settings, { test: "secret" }, settings);
      const db = new Kysely({
        dialect: new PostgresDialect({
          pool: new pg.Pool({ ...database.settings, port: bouncer.port, password: "secret" }),
        }),
      });
      onTestFinished(() => db.destroy().then(bouncer.stop));
      const visitor = await opened({}, db);
      expect([(await visitor.get("/endless")).status, (await visitor.get("/marks")).status]).toEqual([503, 200]);
      expect((await sql.raw(ownLimit).execute(db)).rows).toEqual([{ statement_timeout: "0" }]);
    },
  );

  it.runIf(kind === "postgres")(
    "still shows pages through a driver that has no transactions, and says what that costs",
    async () => {
      const dialect = new PostgresDialect({ pool: new pg.Pool(database.settings) });
      const driver = Object.assign(dialect.createDriver(), {
        beginTransaction: () => Promise.reject(new Error("Not here.")),
      });
      const db = new Kysely({ dialect: Object.assign(dialect, { createDriver: () => driver }) });
      const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
      onTestFinished(() => (warn.mockRestore(), db.destroy()));
      expect((await (await opened({}, db)).get("/marks")).status).toBe(200);
      expect(warn).toHaveBeenCalledWith(
        "admin() cannot set `readTimeout` on this database, so its reads have no limit. Error: Not here.",
      );
    },
  );

  it.runIf(kind === "postgres")("searches a database that is not in UTF-8, by case alone", async () => {
    await database.run("create database latin encoding 'LATIN1' locale 'C' template template0");
    const db = database.connect({}, { ...database.settings, database: "latin" });
    onTestFinished(() => db.destroy());
    await sql`create table towns (id int primary key, name text); insert into towns values (1, 'Évora')`.execute(db);
    const visitor = await open({ db }, { towns: { fields: fieldsNamed("id, name") } });
    for (const word of ["VORA", "évo"]) expect((await visitor.get(`/towns?q=${word}`)).column("ID")).toEqual(["1"]);
  });
});
