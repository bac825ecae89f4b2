import { beforeAll, expect, it } from "vitest";
import { shopResources, stockShop } from "./shop.js";
import { fieldsNamed, open } from "./visitor.js";

export function lists(database) {
  const { run, queries } = database;
  let visitor;
  beforeAll(async () => {
    await stockShop(database);
    const digits = `(${[..."0123456789"].map((digit) => `select ${digit} as d`).join(" union ")})`;
    const five = ["a", "b", "c", "e", "f"].map((name) => `${digits} as ${name}`).join();
    await run(`
      create table parts (id int primary key, name varchar(20));
      create table uses (bin int, slot int, part_id int, same int, primary key (bin, slot),
        foreign key (part_id) references parts (id));
      insert into parts select n, ${database.kind === "mysql" ? "concat('Part ', n)" : "'Part ' || n"}
        from (select a.d * 100 + b.d * 10 + c.d as n from ${digits} as a, ${digits} as b, ${digits} as c) as x;
      insert into uses select a.d * 10 + b.d, c.d * 100 + e.d * 10 + f.d, c.d * 100 + e.d * 10 + f.d, 0 from ${five} where a.d * 10 + b.d < 51`);
    const many = {
      parts: { fields: fieldsNamed("id, name") },
      uses: { fields: fieldsNamed("bin, slot, part_id, same"), can: { update: () => true, delete: true } },
    };
    visitor = await open(database, { ...shopResources({ can: { update: true } }), ...many });
  });

  it.each([
    ["customers?q=CAFÉ+ünAL", ["1"]],
    ["customers?q=%25", ["2"]],
    ["customers?q=_", ["2"]],
    ["customers?q=*", []],
    ["customers?q=é.*", []],
    ["customers?q='+or+1=1+--+\\", []],
    ["orders?q=books", ["2"]],
    ["orders?q=3", ["3"]],
    ["orders?status=paid", ["2"]],
    ["orders?customer_id=3", ["3", "4"]],
    ["orders?customer_id=3abc", []],
    ["orders?is_gift=no", []],
    ["orders?total.from=20.5&total.to=30", ["2", "3"]],
    ["orders?placed.from=2030-01-02&placed.to=2030-01-31", ["2"]],
    ["orders?sort=-placed", ["2", "1", "4", "3"]],
    ["orders?sort=customer_id", ["2", "1", "3", "4"]],
    ["orders?size=3&page=9", ["4"]],
  ])("/%s lists %j", async (path, ids) => {
    const list = await visitor.get(`/${path}`);
    expect([list.status, list.column("ID")]).toEqual([200, ids]);
    const exported = (await visitor.get(`/${path.replace("?", "/export?")}`)).html.trim().split("\r\n").slice(1);
    if (!path.includes("page=")) expect(exported.map((line) => line.split(",")[0])).toEqual(ids);
  });

  it("sorts a field in the order of its options, with other values after them and empty ones last", async () => {
    await run(`
      create table tasks (id int primary key, urgency varchar(9), stage int);
      insert into tasks values (1, 'high', 1), (2, null, 2), (3, 'low', 3), (4, 'odd', 1), (5, 'medium', 2)`);
    const fields = {
      id: {},
      urgency: { options: ["low", "medium", "high"], sortBy: "options" },
      stage: { options: [2, 3, 1], sortBy: "options" },
    };
    const own = await open(database, { tasks: { fields } });
    const orders = { urgency: "35142", "-urgency": "41532", stage: "25314" };
    for (const [sort, ids] of Object.entries(orders))
      expect((await own.get(`/tasks?sort=${sort}`)).column("ID").join(""), sort).toBe(ids);
    await expect(open(database, { tasks: { fields: { id: { sortBy: "options" } } } })).rejects.toThrow(
      '"id" has `sortBy`',
    );
  });

  it("shows the chosen columns, and no hidden one", async () => {
    const list = await visitor.get("/customers?columns=email&columns=rating&columns=password");
    expect(list.texts("th")).toEqual(["ID", "Email", "Actions"]);
    expect(list.html).not.toMatch(/PRIVATE|name="columns"[^>]*"rating"/);
  });

  it("takes as many queries for 100 rows as for 10, and caps its count", async () => {
    const counts = [];
    for (const size of [10, 100]) {
      queries.length = 0;
      const list = await visitor.get(`/uses?size=${size}`);
      expect([list.column("Part").at(-1), list.texts(".bk-data-footer")[0]]).toEqual([
        `Part ${size - 1}`,
        expect.stringContaining("of 10,000+"),
      ]);
      counts.push(queries.length);
    }
    // PostgreSQL's time limit takes a `begin`, a setting and a `commit` for the page.
    expect(counts).toEqual(database.kind === "postgres" ? [6, 6] : [3, 3]);
    expect((await visitor.get("/uses?size=100&page=510")).column("Bin").at(-1)).toBe("50");
  });

  it("has no row on two pages when all sort the same", async () => {
    const slots = [];
    for (const page of [1, 2, 3]) slots.push(...(await visitor.get(`/uses?sort=same&page=${page}`)).column("Slot"));
    expect(slots).toEqual([...Array(75).keys()].map(String));
  });

  it("exports each of many rows once, in batches", async () => {
    const lines = (await visitor.get("/uses/export?sort=same")).html.trim().split("\r\n");
    expect([lines.length, new Set(lines).size, lines.at(-1)]).toEqual([51_001, 51_001, "50,999,Part 999,0"]);
  });

  it("lists a few choices, and searches for one of many", async () => {
    expect((await visitor.get("/orders/1/edit")).texts("option")).toEqual(
      expect.arrayContaining(["100%_Books", "Café Ünal"]),
    );
    const form = await visitor.get("/uses/0,7/edit");
    expect([form.texts("option"), form.html]).toEqual([
      ["Choose…", "Part 7"],
      expect.stringContaining('"/uses/options/part_id"'),
    ]);
    const found = JSON.parse((await visitor.get("/uses/options/part_id?q=PART+9")).html);
    expect([found.length, found[0]]).toEqual([50, { value: "9", label: "Part 9" }]);
    const searched = await form.submit({ "bk-do": "search:part_id", "part_id.q": "777" });
    expect([searched.status, searched.texts("option")]).toEqual([200, ["Choose…", "Part 7", "Part 777"]]);
    expect((await searched.submit({ part_id: "777" })).status).toBe(303);
  });

  it("deletes all that match over several batches, unless more match than were shown", async () => {
    const path = "/uses/bulk/delete?part_id=5";
    expect((await visitor.post(path, { all: 1, "bk-total": 50 })).status).toBe(409);
    expect((await visitor.post("/uses/bulk/delete?same.from=x", { all: 1 })).status).toBe(409);
    expect((await visitor.post(path, { all: 1, "bk-total": 51 })).headers.get("location")).toBe("/uses?part_id=5");
    await run("update uses set same = 1 where slot > 989");
    await visitor.post("/uses/bulk/delete?same.from=1", { all: 1 });
    expect(await database.column("select count(*) from uses")).toEqual([`${51_000 - 51 - 510}`]);
  });
}
