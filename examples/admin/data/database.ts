import { type Generated, Kysely, SqliteDialect } from "kysely";
import Database from "libsql";
import type { Status } from "./catalogue.js";
import { migrate } from "./migrations.js";
import { addSampleData } from "./sample.js";

export interface Shop {
  customers: { id: Generated<number>; name: string; email: string; country: string; tags: string; newsletter: number };
  orders: {
    id: Generated<number>;
    customerId: number;
    status: Status;
    placed: string;
    total: number;
    note: string | null;
  };
  order_lines: { id: Generated<number>; orderId: number; product: string; quantity: number; amount: number };
}

// In memory, unless `DATABASE` names a file.
const database = new Database(process.env.DATABASE || ":memory:");
database.exec("PRAGMA foreign_keys = ON; PRAGMA busy_timeout = 5000");
migrate(database, addSampleData);

export const db = new Kysely<Shop>({ dialect: new SqliteDialect({ database }) });
