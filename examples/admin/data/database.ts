import Database from "libsql";
import { addSampleData } from "./sample.js";

const SCHEMA = `
  CREATE TABLE customers (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    email TEXT NOT NULL UNIQUE COLLATE NOCASE,
    country TEXT NOT NULL,
    tags TEXT NOT NULL,
    newsletter INTEGER NOT NULL
  );
  CREATE TABLE orders (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    customerId INTEGER NOT NULL REFERENCES customers ON DELETE CASCADE,
    product TEXT NOT NULL,
    quantity INTEGER NOT NULL,
    cents INTEGER NOT NULL,
    status TEXT NOT NULL,
    placed TEXT NOT NULL,
    note TEXT
  );
  CREATE INDEX orders_by_customer ON orders (customerId);
  CREATE INDEX orders_by_day ON orders (placed);

  CREATE VIEW order_rows AS
    SELECT orders.*, cents / 100.0 AS total, customers.name AS customer
    FROM orders JOIN customers ON customers.id = customerId;
  CREATE VIEW customer_rows AS
    SELECT customers.*, count(orders.id) AS orders, total(cents) FILTER (WHERE status <> 'refunded') / 100 AS spent
    FROM customers LEFT JOIN orders ON customers.id = customerId GROUP BY customers.id;

  PRAGMA user_version = 1;
`;

/** In memory, unless `DATABASE` names a file. */
export const db = new Database(process.env.DATABASE || ":memory:");

/** Runs a query. Values go in `parameters`, and never in the SQL. */
export function select<Row>(sql: string, ...parameters: unknown[]): Row[] {
  return db.prepare(sql).all(parameters) as Row[];
}

/** Runs a change, and gives the number of rows that it changed. */
export function change(sql: string, ...parameters: unknown[]): number {
  return db.prepare(sql).run(parameters).changes;
}

db.exec("PRAGMA foreign_keys = ON");
if (select<{ user_version: number }>("PRAGMA user_version")[0]?.user_version === 0) {
  db.transaction(() => {
    db.exec(SCHEMA);
    addSampleData(db);
  })();
}
