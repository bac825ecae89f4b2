// AdminJS on an admin suite's database, as its guide sets it up.
import AdminJSExpress from "@adminjs/express";
import Adapter, { Database, Resource } from "@adminjs/sql";
import AdminJS from "adminjs";
import express from "express";

AdminJS.registerAdapter({ Database, Resource });
const { dialect, settings, tables } = JSON.parse(process.argv[2]);
const db = await new Adapter(dialect, settings).init();
const admin = new AdminJS({ resources: tables.map((name) => ({ resource: db.table(name) })) });
const app = express().use(admin.options.rootPath, AdminJSExpress.buildRouter(admin));
const server = app.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("disconnect", () => process.exit());
