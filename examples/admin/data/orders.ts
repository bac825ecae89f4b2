import * as z from "zod";
import { type Status, STATUSES } from "./catalogue.js";
import { change, select } from "./database.js";

export const orderSchema = z.object({
  customerId: z.number(),
  product: z.string(),
  quantity: z.int("Enter a whole number.").min(1, "Enter at least 1.").max(9999, "Enter at most 9999."),
  total: z
    .number()
    .min(0, "The total cannot be negative.")
    .max(1e7, "That is too much.")
    .multipleOf(0.01, "Use at most two decimals."),
  status: z.enum(Object.keys(STATUSES) as Status[]),
  placed: z.iso.date(),
  note: z.string().max(500, "Keep it under 500 characters.").optional(),
});

type Input = z.output<typeof orderSchema>;

export type Order = Input & { id: number; customer: string };

/** Changes an order, or adds one if there is no id, and gives its id. */
export function saveOrder({ customerId, product, quantity, total, status, placed, note }: Input, id?: number): number {
  const sql =
    "REPLACE INTO orders (id, customerId, product, quantity, cents, status, placed, note) VALUES (?, ?, ?, ?, ?, ?, ?, ?) RETURNING id";
  const [saved] = select<Order>(
    sql,
    id ?? null,
    customerId,
    product,
    quantity,
    Math.round(total * 100),
    status,
    placed,
    note ?? null,
  );
  return (saved as Order).id;
}

export function shipOrders(ids: string): number {
  return change("UPDATE orders SET status = 'shipped' WHERE id IN (SELECT value FROM json_each(?))", ids);
}

export function deleteOrders(ids: string): number {
  return change("DELETE FROM orders WHERE id IN (SELECT value FROM json_each(?))", ids);
}

export function latestOrders(count: number, customerId: number | null = null): Order[] {
  return select(
    "SELECT * FROM order_rows WHERE customerId = coalesce(?, customerId) ORDER BY placed DESC, id DESC LIMIT ?",
    customerId,
    count,
  );
}
