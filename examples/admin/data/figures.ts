import { type RawBuilder, sql } from "kysely";
import type { Status } from "./catalogue.js";
import { db } from "./database.js";

export interface Totals {
  revenue: number;
  orders: number;
  refunds: number;
  /** `null` without a sale. */
  average: number | null;
}

const rowsOf = async <Row>(query: RawBuilder<Row>) => (await query.execute(db)).rows;

const TOTALS = sql`
  total(total) FILTER (WHERE status <> 'refunded') AS revenue,
  count(id) AS orders,
  count(id) FILTER (WHERE status = 'refunded') AS refunds,
  avg(total) FILTER (WHERE status <> 'refunded') AS average`;

const dayBefore = (days: unknown) => sql`date('now', -(${days}) || ' days')`;

/** The 30 days that ended this many days ago. */
const period = (daysAgo: number) => sql`placed BETWEEN ${dayBefore(daysAgo + 29)} AND ${dayBefore(daysAgo)}`;

export async function totals(daysAgo: number): Promise<Totals> {
  return (await rowsOf(sql`SELECT ${TOTALS} FROM orders WHERE ${period(daysAgo)}`))[0] as Totals;
}

/** Days with no orders are included. */
export const daily = (daysAgo: number) =>
  rowsOf(sql<Totals & { day: string }>`
    WITH RECURSIVE ages (age) AS (SELECT 29 UNION ALL SELECT age - 1 FROM ages WHERE age > 0),
      days AS (SELECT ${dayBefore(sql`${daysAgo} + age`)} AS day FROM ages)
    SELECT day, ${TOTALS} FROM days LEFT JOIN orders ON placed = day GROUP BY day ORDER BY day`);

export const monthly = () =>
  rowsOf(sql<Totals & { month: string }>`
    SELECT date(placed, 'start of month') AS month, ${TOTALS} FROM orders
    WHERE placed BETWEEN date('now', 'start of month', '-11 months') AND date('now') GROUP BY month ORDER BY month`);

export const byStatus = () =>
  rowsOf(sql<{ status: Status; orders: number }>`
    SELECT status, count(*) AS orders FROM orders WHERE ${period(0)} GROUP BY status ORDER BY orders DESC`);

export const latestOrders = () =>
  db
    .selectFrom("orders")
    .innerJoin("customers", "customers.id", "customerId")
    .select(["orders.id", "name", "status", "total", "placed"])
    .orderBy("placed", "desc")
    .orderBy("orders.id", "desc")
    .limit(4)
    .execute();
