// The large suite's own server: one admin for all, one for a single shop, and one that searches only numbers.
import express from "express";
import { admin } from "../../dist/node/admin.js";
import { connect } from "../../test/admin/suite/connect.ts";
import { shopResources } from "../../test/support/large-shop.ts";

const { kind, settings } = JSON.parse(process.argv[2]);
const db = connect(kind, settings);
const app = express();
for (const [base, user, more] of [
  ["/all", {}],
  ["/shop", { shop: 3 }],
  ["/numbers", {}, { search: ["id", "number"] }],
]) {
  const resources = { ...shopResources("few", more), ...shopResources("many", more) };
  app.use(base, await admin({ db, base, user: () => user, resources }));
}
const server = app.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("disconnect", () => process.exit());
