import { gzipSync } from "node:zlib";
import { p } from "bulmakit/html";
import { handler, toResponse } from "bulmakit/server";
import express from "express";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { chunksOf, gate, settle } from "../../support/async.js";
import { ask, endless, SERVERS, start } from "./servers.js";

const fail = (fields) => Promise.reject(Object.assign(new Error("secret"), fields));
const call = (app, init) => app(new Request("http://shop.test/", init));

describe.each(SERVERS)("a handler on $name", ({ mount }) => {
  test("gets the whole request, and sends content", async () => {
    const app = handler((request) => p(request.url, " ", request.headers.get("x-a")), { headers: { "x-b": "2" } });
    const origin = await mount(app);
    expect(await ask(origin, "/base/a?q=1", { headers: { "x-a": "1" } })).toMatchObject({
      status: 200,
      text: `<p>${origin}/base/a?q=1 1</p>`,
      headers: { "content-type": "text/html; charset=utf-8", "x-b": "2" },
    });
  });

  test("reads a form, and sends a Response with its cookies apart", async () => {
    const app = handler(async (request) => {
      const location = `/${(await request.formData()).get("name")}`;
      return new Response(null, {
        status: 303,
        headers: [
          ["location", location],
          ["set-cookie", "a=1"],
          ["set-cookie", "b=2"],
        ],
      });
    });
    const init = { method: "POST", body: new URLSearchParams({ name: "lamp" }), redirect: "manual" };
    const { status, headers } = await fetch(`${await mount(app)}/base/a`, init);
    expect([status, headers.get("location"), headers.getSetCookie()]).toEqual([303, "/lamp", ["a=1", "b=2"]]);
  });

  test("gives an error's status, and otherwise a plain 500 that is reported", async () => {
    const onError = vi.fn();
    const origin = await mount(handler(({ url }) => p(fail(url.endsWith("gone") && { status: 410 })), { onError }));
    expect(await ask(origin, "/base/gone")).toMatchObject({ status: 410, text: "Gone" });
    expect(onError).not.toHaveBeenCalled();
    const broken = await ask(origin, "/base/a");
    expect(broken).toMatchObject({
      status: 500,
      text: "Internal Server Error",
      headers: { "cache-control": "no-store" },
    });
    expect(onError.mock.calls.map(([error, request]) => [error.message, request.url])).toEqual([
      ["secret", `${origin}/base/a`],
    ]);
  });

  test("answers HEAD, and 304 while the page is the same", async () => {
    let text = "a";
    const origin = await mount(handler(() => toResponse(p(text))));
    const head = await ask(origin, "/base/a", { method: "HEAD" });
    expect(head).toMatchObject({ status: 200, text: "", headers: { "content-length": "8" } });
    const headers = { "if-none-match": `"other", W/${head.headers.etag}` };
    expect(await ask(origin, "/base/a", { headers })).toMatchObject({ status: 304, text: "" });
    text = "b";
    expect(await ask(origin, "/base/a", { headers })).toMatchObject({ status: 200, text: "<p>b</p>" });
  });

  test("does not run a stream to its end for HEAD", async () => {
    const source = endless();
    const origin = await mount(handler(() => source.content, { stream: true }));
    const { status, headers } = await ask(origin, "/base/a", { method: "HEAD" });
    expect([status, headers["content-length"]]).toEqual([200, undefined]);
    await expect.poll(() => source.closed).toBe(true);
  });

  test.each([false, true])("stops the render when the client leaves (stream: %s)", async (stream) => {
    const [source, onError, client] = [endless(), vi.fn(), new AbortController()];
    let seen;
    const origin = await mount(handler((request) => ((seen = request), source.content), { stream, onError }));
    const asked = ask(origin, "/base/a", { signal: client.signal }).catch(() => {});
    await expect.poll(() => source.count).toBeGreaterThan(1);
    client.abort();
    await asked;
    await expect.poll(() => [source.closed, seen.signal.aborted]).toEqual([true, true]);
    expect(onError).not.toHaveBeenCalled();
  });

  test("reports a stream that fails midway, and cuts it off with nothing internal", async () => {
    const [rest, onError] = [gate(), vi.fn()];
    const origin = await mount(handler(() => p("a", rest.promise), { stream: true, onError }));
    const next = chunksOf((await fetch(`${origin}/base/a`)).body);
    let text = await next();
    rest.reject(new Error("secret"));
    const readOn = async () => {
      for (let chunk; (chunk = await next());) text += chunk;
    };
    await expect(readOn()).rejects.toThrow();
    expect(text).not.toContain("secret");
    expect(onError.mock.calls.map(([error]) => error.message)).toEqual(["secret"]);
  });

  test.each([fail, () => settle().then(fail)])(
    "never passes off a stream that fails early as whole (%#)",
    async (early) => {
      const origin = await mount(handler(() => p("a", early()), { stream: true, onError() {} }));
      const { status, complete } = await ask(origin, "/base/a").catch(() => ({ complete: false }));
      expect(status === 200 && complete).toBe(false);
    },
  );

  test("passes on a compressed Response from fetch", async () => {
    const other = await start((_, response) => response.setHeader("content-encoding", "gzip").end(gzipSync("hello")));
    const { text, headers } = await ask(await mount(handler(() => fetch(other))), "/base/a");
    expect([text, headers["content-encoding"]]).toEqual(["hello", undefined]);
  });
});

test.each([
  [{ statusCode: 403 }, 403, 0],
  [{ status: 503 }, 503, 1],
  [{ status: 200 }, 500, 1],
  [{ status: "404" }, 500, 1],
  [{ name: "AbortError" }, 500, 1],
])("an error with %j gives %i", async (fields, status, reports) => {
  const onError = vi.fn();
  const response = await call(handler(() => fail(fields), { onError }));
  expect([response.status, onError.mock.calls.length]).toEqual([status, reports]);
  expect(await response.text()).not.toContain("secret");
});

test("nothing gives 404, a string is text, and a thrown Response is sent", async () => {
  expect((await call(handler(() => undefined))).status).toBe(404);
  expect(await (await call(handler(() => "<b>"))).text()).toBe("&lt;b&gt;");
  const moved = await call(handler(() => Promise.reject(Response.redirect("http://shop.test/login"))));
  expect([moved.status, moved.headers.get("location")]).toEqual([302, "http://shop.test/login"]);
});

test("a result that cannot be sent is reported by its cause", async () => {
  const used = new Response("x");
  await used.text();
  for (const [result, message] of [
    [used, "already read"],
    [Response.error(), "no status"],
    [{ a: 1 }, "a plain object"],
  ]) {
    const onError = vi.fn();
    expect((await call(handler(() => result, { onError }))).status).toBe(500);
    expect(onError.mock.calls[0][0].message).toContain(message);
  }
});

test("errors are logged if there is no hook, or if it fails", async () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  for (const onError of [undefined, () => Promise.reject(new Error("hook"))])
    expect((await call(handler(fail, { onError }))).status).toBe(500);
  await settle();
  expect(log.mock.calls.map((errors) => errors.map(({ message }) => message))).toEqual([
    ["secret"],
    ["secret", "hook"],
  ]);
});

test("only GET and HEAD get a 304", async () => {
  const app = handler(() => "a");
  const headers = { "if-none-match": "*" };
  expect([(await call(app, { headers })).status, (await call(app, { headers, method: "POST" })).status]).toEqual([
    304, 200,
  ]);
});

test("odd targets, hosts and methods cannot move the address or break the server", async () => {
  const origin = await start(handler((request) => request.url));
  expect((await ask(origin, "//other.test/a")).text).toBe(`${origin}//other.test/a`);
  for (const host of ["shop.test/admin", "a@shop.test", "shop.test?", "[", "shop.test:x"])
    expect((await ask(origin, "/", { headers: { host } })).status).toBe(400);
  expect((await ask(origin, "*", { method: "OPTIONS" })).status).toBe(400);
  expect((await ask(origin, "/", { method: "TRACE" })).status).toBe(501);
});

test("a body that a parser took is an error that says so, and one that is ignored does no harm", async () => {
  const onError = vi.fn();
  const app = express()
    .post(
      "/parsed",
      express.text(),
      handler((request) => request.text(), { onError }),
    )
    .post(
      "/ignored",
      handler(() => "ok"),
    );
  const origin = await start(app);
  expect((await fetch(`${origin}/parsed`, { method: "POST", body: "a" })).status).toBe(500);
  expect(onError.mock.calls[0][0].message).toContain("Mount the handler where no body parser runs.");
  expect(await (await fetch(`${origin}/ignored`, { method: "POST", body: "a".repeat(1e6) })).text()).toBe("ok");
});

test("bad arguments are named", () => {
  expect(() => handler(p())).toThrow("handler() takes a function");
  expect(() => handler(p, { cache: true })).toThrow("takes the result of pageCache(), and not a boolean.");
  expect(() => handler(p)("/a")).toThrow("A handler takes a Request");
});
