// The admin suite's own server. It answers any message with how many queries it has sent, and its largest heap.
import express from "express";
import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { admin } from "../dist/node/admin.js";

let [queries, heap] = [0, 0];
const db = new Kysely({
  dialect: new PostgresDialect({ pool: new pg.Pool(JSON.parse(process.argv[2])) }),
  log() {
    queries++;
    if (process.env.WATCH_HEAP) heap = Math.max(heap, process.memoryUsage().heapUsed);
  },
});
const orders = {
  fields: { id: {}, customer_id: {}, status: {}, total: { type: "money", currency: "EUR" }, placed_at: {} },
  can: true,
};
const resources = { customers: { fields: { id: {}, name: {} } }, orders, few: orders, many: orders };
const app = express().use("/admin", await admin({ db, base: "/admin", user: () => ({}), resources }));
const server = app.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("message", () => process.send({ queries, heap })).on("disconnect", () => process.exit());
