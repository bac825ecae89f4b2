import { beforeEach, expect, it } from "vitest";
import { heldBack, intercepted } from "./held-back.js";
import { scratch } from "./scratch.js";
import { IN_SHOP, shopResources, stockShop } from "./shop.js";
import { open } from "./visitor.js";

export function topSearch(database) {
  const { make } = scratch(database);
  beforeEach(() => stockShop(database));
  const shop = (options, through = database) => open(through, shopResources(IN_SHOP, { singular: "Order" }), options);
  const entries = async (visitor, q) =>
    JSON.parse((await visitor.get(`/-/search.json?bk-wait&${new URLSearchParams({ q })}`)).html);
  const hrefs = async (visitor, q) => (await entries(visitor, q)).map(({ href }) => href);

  it("finds records, a title before what refers to it, and leads to each list", async () => {
    const visitor = await shop();
    expect(await entries(visitor, "café")).toEqual([
      { label: "Café Ünal", href: "/customers/1", hint: "Customers" },
      { label: "Order 1", href: "/orders/1", hint: "Order" },
    ]);
    const page = await visitor.get("/-/search?q=caf%C3%A9&bk-wait");
    expect([page.texts("h2"), page.texts("small"), page.links(/\?q=/)]).toEqual([
      ["Customers", "Orders"],
      ["a@example.com", "Café Ünal · €10.00 · Jan 1, 2030"],
      ["/customers?q=caf%C3%A9", "/orders?q=caf%C3%A9"],
    ]);
  });

  it("finds the very title among many that have the word", async () => {
    const rows = Array.from({ length: 120 }, (_, at) => `('Money ${at}')`).join();
    await make(`create table songs (id COUNTER, name text);\n insert into songs (name) values ${rows}, ('One')`);
    const visitor = await open(database, { songs: { fields: { name: {} } } });
    expect((await entries(visitor, "one"))[0].label).toBe("One");
  });

  it("finds a record by what its page calls it, and the pages that the user may open", async () => {
    const pages = {
      a: { label: "Order report", show: () => "" },
      b: { label: "Order audit", can: false, show: () => "" },
    };
    const visitor = await shop({ pages });
    expect([await hrefs(visitor, "order 2"), await hrefs(visitor, "order 4")]).toEqual([["/orders/2"], []]);
    expect(await hrefs(visitor, "ORDER")).toEqual(["/orders", "/a"]);
  });

  it("finds nothing out of reach, in a hidden field, or in a resource that the user may not read", async () => {
    const resources = shopResources(IN_SHOP, { can: { read: false } });
    const [visitor, owner] = [await open(database, resources), await shop({ user: () => ({ isOwner: true }) })];
    for (const text of ["SECRET", "PRIVATE", "first", "Lamp", "orders"])
      expect(await hrefs(visitor, text), text).toEqual([]);
    expect([await hrefs(owner, "PRIVATE"), await hrefs(owner, "SECRET")]).toEqual([["/customers/1"], []]);
  });

  it.each(["707050000012345678", "2147483648", "\0", "' or 1=1 --", "<img src=x>", "zz ".repeat(3000), "\\"])(
    "takes odd text %# as text",
    async (q) => {
      const faults = [];
      const page = await (
        await shop({ onError: (error) => faults.push(error) })
      ).get(`/-/search?bk-wait&${new URLSearchParams({ q })}`);
      expect([page.status, page.texts(".card-content"), page.texts("img"), faults]).toEqual([200, [], [], []]);
    },
  );

  it("goes on past a table that fails or is slow, and offers its list", async () => {
    const failing = intercepted(
      database,
      (sql) => /from \S*tags. as .t. /.test(sql) && Promise.reject(new Error("No")),
    );
    expect(await hrefs(await shop({ onError() {} }, failing), "café")).toEqual([
      "/customers/1",
      "/orders/1",
      "/tags?q=caf%C3%A9",
    ]);
    const page = await (await shop({}, heldBack(database, /from \S*customers. as .t. /))).get("/-/search?q=zzz");
    expect(page.links(/^\/customers\?/)).toEqual(["/customers?q=zzz"]);
  });

  it.runIf(database.kind === "sqlite")("asks 30 of 500 tables at a time, and any of them by its name", async () => {
    const names = Array.from({ length: 500 }, (_, at) => `t${at}`);
    await make(
      `${names.map((name) => `create table ${name} (id COUNTER, name text);\n`).join("")} insert into t499 (name) values ('needle')`,
    );
    const visitor = await open(database, Object.fromEntries(names.map((name) => [name, { fields: { name: {} } }])));
    database.queries.length = 0;
    const first = await visitor.get("/-/search?q=needle&bk-wait");
    expect([database.queries.length, first.texts(".bk-empty-title"), first.links(/after/)]).toEqual([
      30,
      ["Nothing matches so far"],
      ["/-/search?q=needle&after=30"],
    ]);
    const last = await visitor.get("/-/search?q=needle&after=480&bk-wait");
    expect([last.texts(".card-content"), last.links(/after/), await hrefs(visitor, "t499 needle")]).toEqual([
      ["needle"],
      [],
      ["/t499/1"],
    ]);
  });

  it("has no box and no results with `search: false`", async () => {
    const visitor = await shop({ search: false });
    expect([(await visitor.get("/")).texts(".bk-palette"), (await visitor.get("/-/search.json?q=a")).status]).toEqual([
      [],
      404,
    ]);
  });
}
