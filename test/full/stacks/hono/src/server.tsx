import { serve } from "@hono/node-server";
import { handler, serveAssets } from "bulmakit/server";
import { Hono } from "hono";
import { Home } from "./home.js";
import { Mixed } from "./mixed.js";

const app = new Hono()
  .get("/assets/*", serveAssets)
  .get("/", handler(Home))
  .get("/mixed", (c) => c.html(<Mixed />));

serve({ fetch: app.fetch, port: Number(process.env.PORT), hostname: "127.0.0.1" });
