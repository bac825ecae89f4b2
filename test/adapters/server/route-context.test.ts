import { Document } from "bulmakit";
import { handler, serveAssets, toResponse } from "bulmakit/server";
import { describe, expect, test } from "vitest";

/** The arguments that each framework calls a route with. */
const CALLS = {
  "Astro and SvelteKit": (request) => [{ request, url: new URL(request.url), params: {}, locals: {} }],
  "React Router": (request) => [{ request, params: {}, context: {} }],
  "Cloudflare Pages": (request) => [{ request, env: {}, next() {} }],
  "Next.js": (request) => [request, { params: Promise.resolve({}) }],
};

describe.each(Object.entries(CALLS))("a route of %s", (_, argumentsFor) => {
  const call = (route, path, init) => route(...argumentsFor(new Request(`http://shop.test${path}`, init)));

  test("gets the request, and answers 304", async () => {
    const echo = handler(async (request) => `${request.method} ${request.url} ${await request.text()}`);
    expect(await (await call(echo, "/a", { method: "POST", body: "b" })).text()).toBe("POST http://shop.test/a b");
    const headers = { "if-none-match": (await call(echo, "/")).headers.get("etag") };
    expect((await call(echo, "/", { headers })).status).toBe(304);
  });

  test("can be serveAssets", async () => {
    const { status, headers } = await call(serveAssets, "/assets/bulmakit/push-worker.js");
    expect([status, headers.get("content-type")]).toEqual([200, "text/javascript; charset=utf-8"]);
  });

  test("can give its first argument to toResponse", async () => {
    const response = await call((request) => toResponse(Document("Hello"), { request }), "/", { method: "HEAD" });
    expect([response.status, await response.text()]).toEqual([200, ""]);
  });
});

test("a context whose request is no web Request is refused", () => {
  expect(() => handler(() => "Hello")({ request: { url: "/", headers: {} } })).toThrow("a context with a `request`");
});
