import { request } from "node:http";
import { setTimeout } from "node:timers/promises";
import { el, Menu, MenuLink, trusted } from "bulmakit";
import { p, script } from "bulmakit/html";
import { send, toResponse } from "bulmakit/server";
import express from "express";
import express4 from "express4";
import { describe, expect, test } from "vitest";
import { chunksOf, gate } from "../../support/async.js";
import { ask, endless, SERVERS, start, startFastify } from "./servers.js";

describe.each(SERVERS)("sending on $name", ({ route }) => {
  test("gives the page with its type, length, status and headers", async () => {
    const origin = await route(() => p(Promise.resolve("Café <1>")), { status: 201, headers: { "X-Own": "1" } });
    expect(await ask(origin, "/base/a")).toMatchObject({
      status: 201,
      text: "<p>Café &lt;1&gt;</p>",
      headers: { "content-type": "text/html; charset=utf-8", "content-length": "22", "x-own": "1" },
    });
  });

  test("fills in the url, so that the current link is marked", async () => {
    const menu = Menu(MenuLink("/base/a", "A"), MenuLink("/base/b", "B")).prepare();
    const origin = await route(() => [menu, (scope) => scope.url]);
    const { text } = await ask(origin, "/base/b?q=1");
    expect(text.match(/aria-current="page"[^>]*>(\w)/g)).toEqual([expect.stringMatching(/B$/)]);
    expect(text.endsWith(`${origin}/base/b?q=1`)).toBe(true);
  });

  test("streams what is ready before the rest", async () => {
    const rest = gate();
    const next = chunksOf((await fetch(`${await route(() => p("a", rest.promise), { stream: true })}/base/a`)).body);
    expect(await next()).toBe("<p>a");
    rest.resolve("b");
    expect([await next(), await next()]).toEqual(["b</p>", undefined]);
  });

  test("answers HEAD and If-None-Match", async () => {
    const origin = await route(() => p("a"));
    const { status, headers, text } = await ask(origin, "/base/a", { method: "HEAD" });
    expect([status, headers["content-length"], text]).toEqual([200, "8", ""]);
    const again = await ask(origin, "/base/a", { headers: { "if-none-match": headers.etag } });
    expect([again.status, again.headers.etag, again.text]).toEqual([304, headers.etag, ""]);
  });

  test.each([false, true])(
    "leaves a render that fails at once to the server's own handling (stream: %s)",
    async (stream) => {
      const origin = await route(() => Promise.reject(new Error("An expected failure")), { stream });
      expect((await ask(origin, "/base/a")).status).toBe(500);
    },
  );

  test("stops a stream when the client leaves", async () => {
    const source = endless();
    const next = chunksOf((await fetch(`${await route(() => source.content, { stream: true })}/base/a`)).body);
    expect(await next()).toMatch(/^more/);
    await next.cancel();
    await expect.poll(() => source.closed).toBe(true);
  });
});

describe("send", () => {
  test("keeps the status, type, cookies, Vary and no-store that were already set", async () => {
    const headers = { "set-cookie": "b=2", vary: "accept", "cache-control": "max-age=5" };
    const app = express().use((_, response) => {
      response.status(404).type("svg").cookie("a", "1").vary("origin").set("cache-control", "no-store");
      return send(response, "x", { headers });
    });
    expect(await ask(await start(app), "/")).toMatchObject({
      status: 404,
      headers: {
        "content-type": "image/svg+xml",
        "set-cookie": ["a=1; Path=/", "b=2"],
        vary: "origin, accept",
        "cache-control": "no-store",
      },
    });
  });

  test("runs Fastify's hooks, and keeps its headers", async () => {
    const origin = await startFastify((app) => {
      app.addHook("onSend", async (_, reply) => void reply.header("set-cookie", "c=3"));
      app.get("/", (_, reply) =>
        send(reply.code(202).header("set-cookie", "a=1"), "x", { headers: { "set-cookie": "b=2" } }),
      );
    });
    expect(await ask(origin, "/")).toMatchObject({ status: 202, headers: { "set-cookie": ["a=1", "b=2", "c=3"] } });
  });

  test("takes the scheme from a proxy only if the app trusts it", async () => {
    for (const [trust, scheme] of [
      [true, "https"],
      [false, "http"],
    ]) {
      const app = express()
        .set("trust proxy", trust)
        .use((_, response) => send(response, (scope) => scope.url));
      const headers = { "x-forwarded-proto": "https", host: "shop.test" };
      expect((await ask(await start(app), "/a", { headers })).text).toBe(`${scheme}://shop.test/a`);
    }
  });

  test("reads no further than a slow client, and resolves when it leaves", async () => {
    const source = endless("x".repeat(2 ** 16));
    const sent = gate();
    const origin = await start((_, response) => sent.resolve(send(response, source.content, { stream: true })));
    const paused = await new Promise((resolve) => request(origin, resolve).end());
    const stalls = async (count = source.count) => (await setTimeout(100), source.count === count);
    await expect.poll(stalls).toBe(true);
    expect(source.count).toBeLessThan(1000);
    paused.destroy();
    await expect(sent.promise).resolves.toBeUndefined();
    await expect.poll(() => source.closed).toBe(true);
  });

  test("cuts the connection and rejects when a stream fails midway", async () => {
    const [rest, sent] = [gate(), gate()];
    const origin = await start((_, response) =>
      send(response, p("a", rest.promise), { stream: true }).catch(sent.resolve),
    );
    const next = chunksOf((await fetch(origin)).body);
    await next();
    rest.reject(new Error("Late"));
    await expect(next()).rejects.toThrow();
    expect((await sent.promise).message).toBe("Late");
  });

  test.each([
    [4, express4],
    [5, express],
  ])("a route that returns it is safe on Express %i, and its own catch still comes first", async (_, framework) => {
    const failing = (response) => send(response, () => Promise.reject(new Error("Render")));
    const app = framework()
      .get("/returned", (_, response) => failing(response))
      .get("/passed", (_, response, next) => failing(response).catch(next))
      .get("/caught", async (_, response) => {
        try {
          await failing(response);
        } catch {
          response.send("Caught");
        }
      })
      .use((error, _request, response, _next) => response.send(`Handled ${error.message}`));
    const origin = await start(app);
    const answers = await Promise.all(["/returned", "/passed", "/caught"].map((path) => ask(origin, path)));
    expect(answers.map(({ text }) => text)).toEqual(["Handled Render", "Handled Render", "Caught"]);
  });

  test("sends the head of an event stream before its first event", async () => {
    const events = () => new Response(new ReadableStream(), { headers: { "content-type": "text/event-stream" } });
    expect((await fetch(await start((_, response) => send(response, events())))).status).toBe(200);
  });

  test("answers 400 to a host that is no host", async () => {
    const origin = await start((_, response) => send(response, "x"));
    expect((await ask(origin, "/", { headers: { host: "a/b" } })).status).toBe(400);
  });
});

describe("toResponse", () => {
  test("passes on the options of the render", async () => {
    const feed = await toResponse(el("link", "a"), { xml: true });
    expect([feed.headers.get("content-type"), await feed.text()]).toEqual([
      "application/xml; charset=utf-8",
      "<link>a</link>",
    ]);
    expect(await (await toResponse(script(trusted("1")), { nonce: "n" })).text()).toBe('<script nonce="n">1</script>');
    const request = new Request("http://shop.test/a");
    expect(await (await toResponse((scope) => scope.url, { request, url: "/b" })).text()).toBe("/b");
  });

  test("stops on its own signal as well as the request's", async () => {
    const own = new AbortController();
    const response = toResponse(gate().promise, { request: new Request("http://shop.test/"), signal: own.signal });
    own.abort(new Error("Enough"));
    await expect(response).rejects.toThrow("Enough");
  });

  test.each([false, true])("gives empty content an empty body (stream: %s)", async (stream) => {
    expect(await (await toResponse(null, { stream })).text()).toBe("");
  });

  test("names a request that is none", async () => {
    await expect(toResponse("x", { request: "/a" })).rejects.toThrow(
      "a web Request or Hono's context, and not a string.",
    );
  });

  test("gives 204 no body, and refuses a status or tags that cannot be sent", async () => {
    expect((await toResponse("x", { status: 204 })).body).toBeNull();
    await expect(toResponse("x", { status: 99 })).rejects.toThrow("from 200 to 599, and not 99");
    await expect(toResponse("x", { tags: "orders" })).rejects.toThrow(
      "Tags must be an array of strings, and not a string.",
    );
  });
});
