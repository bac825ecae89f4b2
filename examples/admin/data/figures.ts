import type { Status } from "./catalogue.js";
import { select } from "./database.js";

export interface Totals {
  revenue: number;
  orders: number;
  refunds: number;
  /** `null` without a sale. */
  average: number | null;
}

const TOTALS = `
  total(cents) FILTER (WHERE status <> 'refunded') / 100 AS revenue,
  count(id) AS orders,
  count(id) FILTER (WHERE status = 'refunded') AS refunds,
  avg(cents) FILTER (WHERE status <> 'refunded') / 100 AS average`;

/** The 30 days that ended this many days ago, as a condition on `placed`. */
const PERIOD = "placed BETWEEN date('now', (-?1 - 29) || ' days') AND date('now', -?1 || ' days')";

export function totals(daysAgo: number): Totals {
  return select<Totals>(`SELECT ${TOTALS} FROM orders WHERE ${PERIOD}`, daysAgo)[0] as Totals;
}

/** Days with no orders are included. */
export function daily(daysAgo: number): (Totals & { day: string })[] {
  return select(
    `WITH RECURSIVE ages (age) AS (SELECT 29 UNION ALL SELECT age - 1 FROM ages WHERE age > 0),
       days AS (SELECT date('now', (-?1 - age) || ' days') AS day FROM ages)
     SELECT day, ${TOTALS} FROM days LEFT JOIN orders ON placed = day GROUP BY day ORDER BY day`,
    daysAgo,
  );
}

export function monthly(): (Totals & { month: string })[] {
  return select(
    `SELECT date(placed, 'start of month') AS month, ${TOTALS} FROM orders
     WHERE placed BETWEEN date('now', 'start of month', '-11 months') AND date('now') GROUP BY month ORDER BY month`,
  );
}

export function byStatus(): { status: Status; orders: number }[] {
  return select(
    `SELECT status, count(*) AS orders FROM orders WHERE ${PERIOD} GROUP BY status ORDER BY orders DESC`,
    0,
  );
}
