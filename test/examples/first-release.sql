-- A database as version 0.1.0 of the example left it, after some edits and deletes.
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

INSERT INTO customers VALUES
  (1, 'Café <Ünal> & "Sons"', 'Hello@cafe.example', 'France', 'trade,local', 1),
  (3, 'No orders', 'none@example.com', 'Spain', '', 0),
  (9, 'Deleted', 'gone@example.com', 'Spain', '', 0);
INSERT INTO orders VALUES
  (2, 1, 'Salt & pepper mills', 3, 1000, 'open', '2024-02-29', 'Two' || char(13, 10) || 'lines'),
  (5, 1, 'No longer sold', 9999, 999999999, 'refunded', '2025-12-31', NULL),
  (6, 1, 'Desk lamp', 1, 0, 'paid', '2025-01-01', ''),
  (7, 1, 'Desk lamp', 1, 29, 'shipped', '2025-01-01', NULL),
  (40, 9, 'Desk lamp', 1, 100, 'open', '2025-01-01', NULL);
DELETE FROM orders WHERE id = 40;
DELETE FROM customers WHERE id = 9;
PRAGMA user_version = 1;
