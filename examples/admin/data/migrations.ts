import type Database from "libsql";

const FIRST = `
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
`;

const RECOUNT = (row: string) => `
  UPDATE orders SET total = (SELECT round(total(amount), 2) FROM order_lines WHERE orderId = orders.id)
  WHERE id = ${row}.orderId;`;

/** Each order's one product becomes its first line. An order's total then follows its lines, however they change. */
const ORDER_LINES = `
  DROP VIEW order_rows;
  DROP VIEW customer_rows;
  CREATE TABLE order_lines (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    orderId INTEGER NOT NULL REFERENCES orders ON DELETE CASCADE,
    product TEXT NOT NULL,
    quantity INTEGER NOT NULL DEFAULT 1,
    amount DECIMAL(12, 2) NOT NULL
  );
  CREATE INDEX lines_by_order ON order_lines (orderId);
  ALTER TABLE orders ADD total DECIMAL(12, 2) NOT NULL DEFAULT 0;
  CREATE TRIGGER line_added AFTER INSERT ON order_lines BEGIN ${RECOUNT("new")} END;
  CREATE TRIGGER line_changed AFTER UPDATE ON order_lines BEGIN ${RECOUNT("old")} ${RECOUNT("new")} END;
  CREATE TRIGGER line_removed AFTER DELETE ON order_lines BEGIN ${RECOUNT("old")} END;

  INSERT INTO order_lines (orderId, product, quantity, amount)
    SELECT id, product, quantity, cents / 100.0 FROM orders ORDER BY id;
  ALTER TABLE orders DROP product;
  ALTER TABLE orders DROP quantity;
  ALTER TABLE orders DROP cents;

  ALTER TABLE customers RENAME tags TO old_tags;
  ALTER TABLE customers ADD tags TEXT NOT NULL DEFAULT '';
  UPDATE customers SET tags = old_tags;
  ALTER TABLE customers DROP old_tags;
`;

/** A file's `user_version` says how many of these it has had. */
const MIGRATIONS = [FIRST, ORDER_LINES];

/** Brings a database up to date, wholly or not at all. A new one is then passed to `fill`. */
export function migrate(db: Database.Database, fill: (db: Database.Database) => void): void {
  const upgrade = db.transaction(() => {
    const [{ user_version: version }] = db.prepare("PRAGMA user_version").all() as [{ user_version: number }];
    if (version > MIGRATIONS.length)
      throw new Error(`The database has version ${version}, which is newer than this app.`);
    if (version === MIGRATIONS.length) return;
    for (const migration of MIGRATIONS.slice(version)) db.exec(migration);
    db.exec(`PRAGMA user_version = ${MIGRATIONS.length}`);
    if (version === 0) fill(db);
  });
  upgrade.immediate();
}
