import * as z from "zod";
import { change, select } from "./database.js";

export const customerSchema = z.object({
  name: z.string().max(80, "Keep it under 80 characters."),
  email: z.email("Enter an address like name@example.com.").max(200),
  country: z.string(),
  tags: z.array(z.string().max(30, "Keep each tag under 30 characters.")).max(10, "Use at most 10 tags."),
  newsletter: z.boolean(),
});

type Input = z.output<typeof customerSchema>;

/** As it is stored, with its tags between commas. */
export type Customer = Omit<Input, "tags" | "newsletter"> & {
  id: number;
  tags: string;
  newsletter: number;
  orders: number;
  spent: number;
};

export function isEmailTaken(email: string, exceptId = 0): boolean {
  return select("SELECT 1 FROM customers WHERE email = ? AND id <> ?", email, exceptId).length > 0;
}

/** Changes a customer, or adds one if there is no id, and gives its id. */
export function saveCustomer({ name, email, country, tags, newsletter }: Input, id?: number): number {
  const sql = `INSERT INTO customers VALUES (?1, ?2, ?3, ?4, ?5, ?6)
    ON CONFLICT (id) DO UPDATE SET name = ?2, email = ?3, country = ?4, tags = ?5, newsletter = ?6 RETURNING id`;
  const [saved] = select<Customer>(sql, id ?? null, name, email, country, tags.join(","), Number(newsletter));
  return (saved as Customer).id;
}

export function deleteCustomer(id: number): void {
  change("DELETE FROM customers WHERE id = ?", id);
}

export function customerOptions() {
  return select<{ value: number; label: string }>(
    "SELECT id AS value, name AS label FROM customers ORDER BY name COLLATE NOCASE",
  );
}
