import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Database from "libsql";
import { expect, it, onTestFinished } from "vitest";
import { migrate } from "../../examples/admin/data/migrations.js";
import { visitorOf } from "../admin/suite/visitor.js";
import { startExample } from "../support/example.js";

function firstRelease() {
  const folder = mkdtempSync(join(tmpdir(), "shop-"));
  const file = join(folder, "shop.db");
  const db = new Database(file);
  onTestFinished(() => (db.close(), rmSync(folder, { recursive: true })));
  db.exec(readFileSync("test/examples/first-release.sql", "utf8"));
  return { file, db, rows: (query) => db.prepare(query).all() };
}

const CUSTOMERS = "select id, name, email, country, tags, newsletter from customers";

it("opens a file of the first release with all its rows, and keeps changes in it", async () => {
  const { file, rows } = firstRelease();
  const [customers, orders] = [rows(CUSTOMERS), rows("select * from orders")];
  const first = await startExample({ DATABASE: file });
  onTestFinished(first.stop);
  const visitor = visitorOf(fetch, { origin: first.origin });
  expect((await visitor.get("/orders?sort=id")).column("Total")).toEqual([
    "€10.00",
    "€9,999,999.99",
    "€0.00",
    "€0.29",
    "€10,000,010.28",
  ]);
  for (const path of ["/customers/1", "/customers/3", ...orders.map(({ id }) => `/orders/${id}`)])
    expect((await visitor.save(`${path}/edit`)).status).toBe(303);
  expect(rows(CUSTOMERS)).toEqual(customers);
  expect(
    rows(`select orders.id, customerId, product, quantity, round(amount * 100) as cents, status, placed, note
      from orders join order_lines on orderId = orders.id`),
  ).toEqual(orders);

  // The number of a deleted order is not given again.
  await visitor.save("/orders/new", { customerId: "3", placed: "2026-01-01" });
  const second = await startExample({ DATABASE: file });
  onTestFinished(second.stop);
  expect((await visitorOf(fetch, { origin: second.origin }).get("/orders?sort=id")).column("Order")).toEqual([
    "2",
    "5",
    "6",
    "7",
    "41",
  ]);
});

it("leaves a file as it was if a step fails, and refuses one from a later version", () => {
  const { db, rows } = firstRelease();
  db.exec("create index mine on orders (cents)");
  const before = [rows("select * from sqlite_master"), rows("select * from orders")];
  expect(() => migrate(db, () => {})).toThrow(/mine/);
  expect([rows("select * from sqlite_master"), rows("select * from orders")]).toEqual(before);
  db.exec("pragma user_version = 3");
  expect(() => migrate(db, () => {})).toThrow("The database has version 3, which is newer than this app.");
});
