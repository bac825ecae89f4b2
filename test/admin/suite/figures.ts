import { CamelCasePlugin } from "kysely";
import { beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { findAll } from "../../support/dom.js";
import { heldBack, intercepted } from "./held-back.js";
import { scratch } from "./scratch.js";
import { IN_SHOP, shopResources, stockShop } from "./shop.js";
import { open } from "./visitor.js";

const JANUARY = "period.from=2030-01-01&period.to=2030-01-31";
const REVENUE = { sum: "total", over: "placed" };

function todayIs(time) {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(time) });
  onTestFinished(() => vi.useRealTimers());
}

export function figures(database) {
  const { make } = scratch(database);
  beforeEach(() => stockShop(database));
  const shop = (figures, options, through = database) => open(through, shopResources(IN_SHOP, { figures }), options);
  const overview = (visitor, query = "") => visitor.get(`/?bk-wait&${query}`);
  const order = (values) => database.run(`insert into orders (shop_id, customer_id, total, placed) values ${values}`);

  it("shows each shape of figure in place of the counts, and nothing of another shop", async () => {
    await database.run("update orders set placed = '2030-01-05' where id > 2");
    const visitor = await shop({
      revenue: REVENUE,
      mean: { label: "Average", average: "total" },
      days: { by: "placed" },
      statuses: { by: "status" },
      buyers: { sum: "total", by: "customer_id" },
      newest: { latest: 2, over: "placed" },
    });
    const page = await overview(visitor, JANUARY);
    expect(page.texts(".bk-stat")).toEqual(["Revenue€60.50", "Average€20.17All time"]);
    expect(page.texts(".bk-legend")).toEqual(["Open 2Paid 1"]);
    expect(page.texts(".bk-bar-rows")[0]).toMatch(/^3.*€30\.00100%_Books.*€20\.50Café Ünal.*€10\.00$/);
    expect(page.texts(".bk-event")).toEqual([
      "Orders 2100%_Books · €20.50 · Jan 31, 2030",
      "Orders 33 · €30.00 · Jan 5, 2030",
    ]);
    expect(page.html).not.toContain("SECRET");
  });

  it("has no figure of a field that is hidden from the user, and no list or card behind it", async () => {
    const resources = shopResources(IN_SHOP);
    resources.customers.figures = { ratings: { by: "rating" }, rated: { where: { rating: "PRIVATE" } } };
    const statuses = async (user) => {
      const visitor = await open(database, resources, { user: () => user });
      const paths = [
        "/customers?bk-figure=rated",
        "/customers/export?bk-figure=rated",
        "/-/figures/customers,figure,ratings",
      ];
      const answers = await Promise.all(paths.map((path) => visitor.get(path)));
      return [(await overview(visitor)).html.includes("PRIVATE"), ...answers.map(({ status }) => status)];
    };
    expect([await statuses({ isOwner: true }), await statuses({})]).toEqual([
      [true, 200, 200, 200],
      [false, 404, 404, 404],
    ]);
  });

  it("has no column for rows that the user may not read", async () => {
    const figures = { orders: { per: "customer_id" } };
    const headings = async (can) =>
      (
        await (await open(database, shopResources(IN_SHOP, { figures, can }))).get("/customers?sort=bk-orders.orders")
      ).texts("th");
    expect([await headings(true), await headings({ read: false })]).toEqual([
      ["ID", "Name", "Email", "Orders", "Actions"],
      ["ID", "Name", "Email", "Actions"],
    ]);
  });

  it("starts with a column for a table that has been taken out of the admin", async () => {
    const visitor = await open(database, {
      orders: { fields: { customer_id: {} }, figures: { all: { per: "customer_id" } } },
    });
    expect((await overview(visitor)).texts(".bk-stat")).toEqual(["Orders4"]);
  });

  it("counts two kinds of related rows without multiplying them, and totals what matches", async () => {
    const resources = shopResources(IN_SHOP);
    resources.order_lines.figures = {
      items: { sum: "quantity", per: "order_id", total: true },
      lines: { per: "order_id" },
    };
    resources.notes.figures = { notes: { per: "order_id" } };
    resources.orders.fields.total.total = true;
    const visitor = await open(database, resources);
    const page = await visitor.get("/orders?status=open&sort=-bk-order_lines.items&bk-wait");
    expect(["Items", "Lines", "Notes", "Total"].map(page.column)).toEqual([
      ["3", "0", "3"],
      ["2", "0"],
      ["1", "0"],
      ["€10.00", "€30.00", "€40.00"],
    ]);
    expect((await visitor.get("/orders/1?bk-wait")).texts("dd").slice(-3)).toEqual(["1", "3", "2"]);
  });

  it("a bulk action on the list behind a figure covers only its rows, and leads back there", async () => {
    const visitor = await shop({ paid: { where: { status: "paid" } } });
    const [href] = (await overview(visitor)).links(/bk-figure/);
    const list = await visitor.get(href);
    expect([list.texts(".bk-page-header")[0], list.column("ID")]).toEqual(["OrdersPaid · View allNew", ["2"]]);
    const action = /(?:form)?action="([^"]*bulk[^"]*)"/.exec(list.html)[1];
    const { headers } = await visitor.post(action, { all: "1" });
    expect([headers.get("location"), await database.column("select id from orders order by id")]).toEqual([
      href,
      ["1", "3", "4"],
    ]);
  });

  it.each(["gone", "revenue", "revenue,2030-01-01", "revenue,x,y", "revenue,2030-01-01,2030-01-02,more", "~ff"])(
    "refuses the list behind %s, and never shows more rows",
    async (slice) =>
      expect((await (await shop({ revenue: REVENUE })).get(`/orders?bk-figure=${slice}`)).status).toBe(404),
  );

  it.each([
    ["period=today", "Mar 31, 2030, against Mar 30, 2030"],
    ["period=this-month", "Mar 2030, against Feb 2030"],
    ["period=last-month", "Feb 2030, against Jan 2030"],
    ["period=this-year", "Jan – Mar 2030, against Jan – Mar 2029"],
    ["period.from=2030-03-10&period.to=2030-03-04", "Mar 4 – 10, 2030, against Feb 25 – Mar 3, 2030"],
    ["period.from=2030-03-30&period.to=", "Mar 30 – 31, 2030, against Mar 28 – 29, 2030"],
    ["period.from=&period.to=2029-12-31", "Jan – Dec 2029, against Jan – Dec 2028"],
    ["period.from=1600-01-01&period.to=2999-12-31", "Jan 1600 – Dec 2999, against Jan 200 – Dec 1599"],
    // Nothing was ordered in the last 30 days.
    ["", "Feb 2029 – Jan 2030, against Feb 2028 – Jan 2029"],
  ])("the period of ?%s is in the user's zone", async (query, expected) => {
    todayIs("2030-03-30T20:00Z");
    const page = await overview(await shop({ revenue: REVENUE }, { locale: { timeZone: "Asia/Tokyo" } }), query);
    expect(page.texts(".bk-page-header")[0].replace(/\s/g, " ")).toContain(`Overview${expected}`);
    expect(page.texts(".bk-figure")[0]).toMatch(/^€/);
  });

  it.each(["period=never", "period=constructor", "period.from=2030-02-30", "period.to=9999-12-31"])(
    "refuses ?%s",
    async (query) => {
      expect((await overview(await shop({ revenue: REVENUE }), query)).status).toBe(400);
    },
  );

  it("compares a month under way with as much of the last, and starts with the last 30 days", async () => {
    todayIs("2030-02-10T12:00Z");
    await order("(1, 1, 15, '2030-02-10')");
    const visitor = await shop({ revenue: REVENUE });
    expect((await overview(visitor, "period=this-month")).texts(".bk-figure")).toEqual(["€15.00Up 50%"]);
    expect((await overview(visitor)).texts(".bk-figure")).toEqual(["€35.50Up 255%"]);
  });

  it("takes a smaller loss for a rise, and ranks what a ring cannot show", async () => {
    await make(`create table results (id COUNTER, kind varchar(9), gain int, made date);
      insert into results (kind, gain, made) values ('a', -50, '2029-12-05'), ('a', 80, '2030-01-05'), ('b', -30, '2030-01-06')`);
    const figures = { gain: { sum: "gain", over: "made" }, kinds: { sum: "gain", by: "kind", over: "made" } };
    const visitor = await open(database, {
      results: { fields: { kind: { options: ["a", "b"] }, gain: {}, made: {} }, figures },
    });
    const page = await overview(visitor, JANUARY);
    expect([page.texts(".bk-figure"), page.texts(".bk-donut"), page.texts(".bk-bar-rows").length]).toEqual([
      ["50Up 200%"],
      [],
      1,
    ]);
  });

  it("adds up the largest whole numbers, many small decimals and reals, and groups by yes and no", async () => {
    const rows = Array(800).fill("(9223372036854775807, 1.1, 1234.5, true)");
    await make(`create table heaps (big bigint, fine decimal(9, 2), rough ${database.kind === "mysql" ? "float" : "real"}, lit boolean);
      insert into heaps values ${rows}`);
    const figures = { big: { sum: "big" }, fine: { sum: "fine" }, rough: { sum: "rough" }, lit: { by: "lit" } };
    const page = await overview(
      await open(database, { heaps: { fields: { big: {}, fine: {}, rough: {}, lit: {} }, figures } }),
    );
    expect([page.texts(".bk-figure"), page.texts(".bk-legend")]).toEqual([
      ["7,378,697,629,483,820,645,600", "880.00", "987,600"],
      ["Yes 800"],
    ]);
  });

  it("sends the page without a slow figure, which a script or a link then gets", async () => {
    const slow = heldBack(database, /sum\(/);
    const visitor = await shop({ revenue: REVENUE, count: {} }, {}, slow);
    const page = await visitor.get(`/?${JANUARY}`);
    const [late] = findAll(page.html, ".bk-stat");
    expect([page.status, page.texts(".bk-stat")[0]]).toEqual([200, "Revenue…This takes longer. Wait for it"]);
    slow.release();
    expect((await visitor.get(late.attributes["data-bk-source"])).texts(".bk-stat")).toEqual(["Revenue€30.50"]);
    expect((await visitor.get(`/${page.links(/bk-wait/)[0]}`)).texts(".bk-figure")).toEqual(["€30.50", "3"]);
  });

  it("sends a list without a slow column", async () => {
    const visitor = await shop({ spent: { sum: "total", per: "customer_id" } }, {}, heldBack(database, /sum\(/));
    const page = await visitor.get("/customers");
    expect([page.column("Name").length, page.column("Spent")]).toEqual([2, ["…", "…"]]);
  });

  it.runIf(database.kind === "sqlite")(
    "does not start on a large table of SQLite's, which would block the page",
    async () => {
      await make(`create table many (id COUNTER);
      insert into many with recursive n (i) as (select 1 union all select i + 1 from n where i <= 100000) select i from n`);
      const visitor = await open(database, { many: { fields: { id: {} }, figures: { all: {} } } });
      expect((await visitor.get("/")).texts(".bk-figure")).toEqual(["…"]);
      const found = async (q) => JSON.parse((await visitor.get(`/-/search.json?q=${q}`)).html).map(({ href }) => href);
      expect([await found("7"), await found("many+7")]).toEqual([["/many?q=7"], ["/many/7"]]);
      expect((await visitor.get("/-/figures/many,figure,all")).texts(".bk-figure")).toEqual(["100,001"]);
    },
  );

  it("shows the other figures beside one that fails, and reports that", async () => {
    const faults = [];
    const failing = intercepted(database, (sql) => sql.includes("sum(") && Promise.reject(new Error("SECRET fault")));
    const page = await overview(
      await shop({ sum: { sum: "total" }, count: {} }, { onError: ({ message }) => faults.push(message) }, failing),
    );
    expect([page.status, page.texts(".bk-stat"), faults]).toEqual([
      200,
      ["Sum—This could not be worked out.", "Count3"],
      ["SECRET fault"],
    ]);
  });

  it("gives an app's own page its figures, and asks nothing for a page that wants none", async () => {
    const show = async ({ figures, periodPicker }) => [await periodPicker(), await figures("orders.revenue")];
    const pages = { report: { show }, plain: { show: () => "Hi" }, wrong: { show: ({ figure }) => figure("revenue") } };
    const faults = [];
    const visitor = await shop(
      { revenue: REVENUE, count: {} },
      { pages, onError: ({ message }) => faults.push(message) },
    );
    const page = await visitor.get(`/report?tab=2&bk-wait&${JANUARY}`);
    expect([page.texts(".bk-stat"), page.links(/today/)]).toEqual([["Revenue€30.50"], ["?tab=2&period=today"]]);
    database.queries.length = 0;
    await visitor.get("/plain");
    await visitor.get("/wrong");
    expect([database.queries, faults]).toEqual([
      [],
      ['There is no figure "revenue". There are: orders.revenue, orders.count.'],
    ]);
  });

  it("starts an app's query within reach, with hidden fields null, through its plugins", async () => {
    await make(`create table gift_cards (id COUNTER, shop_id int, face_value int, pin_code int, "oddName" int);
      insert into gift_cards (shop_id, face_value, pin_code) values (1, 5, 1234), (2, 7, 4321)`);
    const giftCards = { fields: { faceValue: {}, pinCode: { hidden: true } }, scope: () => ({ shopId: 1 }) };
    const show = async ({ selectFrom }) => {
      const cards = selectFrom("giftCards").select(["giftCards.faceValue", "pinCode"]);
      return Response.json(await cards.where((eb) => eb.or([eb("shopId", "=", 2), eb("id", ">", 0)])).execute());
    };
    const visitor = await open(
      { db: database.db.withPlugin(new CamelCasePlugin()) },
      { giftCards },
      { pages: { cards: { show } } },
    );
    expect(JSON.parse((await visitor.get("/cards")).html)).toEqual([{ faceValue: 5, pinCode: null }]);
  });

  it("names each mistake at start-up", async () => {
    const figures = {
      a: { sum: "totl", ovre: "placed" },
      b: { sum: "note", average: "total", over: "total" },
      c: { per: "status", good: "less", where: { note: undefined, total: { gt: 5 }, status: ["open", "piad"] } },
      d: { latest: 0, total: true },
    };
    const sections = [{ label: "One", fields: ["note", "nope", "note"] }];
    const fields = { ...shopResources().orders.fields, note: { total: true, stored: "cents" } };
    fields.status.colors = { open: "red", shut: "danger" };
    const { message } = await open(database, shopResources(IN_SHOP, { figures, sections, fields })).catch(
      (error) => error,
    );
    expect(
      message
        .replace(/column of \w+/, "column of text")
        .split("\n- ")
        .slice(1),
    ).toEqual([
      'orders.note: `stored` is "cents", which a column of text cannot hold.',
      'orders: "note" has `total`, but holds no numbers that could be added up.',
      expect.stringMatching(/^orders: "status" has the colour "red". There are: primary, link, /),
      'orders: "status" has a colour for "shut", which is not among its options.',
      'orders: "nope" is in `sections`, but not among its fields.',
      'orders: "note" is in `sections` twice.',
      "orders: there is no option `figures.a.ovre`.",
      'orders: in the figure "a", "totl" is not among the fields of orders.',
      'orders: in the figure "b", it cannot have both `sum` and `average`.',
      'orders: in the figure "b", "note" holds no numbers that could be added up.',
      'orders: in the figure "b", `over` must name a field with a day or a time.',
      'orders: in the figure "c", `where` has no value for "note".',
      'orders: in the figure "c", `where` takes a value for "total", or a list of them.',
      'orders: in the figure "c", `where` has "piad", which is not among the options of "status".',
      'orders: in the figure "c", `per` must name a field that refers to a resource.',
      'orders: in the figure "c", `good` must be "up" or "down".',
      'orders: in the figure "d", `latest` must be a whole number from 1 to 50.',
      'orders: in the figure "d", `total` is for a column, which needs `per`.',
    ]);
  });
}
