// Nothing that a person types into the admin is lost.
import { expect, it } from "vitest";
import { scratch } from "./scratch.js";
import { fieldsNamed, open } from "./visitor.js";

export function typing(database) {
  const { make } = scratch(database);
  async function clients(options, drawer) {
    await make(`create table clients (id COUNTER, name text, credit int default 10, mailed boolean default true);
      create table charges (id COUNTER, client_id int not null, item varchar(9), taxable boolean not null default true, rate int,
        foreign key (client_id) references clients (id));
      insert into clients (name) values ('Old')`);
    const resources = {
      clients: { fields: fieldsNamed("name, credit, mailed"), rows: { charges: {} }, can: true, drawer },
      charges: { fields: { client_id: {}, item: {}, taxable: {}, rate: { default: 19 } }, can: true },
    };
    return open(database, resources, options);
  }

  it("a new row shows its defaults, gets them, and can be cleared of them", async () => {
    const visitor = await clients();
    const form = await visitor.get("/clients/1/edit");
    expect([form.posted("charges.n0.taxable"), form.posted("charges.n0.rate"), (await form.submit()).status]).toEqual([
      ["on"],
      ["19"],
      303,
    ]);
    await form.submit({ "charges.n0.item": "kept" });
    await form.submit({ "charges.n0.item": "cleared", "charges.n0.rate": "", "charges.n0.taxable": [] });
    expect(await database.column("select item from charges where taxable and rate = 19")).toEqual(["kept"]);
    expect(
      await database.column("select item from charges where item <> 'kept' and not taxable and rate is null"),
    ).toEqual(["cleared"]);
    expect(await database.column("select count(*) from charges")).toEqual(["2"]);
  });

  it("a new record's defaults can be cleared", async () => {
    await (await clients()).save("/clients/new", { name: "New", credit: "", mailed: "" });
    expect(await database.column("select name from clients where credit is null and mailed is null")).toEqual(["New"]);
  });

  it("a letter that is added leaves the indent, the blank line and the line breaks", async () => {
    const visitor = await clients();
    await database.db.updateTable("clients").set({ name: "\r\n  a\r\nb\n" }).execute();
    await visitor.save("/clients/1/edit", { name: "\r\n  ax\r\nb\r\n" });
    expect(await database.column("select name from clients")).toEqual(["\r\n  ax\r\nb\n"]);
  });

  it("a form that was opened from a record leads back to it, and to no other site", async () => {
    const visitor = await clients();
    const [start] = (await visitor.get("/clients/1")).links(/charges\/new/);
    const form = await visitor.get(start);
    const after = async (page) => (await page.submit({ client_id: "1" })).headers.get("location");
    expect([form.links(/^\/clients\/1$/), await after(form)]).toEqual([["/clients/1"], "/clients/1"]);
    for (const from of ["//elsewhere.test", "clients/1/delete", "nothing/1"])
      expect(await after(await visitor.get(`/charges/new?bk-from=${from}`))).toBe("/charges");
  });

  it("where records open in a drawer, a record's form leads back to that record", async () => {
    const visitor = await clients({}, true);
    const [edit] = (await visitor.get("/clients/1")).links(/edit/);
    expect((await (await visitor.get(edit)).submit({ name: "New" })).headers.get("location")).toBe("/clients/1");
  });

  it.each([
    [{ id: 1, name: "A" }, { id: 1, name: "B" }, true],
    [{ id: 1 }, { id: 2 }, false],
    [{ email: "a@example.com" }, { email: "b@example.com" }, false],
    [{ role: "editor" }, { role: "editor" }, false],
    [7n, 7n, true],
  ])("the draft of %o is that of %o: %s", async (first, second, isSame) => {
    const users = [first, second];
    const visitor = await clients({ user: () => users.shift() });
    const owner = async () => /data-bk-draft="(\w+)"/.exec((await visitor.get("/clients/new")).html)?.[1];
    const [one, other] = [await owner(), await owner()];
    expect(one !== undefined && one === other).toBe(isSame);
  });
}
