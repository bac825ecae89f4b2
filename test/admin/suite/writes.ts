import { Refusal } from "bulmakit/admin";
import { beforeEach, expect, it } from "vitest";
import * as z from "zod";
import { dumpShop, IN_SHOP, shopResources, stockShop } from "./shop.js";
import { open } from "./visitor.js";

export function writes(database) {
  const { column } = database;
  const shop = (orders) => open(database, shopResources(IN_SHOP, orders));
  const lines = async (order) =>
    (await database.run(`select * from order_lines where order_id = ${order} order by item`)).map(
      ({ item, quantity }) => `${quantity} ${item}`,
    );
  beforeEach(() => stockShop(database));

  it("a save returns to the list as it was left, with a toast that shows once", async () => {
    const visitor = await shop();
    const [link] = (await visitor.get("/orders?status=open&sort=-total")).links(/edit/);
    const { status, headers } = await visitor.save(link, { note: "Ring twice" });
    expect([status, headers.get("location")]).toEqual([303, "/orders?status=open&sort=-total"]);
    const list = await visitor.get(headers.get("location"), {
      headers: { cookie: headers.get("set-cookie").split(";")[0] },
    });
    expect([list.texts(".bk-toast"), list.column("Note")[0], list.headers.get("set-cookie")]).toEqual([
      ["Saved."],
      "Ring twice",
      expect.stringContaining("Max-Age=0"),
    ]);
    expect((await visitor.save("/orders/1/edit?list=//elsewhere.test%0d%0aX:1")).headers.get("location")).toMatch(
      /^\/orders\?[\w%.=]+$/,
    );
  });

  it("a new record starts with the database's defaults, and takes them where it is left empty", async () => {
    const form = await (await shop()).get("/orders/new?customer_id=2");
    expect(["status", "is_gift", "customer_id"].flatMap(form.posted)).toEqual(["open", "on", "2"]);
    const rows = { order_lines: ["n0", "n1"], "order_lines.n0.item": "Desk", "order_tags.n0.tag_id": "2" };
    expect((await form.submit({ status: "", total: "", is_gift: [], ...rows })).status).toBe(303);
    expect(
      await column(
        "select id from orders where shop_id = 1 and status = 'open' and total = 0 and not is_gift and note is null",
      ),
    ).toEqual(["5"]);
    expect([await lines(5), await column("select tag_id from order_tags where order_id = 5")]).toEqual([
      ["1 Desk"],
      ["2"],
    ]);
  });

  it("rows and links are changed, added and removed, and one that came meanwhile stays", async () => {
    const form = await (await shop()).get("/orders/1/edit");
    await database.run("insert into order_lines values (1, 'Late', 9)");
    const changes = {
      order_lines: ["0", "1", "n0"],
      "order_lines.0.quantity": "5",
      "bk-remove.order_lines": "1",
      "order_lines.n0.item": "Mug",
      "order_lines.n0.quantity": "3",
    };
    expect((await form.submit({ ...changes, "order_tags.0.tag_id": "2" })).status).toBe(303);
    expect([await lines(1), await column("select tag_id from order_tags where order_id = 1")]).toEqual([
      ["5 Lamp", "9 Late", "3 Mug"],
      ["2"],
    ]);
  });

  it.each([
    ["/customers/2/edit", { email: "a@example.com" }, "Email: Another record has this value."],
    ["/customers/new", { name: "" }, "Name: This is required."],
    ["/customers/1/edit", { name: "x".repeat(41) }, "Name: Use at most 40 characters."],
    ["/orders/1/edit", { total: "-1" }, "Total: This breaks the rule “not_negative”."],
    ["/orders/1/edit", { total: "1000000" }, "Total: This is too large or too small."],
    ["/orders/1/edit", { total: "" }, "Total: This is required."],
    ["/orders/1/edit", { status: "" }, "Status: This is required."],
    ["/orders/1/edit", { customer_id: "99" }, "Customer: Choose one of the options."],
    [
      "/orders/1/edit",
      { note: "kept", "order_lines.1.item": "Lamp" },
      "Order lines · Row 2 · Item: Another record has this value.",
    ],
  ])("%s with %j says why beside the field, and writes nothing", async (path, changes, problem) => {
    const before = await dumpShop(database);
    const answer = await (await shop()).save(path, changes);
    expect([answer.status, answer.problems(), await dumpShop(database)]).toEqual([422, [problem], before]);
    for (const [name, text] of Object.entries(changes)) expect(answer.posted(name)).toEqual([text]);
  });

  it("changes to different fields both stay, and to one field are a conflict that shows both values", async () => {
    const visitor = await shop();
    const form = await visitor.get("/orders/1/edit");
    await visitor.save("/orders/1/edit", { note: "theirs", status: "paid", "order_lines.0.quantity": "7" });
    const conflict = await form.submit({ note: "mine", total: "11", "order_lines.0.quantity": "8" });
    expect([conflict.status, conflict.problems(), conflict.posted("total")]).toEqual([
      409,
      [expect.stringMatching(/^Note: .*“theirs”.*“mine”/)],
      ["11"],
    ]);
    const second = await conflict.submit();
    expect([second.status, second.problems()]).toEqual([409, [expect.stringMatching(/Quantity: .*“7”.*“8”/)]]);
    expect((await second.submit()).status).toBe(303);
    expect([
      await column("select note from orders where id = 1 and status = 'paid' and total = 11"),
      await lines(1),
    ]).toEqual([["mine"], ["8 Lamp", "1 Mug"]]);
  });

  it("a change to a row that has gone is a conflict", async () => {
    const form = await (await shop()).get("/orders/1/edit");
    await database.run("delete from order_lines where item = 'Lamp'");
    expect((await form.submit({ "order_lines.0.quantity": "8" })).status).toBe(409);
  });

  it("a delete says what it takes with it, and what blocks it", async () => {
    const visitor = await shop();
    const listed = async (path) => (await visitor.get(path)).texts(".block").join("");
    expect(await listed("/customers/1/delete")).toBe("It cannot be deleted, because of:Orders: 1");
    expect(await listed("/tags/1/delete")).toBe("It cannot be deleted, because of:Orders: 1");
    expect(await listed("/tags/2/delete")).toBe("These lose their reference to it:Notes: 1");
    expect((await listed("/orders/1/delete")).match(/[A-Z][a-z ]+: \d/g).sort()).toEqual([
      "Notes: 1",
      "Order lines: 2",
      "Tags: 1",
    ]);
    expect([
      (await visitor.post("/customers/1/delete")).status,
      (await visitor.post("/orders/1/delete")).status,
    ]).toEqual([409, 303]);
    expect([await lines(1), await column("select count(*) from notes")]).toEqual([[], ["1"]]);
  });

  it("hooks run inside the transaction, and a refusal undoes all of it", async () => {
    const log = ({ db }, body) => db.insertInto("notes").values({ shop_id: 1, body }).execute();
    const visitor = await shop({
      beforeSave: ({ changes }) => ({ note: changes.note?.toUpperCase() }),
      async afterSave(context) {
        await log(context, `${context.before.note} to ${context.record.note}`);
        if (context.record.note === "NO") throw new Refusal("Not that.", "note");
      },
      beforeDelete() {
        throw new Refusal("Orders are kept.");
      },
    });
    expect((await visitor.save("/orders/1/edit", { note: "no" })).problems()).toEqual(["Note: Not that."]);
    for (const changes of [{ note: "yes" }, {}]) await visitor.save("/orders/1/edit", changes);
    expect(await column("select body from notes where id > 2")).toEqual(["first to YES"]);
    expect((await visitor.post("/orders/2/delete")).texts(".notification")).toEqual(["Orders are kept."]);
  });

  it("a field's schema checks what was entered, and may change it", async () => {
    const fields = {
      id: {},
      total: { schema: z.number().max(50, "Too dear.") },
      note: { schema: z.string().toLowerCase() },
    };
    const visitor = await shop({ fields });
    expect((await visitor.save("/orders/1/edit", { total: "51" })).problems()).toEqual(["Total: Too dear."]);
    await visitor.save("/orders/1/edit", { total: "49.5", note: "QUIET" });
    expect(await column("select note from orders where total = 49.5")).toEqual(["quiet"]);
  });

  it("an action with a form runs for one row, or for each of a selection in one transaction", async () => {
    const remark = {
      label: "Remark",
      can: true,
      form: { schema: z.object({ text: z.string() }), fields: { text: { label: "Text", required: true } } },
      async run({ db, record, values }) {
        await db.updateTable("orders").set({ note: values.text }).where("id", "=", record.id).execute();
        if (values.text === "stop" && record.id === 2) throw new Refusal("Not the second.");
      },
    };
    const visitor = await shop({ actions: { remark } });
    const notes = () => column("select note from orders where id < 4 order by id");
    await visitor.save("/orders/3/do/remark", { text: "one" });
    const form = await visitor.post("/orders/bulk/remark", "selected=1&selected=2");
    expect([(await form.submit()).problems(), (await form.submit({ text: "stop" })).problems()]).toEqual([
      ["Text: This is required."],
      ["Not the second."],
    ]);
    expect(await notes()).toEqual(["first", null, "one"]);
    expect([(await form.submit({ text: "two" })).status, await notes()]).toEqual([303, ["two", "two", "one"]]);
  });
}
