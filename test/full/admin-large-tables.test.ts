import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { useDatabase } from "../admin/suite/database.js";
import { open } from "../admin/suite/visitor.js";
import { addressIn, ADMINS, PAGES } from "../support/large-pages.js";
import { analyzeShop, fillShop, indexShop, shopResources } from "../support/large-shop.js";
import { rowsExamined } from "../support/rows-examined.js";

const SIZE = 500_000;

/** A count reads 10,000 rows, which MySQL counts twice. Any scan reads the 50,000 customers, or all the orders. */
const MOST_ROWS = 45_000;

const DATABASES = [
  ["PostgreSQL", "postgres"],
  ["MariaDB", "mysql"],
  ["Oracle's MySQL", "mysql", { isOracle: true }],
  ["SQLite", "sqlite"],
];

describe.each(DATABASES)("large tables on %s", (_, kind, variant) => {
  const database = useDatabase(kind, variant);
  const searchesText = (path) => /\?q=/.test(path) && !path.startsWith("numbers");
  const served = Object.entries(PAGES).filter(([, [path]]) => kind === "postgres" || !searchesText(path));
  beforeAll(async () => {
    for (const prefix of ["indexed", "bare"]) await fillShop(database.db, kind, prefix, SIZE);
    await indexShop(database.db, kind, "indexed");
  }, 300_000);

  /** A page, and the queries that it took. `titled` is more for the customers. */
  async function visit(prefix, path, titled) {
    const queries = [];
    const db = database.connect({ log: ({ query }) => queries.push(query) });
    const [, name, rest] = /^(\w+)(.*)/.exec(path);
    const resources = shopResources(prefix, ADMINS[name].more);
    Object.assign(resources[`${prefix}_customers`], titled);
    const visitor = await open({ db }, resources, { user: () => ADMINS[name].user, readTimeout: 100 });
    queries.length = 0;
    const page = await visitor.get(addressIn(rest, prefix, SIZE));
    await db.destroy();
    return { page, queries };
  }

  /** Makes every page seem slow, and gives what is then said. */
  function warningsWhenSlow() {
    let now = 0;
    const spies = [
      vi.spyOn(console, "warn").mockImplementation(() => {}),
      vi.spyOn(performance, "now").mockImplementation(() => (now += 1000)),
    ];
    onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
    return () => spies[0].mock.calls.map(([message]) => message);
  }
  const statementsIn = (warnings) => warnings.flatMap((warning) => warning.split("\n").slice(1));

  it("says nothing of a slow page in production", async () => {
    const warnings = warningsWhenSlow();
    vi.stubEnv("NODE_ENV", "production");
    onTestFinished(() => vi.unstubAllEnvs());
    const { page, queries } = await visit("bare", "all/@orders?sort=shipped_at");
    expect([page.status, warnings()]).toEqual([200, []]);
    expect(await rowsExamined(database, queries)).toBeGreaterThan(SIZE / 2);
  });

  it("names each index that slow pages lack once, and with those they read few rows", async () => {
    // A warning is given once in a process, and MariaDB's would be the same as MySQL's.
    const prefix = variant ? "plain" : "bare";
    if (variant) await database.run("rename table bare_orders to plain_orders, bare_customers to plain_customers");
    const warnings = warningsWhenSlow();
    for (const [, [path]] of served) await visit(prefix, path);
    const statements = statementsIn(warnings());
    const byDate = {
      postgres: 'create index "bare_orders_shipped_at_id_index" on "public"."bare_orders" ("shipped_at", "id");',
      mysql: `create index \`${prefix}_orders_shipped_at_index\` on \`${prefix}_orders\` (\`shipped_at\`);`,
      sqlite: 'create index "bare_orders_shipped_at_index" on "bare_orders" ("shipped_at");',
    };
    expect(statements.filter((statement) => statement === byDate[kind])).toHaveLength(1);
    for (const statement of statements) await database.run(statement);
    await analyzeShop(database.db, kind, prefix);
    for (const [what, [path]] of served)
      expect.soft(await rowsExamined(database, (await visit(prefix, path)).queries), what).toBeLessThan(MOST_ROWS);
  }, 300_000);

  it.each(served)("with the manual's indexes, %s reads few rows, and lacks none", async (_, [path, shown]) => {
    const warnings = warningsWhenSlow();
    const { page, queries } = await visit("indexed", path);
    expect([page.html.includes(shown), warnings()]).toEqual([true, []]);
    expect(await rowsExamined(database, queries)).toBeLessThan(MOST_ROWS);
  });

  it.skipIf(kind === "mysql")("names the index for a title of two fields", async () => {
    await database.run("alter table indexed_customers add town varchar(20)");
    const titled = { fields: { id: {}, name: {}, town: {} }, title: ["name", "town"] };
    const warnings = warningsWhenSlow();
    const sorted = () => visit("indexed", "all/@orders?sort=customer_id", titled);
    const before = await rowsExamined(database, (await sorted()).queries);
    for (const statement of statementsIn(warnings())) await database.run(statement);
    expect(before - (await rowsExamined(database, (await sorted()).queries))).toBeGreaterThan(SIZE / 20);
  });

  it("names the index that a figure lacks", async () => {
    const warnings = warningsWhenSlow();
    const name = `sales_${kind}${variant ? 8 : ""}`;
    await database.run(`create table ${name} (id int, shipped_at ${kind === "postgres" ? "timestamp" : "datetime"});
      insert into ${name} select id, shipped_at from indexed_orders`);
    const figures = { shipped: { over: "shipped_at" } };
    await (
      await open(database, {
        [name]: { fields: { shipped_at: {} }, figures },
      })
    ).get("/?bk-wait&period=today");
    expect(statementsIn(warnings())).toEqual([expect.stringMatching(/^create index .*\(.shipped_at.\)/)]);
  });

  it.skipIf(kind === "postgres")("says that no index serves a search in text", async () => {
    const warnings = warningsWhenSlow();
    await database.run(`create table jottings_${kind}${variant ? 8 : ""} as select id, note from indexed_orders`);
    const name = `jottings_${kind}${variant ? 8 : ""}`;
    await (await open(database, { [name]: { fields: { note: {} } } })).get(`/${name}?q=door`);
    expect(warnings()).toEqual([
      `A page of the admin was slow. A search reads all of ${name}.note, which no index can serve on this database. A resource's \`search\` names the fields to look in.`,
    ]);
  });
});
