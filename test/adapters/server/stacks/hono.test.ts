import { getRequestListener } from "@hono/node-server";
import { handler, pageCache, toResponse } from "bulmakit/server";
import { Hono } from "hono";
import { setCookie } from "hono/cookie";
import { cors } from "hono/cors";
import { expect, onTestFinished, test, vi } from "vitest";
import { site } from "../cache/site.js";
import { ask, restoreGlobals, start } from "../servers.js";
import { honoApp } from "./stacks.js";

const twice = async (text) => [await text(), await text()];
const textOf = (app, path) => async () => (await app.request(path)).text();

test("with no Node server behind it, a page is stored only if no middleware can add to it", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(await twice(textOf(new Hono().get("/", site().app), "/"))).toEqual(["1", "1"]);
  expect(warn).not.toHaveBeenCalled();
  expect(await twice(textOf(honoApp({ app: site().app }), "/"))).toEqual(["1", "2"]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("Put the cache around the app")]]);
});

test("a cache around the app sees all that its middleware adds", async () => {
  let count = 0;
  const inner = honoApp({ app: handler(() => ++count) });
  const app = new Hono().mount(
    "/",
    handler((request) => inner.fetch(request), { cache: pageCache() }),
  );
  expect(await twice(textOf(app, "/"))).toEqual(["1", "1"]);
  expect(await twice(textOf(app, "/?late=set-cookie:a=1"))).toEqual(["2", "3"]);
});

test.each([
  ["the context", (app, page) => app.get("/base/*", (c) => page(c))],
  ["only the request", (app, page) => app.get("/base/*", (c) => page(c.req.raw))],
  ["mount()", (app, page) => app.mount("/base", page)],
])("on Node, a late cookie is seen by a handler that gets %s", async (_, route) => {
  restoreGlobals();
  const app = new Hono().use(async (c, next) => {
    await next();
    if (c.req.path.endsWith("own")) setCookie(c, "a", "1");
  });
  const origin = await start(getRequestListener(route(app, site().app).fetch));
  const textAt = (path) => async () => (await ask(origin, path)).text;
  expect([await twice(textAt("/base/own")), await twice(textAt("/base/all"))]).toEqual([
    ["1", "2"],
    ["3", "3"],
  ]);
});

test("middleware that has read c.res cannot loosen the page's headers, or drop its cookies", async () => {
  const page = handler(() => toResponse("a", { headers: { "cache-control": "private", "set-cookie": "own=1" } }));
  const app = new Hono().use(cors(), (c, next) => {
    c.header("cache-control", "public, max-age=60");
    setCookie(c, "early", "1");
    return next();
  });
  const { headers } = await app.get("/", page).request("/");
  expect([headers.get("cache-control"), headers.getSetCookie(), headers.get("access-control-allow-origin")]).toEqual([
    "private",
    ["early=1; Path=/", "own=1"],
    "*",
  ]);
});
