import { Delete, Document, errorBoundary, raw } from "bulmakit";
import { p } from "bulmakit/html";
import { toResponse } from "bulmakit/server";
import express from "express";
import { describe, expect, test } from "vitest";
import { settle } from "../../../support/async.js";
import { ask, start } from "../servers.js";
import { many, site } from "./site.js";

const withHeaders = (headers) => (count, stream) => toResponse(count, { headers, stream });
const lateFailure = async () => (await settle(), Promise.reject(new Error("No")));

const UNSHARED = {
  "sets a cookie": withHeaders({ "set-cookie": "a=1" }),
  "is private": withHeaders({ "cache-control": "max-age=5, Private" }),
  "says no-store": withHeaders({ "cache-control": "no-store" }),
  "varies by anything": withHeaders({ vary: "accept, *" }),
  "is encoded": withHeaders({ "content-encoding": "br" }),
  "is a stream of events": withHeaders({ "content-type": "text/event-stream" }),
  "has a nonce in its policy": withHeaders({ "content-security-policy": "script-src 'nonce-abc'" }),
  "has a nonce in a policy on trial": withHeaders({ "content-security-policy-report-only": "script-src 'nonce-a'" }),
  "was rendered with a nonce": (count, stream) => toResponse([count, (scope) => scope.nonce], { nonce: "x", stream }),
  "has a nonce in its markup": (count) => new Response(`${count}<script NONCE="x"></script>`),
  "has a nonce across two chunks": (count, stream) =>
    toResponse([count, raw("<script non"), settle(), raw("ce=x>")], { stream }),
  "shows an error boundary's fallback": (count, stream) =>
    toResponse([count, errorBoundary("!", lateFailure).prepare()], { stream }),
  "is not found": (count, stream) => toResponse(count, { status: 404, stream }),
  "is partial": (count, stream) => toResponse(count, { status: 206, stream }),
  "is shorter than it says": (count) => new Response(String(count), { headers: { "content-length": "9" } }),
};

describe.each([false, true])("stream: %s", (stream) => {
  test.each(Object.keys(UNSHARED))("a page that %s goes to no other visitor, now or later", async (name) => {
    const { text } = site((_, count) => UNSHARED[name](count, stream));
    const texts = [...(await many(5, () => text())), await text()];
    expect(new Set(texts).size).toBe(6);
  });

  test("an ordinary document is shared", async () => {
    const shop = site((_, count) => Document(p("Une annonce, a nonce word ", count), Delete()), {}, { stream });
    expect(new Set([...(await many(5, () => shop.text())), await shop.text()]).size).toBe(1);
  });

  test("Vary is honoured, by those who wait as well", async () => {
    const shop = site((request) =>
      toResponse(`[${request.headers.get("x-language")}]`, { headers: { vary: "X-Language" }, stream }),
    );
    const languages = ["de", "en", "", null];
    const inLanguage = (index) =>
      shop.text("/", languages[index % 4] === null ? {} : { "x-language": languages[index % 4] });
    const expected = Array.from({ length: 100 }, (_, index) => `[${languages[index % 4]}]`);
    expect(await many(100, inLanguage)).toEqual(expected);
    expect(await many(100, inLanguage)).toEqual(expected);
    expect(shop.renders).toBe(4);
  });
});

test.each(["cookie", "authorization", "proxy-authorization", "x-api-key", "x-forwarded-user"])(
  "a request with %s neither fills, reads nor waits for the cache",
  async (name) => {
    const { text } = site();
    const own = () => text("/", { [name]: "a" });
    expect(await Promise.all([own(), text(), own()])).toEqual(["1", "2", "3"]);
    expect([await own(), await text()]).toEqual(["4", "2"]);
  },
);

test("the app's key shares a page within a group, and only there", async () => {
  const key = async (request) => request.headers.get("cookie")?.split("=")[0];
  const { text } = site(undefined, { key });
  const as = (cookie, path) => text(path, { cookie });
  expect(await Promise.all([as("admin=1"), as("guest=2"), as("admin=3")])).toEqual(["1", "2", "1"]);
  expect([await as("guest=4"), await as("admin=1", "/other"), await text(), await text()]).toEqual([
    "2",
    "3",
    "4",
    "5",
  ]);
});

test("a key does not lift the rules for responses", async () => {
  const { texts } = site((_, count) => UNSHARED["sets a cookie"](count), { key: () => "all" });
  expect(await texts("/", "/")).toBe("1 2");
});

test("a key that is no string is an error, and not a key that everyone has", async () => {
  const shop = site(undefined, { key: () => ({ id: 1 }) });
  expect((await shop.ask()).status).toBe(500);
  expect(shop.errors[0].message).toContain("must give a string or undefined, and not an Object");
});

test("the scheme, host, port, path and query are all in the key", async () => {
  const urls = ["/", "/?a=1", "/?a=2", "/a", "http://other.test/", "http://shop.test:81/", "https://shop.test/"];
  expect(await site().texts(...urls, ...urls)).toBe("1 2 3 4 5 6 7 1 2 3 4 5 6 7");
});

test("POST neither fills nor reads the cache", async () => {
  const { ask, text } = site();
  const post = async () => (await ask("/", { method: "POST" })).text();
  expect([await post(), await text(), await post(), await text()]).toEqual(["1", "2", "3", "2"]);
});

test("HEAD reads the cache, and never fills it", async () => {
  const shop = site((request) => (request.method === "HEAD" ? "" : "page"));
  const head = () => shop.ask("/", { method: "HEAD" });
  expect((await Promise.all([head(), shop.text()]))[1]).toBe("page");
  const hit = await head();
  expect([hit.headers.get("content-length"), hit.body, await shop.text(), shop.renders]).toEqual([
    "4",
    null,
    "page",
    2,
  ]);
});

test("a page that starts to vary, or stops, is never given to the wrong visitor", async () => {
  let vary = "x-a";
  const shop = site((_, count) => toResponse(count, { headers: { vary } }));
  expect(await shop.text("/", { "x-a": "1" })).toBe("1");
  vary = "x-b";
  expect([await shop.text("/", { "x-a": "2" }), await shop.text("/", { "x-b": "1" })]).toEqual(["2", "3"]);
  vary = "";
  expect([await shop.text("/", { "x-b": "2" }), await shop.text()]).toEqual(["4", "4"]);
});

test("a header that the server adds to one response does not reach the next", async () => {
  const { ask } = site();
  for (let turn = 0; turn < 3; turn++) {
    const { headers } = await ask();
    expect(headers.has("x-user")).toBe(false);
    headers.set("x-user", "a");
  }
});

test("what middleware has put on the response counts too", async () => {
  const { app } = site();
  const preset = (request, response, next) => (response.set(request.query), next());
  const origin = await start(express().use(preset, app));
  const texts = async (path, ...values) => {
    const all = [];
    for (const value of values) all.push((await ask(origin, path, { headers: { "x-a": value } })).text);
    return all.join(" ");
  };
  expect(await texts("/?set-cookie=a", "1", "1")).toBe("1 2");
  expect(await texts("/?cache-control=private", "1", "1")).toBe("3 4");
  expect(await texts("/?content-security-policy='nonce-a'", "1", "1")).toBe("5 6");
  expect(await texts("/?vary=x-a", "1", "2", "1")).toBe("7 8 7");
});
