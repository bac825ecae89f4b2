// The large suite's own server.
import express from "express";
import { admin } from "../../dist/node/admin.js";
import { connect } from "../../test/admin/suite/connect.ts";
import { ADMINS } from "../../test/support/large-pages.ts";
import { shopResources } from "../../test/support/large-shop.ts";

const { kind, settings } = JSON.parse(process.argv[2]);
const db = connect(kind, settings);
const app = express();
for (const [name, { user, more }] of Object.entries(ADMINS)) {
  const base = `/${name}`;
  const resources = { ...shopResources("few", more), ...shopResources("many", more) };
  app.use(base, await admin({ db, base, user: () => user, resources }));
}
const server = app.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("disconnect", () => process.exit());
