// A site with htmx 2 or 4, under a strict policy, whose routes use the kit's server functions.
import { readFileSync } from "node:fs";
import { Document, Head, Language, LocalAssets, PageTitle, Script } from "bulmakit";
import { meta } from "bulmakit/html";
import { serveAssets, toResponse, handler } from "bulmakit/server";
import { onTestFinished } from "vitest";
import { listen } from "./listen.js";

const PACKAGES = { 2: "htmx.org", 4: "htmx4" };
export const VERSIONS = Object.keys(PACKAGES);

/** Each route gets the request and `page`, and gives content, a `Response`, or `{ status, content }`. */
export async function htmxSite(version, routes, { inline = false } = {}) {
  const script = readFileSync(`node_modules/${PACKAGES[version]}/dist/htmx.min.js`);
  const page = (...content) =>
    Document(
      { [version === "2" ? "hx-boost" : "hx-boost:inherited"]: "true" },
      [PageTitle("Test"), Language("en"), Script("/htmx.js"), inline || LocalAssets("/assets")],
      Head(meta({ name: "htmx-config", content: '{"includeIndicatorStyles":false}' })),
      content,
    );
  const requests = [];
  const server = await listen(
    handler(async (request) => {
      const { pathname, search } = new URL(request.url);
      if (pathname.startsWith("/assets/")) return serveAssets(request);
      if (pathname === "/htmx.js") return new Response(script, { headers: { "content-type": "text/javascript" } });
      if (!routes[pathname]) return new Response(null, { status: 204 });
      const nonce = `n${requests.push(`${request.headers.get("sec-fetch-mode") !== "navigate" ? "htmx" : "load"} ${request.method} ${pathname}${search}`)}`;
      const result = await routes[pathname](request, page);
      const { status, content } = result?.content ? result : { content: result };
      const headers = { "content-security-policy": `default-src 'self' 'nonce-${nonce}'; img-src 'self' data:` };
      return toResponse(content, { request, status, nonce, headers });
    }),
  );
  onTestFinished(server.close);
  return { origin: server.origin, requests };
}

export const seeOther = (location, headers) => new Response(null, { status: 303, headers: { location, ...headers } });
