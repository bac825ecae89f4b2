// The server of suites/server.js, in a process of its own. Its argument is "node:http" or "Hono".
import { createServer } from "node:http";
import { setTimeout } from "node:timers/promises";
import { getRequestListener } from "@hono/node-server";
import { Hono } from "hono";
import { handler, pageCache } from "../dist/node/server.js";
import { render } from "../dist/node/index.js";
import { componentPage } from "./pages/bulmakit.js";
import { pageData } from "./pages/data.js";

const data = pageData();
const bytes = Buffer.from(render(componentPage(data)));
const headers = { "content-type": "text/html; charset=utf-8", "content-length": String(bytes.length) };
const few = pageData(3);

const pages = {
  uncached: handler(() => componentPage(data)),
  cached: handler(() => componentPage(data), { cache: pageCache() }),
  distinct: handler(() => componentPage(few), { cache: pageCache(), tags: ["orders"] }),
};

function plain() {
  const routes = { ...pages, fixed: (_, response) => response.writeHead(200, headers).end(bytes) };
  return (request, response) => routes[request.url.split("/")[1]](request, response);
}

function hono() {
  const app = new Hono().get("/fixed/*", () => new Response(bytes, { headers: { ...headers } }));
  for (const [name, page] of Object.entries(pages)) app.get(`/${name}/*`, page);
  return getRequestListener(app.fetch);
}

const questions = {
  cpu() {
    const { user, system } = process.cpuUsage();
    return user + system;
  },
  async memory() {
    // Requests and buffers are freed by finalisers, which run between collections.
    for (let turn = 0; turn < 3; turn++) await setTimeout(20, globalThis.gc());
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return (heapUsed + arrayBuffers) / 2 ** 20;
  },
};

const server = createServer({ keepAliveTimeout: 0 }, process.argv[2] === "Hono" ? hono() : plain());
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("message", async (question) => process.send(await questions[question]()));
process.on("disconnect", () => process.exit());
