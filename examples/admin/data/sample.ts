import type Database from "libsql";
import { COUNTRIES, PRODUCTS } from "./catalogue.js";

const ORDERS = 10_000;
const DAYS = 400;
const FIRST =
  "Amber Birch Cedar Copper Granite Harbour Juniper Linden Maple Meadow Northern Orchard Pebble River Willow".split(
    " ",
  );
const SECOND =
  "Bakery Bistro Books Café Gallery Goods Hotel Interiors Kitchen Market Pantry Studio Supply Workshop".split(" ");

/** The same sequence on every run, so that the shop looks the same each time. */
function sequence(): () => number {
  let state = 2024;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Fills an empty database with made-up businesses and their orders, up to today. */
export function addSampleData(db: Database.Database): void {
  const random = sequence();
  // Earlier entries come up more often, which gives the charts some shape.
  const pick = <T>(list: readonly T[]) => list[Math.floor(random() ** 1.5 * list.length)] as T;

  const addCustomer = db.prepare(
    "INSERT INTO customers (name, email, country, tags, newsletter) VALUES (?, ?, ?, ?, ?)",
  );
  const names = FIRST.flatMap((first) => SECOND.map((second) => `${first} ${second}`));
  for (const name of names) {
    const email = `hello@${name
      .normalize("NFD")
      .replace(/[^a-z]/gi, "")
      .toLowerCase()}.example`;
    const tags = ["trade", "priority", "local"].filter(() => random() < 0.3);
    addCustomer.run([name, email, pick(COUNTRIES), tags.join(","), Number(random() < 0.5)]);
  }

  const addOrder = db.prepare("INSERT INTO orders (customerId, status, placed) VALUES (?, ?, ?)");
  const addLine = db.prepare("INSERT INTO order_lines (orderId, product, quantity, amount) VALUES (?, ?, ?, ?)");
  const ages = Array.from({ length: ORDERS }, () => Math.floor(DAYS * (1 - random() ** 0.7))).sort((a, b) => b - a);
  for (const [index, age] of ages.entries()) {
    const progress = age + random() * 14;
    const status = random() < 0.05 ? "refunded" : progress < 10 ? "open" : progress < 18 ? "paid" : "shipped";
    const placed = new Date(Date.now() - age * 86_400_000).toISOString().slice(0, 10);
    addOrder.run([Math.ceil(random() * names.length), status, placed]);
    const products = Array.from({ length: pick([1, 2, 3]) }, () => pick(Object.entries(PRODUCTS)));
    for (const [product, price] of new Map(products)) {
      const quantity = pick([1, 2, 3, 4, 6]);
      addLine.run([index + 1, product, quantity, Math.round(price * quantity * 100) / 100]);
    }
  }
}
