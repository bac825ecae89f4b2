import { handler, pageCache } from "bulmakit/server";
import { describe, expect, test } from "vitest";
import { STACKS } from "./stacks.js";

const echo = (options) => handler((request) => `page ${request.url}`, options);
const host = { host: "shop.test" };

describe.each(STACKS)("on $name", ({ start, http2, rewrites, knowsProxies }) => {
  test("no spelling of a path walks past a guard", async () => {
    const ask = await start({ app: echo() });
    const paths = ["/admin", "/x/../admin", "/x/%2e%2e/admin", "/x/.%2E/admin", "/./admin", "/%2e/admin"];
    paths.push("/x\\..\\admin", "/x/..\\admin", "/x/y/../../admin/", "/x/../admin?a=b", "/x/../admin#top");
    if (!http2) paths.push("http://shop.test/admin", "http://shop.test/x/../admin", "http://admin.test/");
    for (const path of paths) expect([400, 403], path).toContain((await ask(path, { headers: host })).status);
  });

  test("no spelling of a host does", async () => {
    const ask = await start({ app: echo() });
    for (const host of ["admin.test", "%61dmin.test", "x@admin.test", "admin.test/x", "admin。test"]) {
      const headers = { host: Buffer.from(host).toString("latin1") };
      expect([400, 403, undefined], host).toContain((await ask("/", { headers })).status);
    }
  });

  test("ordinary addresses arrive as they were sent", async () => {
    const ask = await start({ app: echo() });
    for (const path of [
      "/",
      "/new",
      "/new?a",
      "/new/",
      "//a//b",
      "/a..b/...",
      "/.well-known/a",
      "/%C3%A9%2F?q=../a\\b",
    ])
      expect((await ask(path, { headers: host })).text).toBe(`page http://shop.test${path}`);
    for (const name of ["[::1]:8080", "127.0.0.1:81", "my_app:3000"])
      expect((await ask("/", { headers: { host: name } })).text).toBe(`page http://${name}/`);
  });

  test("an odd spelling cannot replace a cached page", async () => {
    const app = handler((request) => request.headers.get("x-who"), { cache: pageCache() });
    const ask = await start({ app });
    const odd = await ask("/blog/../pricing", { headers: { ...host, "x-who": "odd" } });
    const plain = await ask("/pricing", { headers: { ...host, "x-who": "plain" } });
    // Hono's server resolves the path before its router sees it, so there both ask for one page.
    expect([odd.status, plain.text]).toEqual(rewrites ? [400, "plain"] : [200, "odd"]);
  });

  test.each([true, false])("the handler has the router's host (the proxy is trusted: %s)", async (trustProxy) => {
    const page = (request) => [request.url, " ", request.headers.get("x-router-host")];
    const ask = await start({ app: handler(page, { cache: pageCache() }), trustProxy });
    for (const name of ["a.test", "b.test"]) {
      const headers = { ...host, "x-forwarded-host": `${name}:8443`, "x-forwarded-proto": "https" };
      const expected = trustProxy && knowsProxies ? `https://${name}:8443/ ${name}` : "http://shop.test/ shop.test";
      expect((await ask("/", { headers })).text).toBe(expected);
    }
  });

  test("a host in capitals gets no page that the router made for another", async () => {
    const ask = await start({
      app: handler((request) => request.headers.get("x-router-host"), { cache: pageCache() }),
    });
    expect((await ask("/", { headers: { host: "SHOP.test" } })).status).toBe(200);
    expect((await ask("/", { headers: host })).text).toBe("shop.test");
  });

  test.runIf(rewrites)("the handler has the path that middleware rewrote", async () => {
    const cache = pageCache();
    let count = 0;
    const ask = await start({ app: handler(({ url }) => `${url} ${++count}`, { cache }) });
    const text = async () => (await ask("/old/a?b", { headers: host })).text;
    expect([await text(), await text()]).toEqual(Array(2).fill("http://shop.test/new/a?b 1"));
    await cache.invalidate({ url: "/new/a" });
    expect(await text()).toBe("http://shop.test/new/a?b 2");
  });

  test.runIf(knowsProxies)("after a rewrite, links start from the address that the visitor sees", async () => {
    const ask = await start({ app: handler(() => (scope) => scope.url, { cache: pageCache() }) });
    for (const path of ["/old/a", "/new/a", "/old/a"])
      expect((await ask(path, { headers: host })).text).toBe(`http://shop.test${path}`);
  });
});
