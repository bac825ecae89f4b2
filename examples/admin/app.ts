import { fileURLToPath } from "node:url";
import { serveAssets } from "bulmakit/server";
import { buildSync } from "esbuild";
import { Hono } from "hono";
import { compress } from "hono/compress";
import { secureHeaders } from "hono/secure-headers";
import { backOffice } from "./back-office.js";

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="4" fill="#4258ff"/></svg>';

// A real app would bundle this in its build.
const entryPoints = [fileURLToPath(new URL("browser.ts", import.meta.url))];
const script = buildSync({ entryPoints, bundle: true, minify: true, write: false }).outputFiles[0]?.text ?? "";

export const app = new Hono()
  // Another site could point a name of its own at this address, and would then count as the same origin.
  .use(async (c, next) =>
    /^(127\.0\.0\.1|localhost)$/.test(new URL(c.req.url).hostname) ? next() : c.text("Unknown host", 421),
  )
  // Before the headers for pages, which would be a tenth of a first visit if each asset had them too.
  .get("/-/assets/*", serveAssets)
  .use(secureHeaders({ contentSecurityPolicy: { defaultSrc: ["'self'"] }, referrerPolicy: "same-origin" }))
  .use(compress())
  .get("/icon.svg", (c) => c.body(ICON, 200, { "content-type": "image/svg+xml" }))
  .get("/quote.js", (c) => c.body(script, 200, { "content-type": "text/javascript" }))
  .all("*", backOffice);
