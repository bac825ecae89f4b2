import { STATUS_CODES } from "node:http";
import { fileURLToPath } from "node:url";
import { Button, is, Script } from "bulmakit";
import { ErrorLayout, PageHeader } from "bulmakit/dashboard";
import { div } from "bulmakit/html";
import { serveAssets } from "bulmakit/server";
import { buildSync } from "esbuild";
import { type Context, Hono } from "hono";
import { csrf } from "hono/csrf";
import { secureHeaders } from "hono/secure-headers";
import { page } from "./layout.js";
import { About } from "./pages/about.js";
import { Overview } from "./pages/overview.js";
import { Quote } from "./pages/quote.js";
import { customerRoutes } from "./routes/customers.js";
import { orderRoutes } from "./routes/orders.js";

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="4" fill="#4258ff"/></svg>';

// A real app would bundle this in its build.
const entryPoints = [fileURLToPath(new URL("browser.ts", import.meta.url))];
const script = buildSync({ entryPoints, bundle: true, minify: true, write: false }).outputFiles[0]?.text ?? "";

function errorPage(c: Context, status: number) {
  const [title, text] =
    status === 404
      ? ["Page not found", "It may have been deleted."]
      : [STATUS_CODES[status] ?? "Error", "The request was not carried out."];
  return page(c, ErrorLayout(status, title, text, Button(is("link"), { href: "/" }, "Go to the overview")), status);
}

export const app = new Hono()
  // Another site could point a name of its own at this address, and would then count as the same origin.
  .use(async (c, next) =>
    /^(127\.0\.0\.1|localhost)$/.test(new URL(c.req.url).hostname) ? next() : c.text("Unknown host", 421),
  )
  .use(secureHeaders({ contentSecurityPolicy: { defaultSrc: ["'self'"] }, referrerPolicy: "same-origin" }))
  .use(csrf())
  .get("/assets/*", (c) => serveAssets(c.req.raw))
  .get("/icon.svg", (c) => c.body(ICON, 200, { "content-type": "image/svg+xml" }))
  .get("/quote.js", (c) => c.body(script, 200, { "content-type": "text/javascript" }))
  .get("/", (c) => page(c, Overview()))
  .get("/about", (c) => page(c, About()))
  .get("/quote", (c) =>
    page(c, [
      PageHeader("Quote", "Works out a price as you type."),
      div({ id: "quote" }, Quote()),
      Script("/quote.js"),
    ]),
  )
  .route("/orders", orderRoutes)
  .route("/customers", customerRoutes)
  .notFound((c) => errorPage(c, 404))
  .onError((error, c) => {
    const { status = 500 } = error as { status?: number };
    if (status >= 500) console.error(error);
    return errorPage(c, status);
  });
