import { gzipSync } from "node:zlib";
import { p } from "bulmakit/html";
import { handler, pageCache, toResponse } from "bulmakit/server";
import { describe, expect, test } from "vitest";
import { gate, settle } from "../../../support/async.js";
import { many } from "../cache/site.js";
import { start as startPlain } from "../servers.js";
import { STACKS } from "./stacks.js";

const PADDING = " ".repeat(2000);
const query = (when, header) => `?${new URLSearchParams({ [when]: header })}`;
const gzip = { "accept-encoding": "gzip" };

describe.each(STACKS)("on $name", ({ start }) => {
  /** A cached page that is the number of its render. */
  async function counting(options) {
    let count = 0;
    const ask = await start({ app: handler(() => [++count, settle(), PADDING], { cache: pageCache(), ...options }) });
    return Object.assign(ask, { number: async (path, headers) => Number((await ask(path, { headers })).text) });
  }

  test.each(["/", "/route"])("the headers of middleware and of the page all arrive at %s", async (path) => {
    const page = () => toResponse(p(PADDING), { headers: { "set-cookie": "own=1", vary: "x-own" } });
    const ask = await start({ app: handler(page), route: page });
    const wanted = "?early=set-cookie:early=1&early=x-early:1&early=vary:x-early&late=set-cookie:late=1";
    const { headers, cookies, text } = await ask(path + wanted, { headers: gzip });
    expect(cookies.sort()).toEqual(["early=1", "late=1", "own=1"]);
    expect(headers).toMatchObject({ "x-early": "1", "x-content-type-options": "nosniff", "content-encoding": "gzip" });
    expect(String(headers.vary).toLowerCase().split(/, ?/).sort()).toEqual(["accept-encoding", "x-early", "x-own"]);
    expect(text).toBe(`<p>${PADDING}</p>`);
  });

  test("an error keeps middleware's headers too", async () => {
    const ask = await start({ app: handler(() => undefined) });
    expect(await ask("/?early=set-cookie:a=1")).toMatchObject({ status: 404, cookies: ["a=1"] });
  });

  test.each([
    ["private", "public, max-age=60", "private"],
    ["public, max-age=60", "no-store", "no-store"],
    ["max-age=5", "max-age=60", "max-age=5"],
  ])("of middleware's %j and the page's %j, %j is sent", async (early, own, sent) => {
    const ask = await counting({ headers: { "cache-control": own } });
    const path = `/${query("early", `cache-control:${early}`)}`;
    for (let turn = 0; turn < 2; turn++) expect((await ask(path)).headers["cache-control"]).toBe(sent);
  });

  describe.each([false, true])("stream: %s", (stream) => {
    test("a page is cached behind all this middleware, and compressed for each visitor", async () => {
      const ask = await counting({ stream });
      const answers = [await ask("/", { headers: gzip }), await ask("/"), await ask("/", { headers: gzip })];
      expect(answers.map(({ text, headers }) => [text.trim(), headers["content-encoding"]])).toEqual([
        ["1", "gzip"],
        ["1", undefined],
        ["1", "gzip"],
      ]);
      expect(answers[2].headers).toMatchObject({ "cache-status": "bulmakit; hit", "x-frame-options": "SAMEORIGIN" });
    });

    test("a new visitor's token goes to nobody else, whether they wait or come later", async () => {
      const held = gate();
      let arrived = 0;
      const page = async (request) => (await held.promise, request.headers.get("x-token"));
      const cached = handler(page, { cache: pageCache(), stream });
      const ask = await start({ app: (first, second) => (arrived++, cached(first, second)) });
      const waiting = many(5, () => ask("/session/a"));
      await expect.poll(() => arrived).toBe(5);
      held.resolve();
      const answers = [...(await waiting), await ask("/session/a")];
      expect(new Set(answers.map(({ text }) => text)).size).toBe(6);
      for (const { text, cookies } of answers)
        expect((await ask("/session/a", { headers: { cookie: cookies.join("; ") } })).text).toBe(text);
    });

    test.each(["early", "late"])("what middleware says %s keeps a page out of the cache", async (when) => {
      const ask = await counting({ stream });
      const headers = ["set-cookie:a=1", "cache-control:private", "cache-control:no-store", "vary:*"];
      headers.push("cache-control:s-maxage=0", "expires:0", "content-security-policy-report-only:script-src 'nonce-a'");
      for (const header of headers) {
        const number = () => ask.number(`/${query(when, header)}`);
        expect(new Set([...(await many(3, number)), await number()]).size, header).toBe(4);
      }
    });

    test.each(["early", "late"])("a Vary that middleware adds %s is honoured", async (when) => {
      const ask = await counting({ stream });
      const as = (value) => ask.number(`/${query(when, "vary:x-a")}`, { "x-a": value });
      expect([await as("a"), await as("b"), await as("a"), await as("b")]).toEqual([1, 2, 1, 2]);
    });
  });

  test.each([
    ["gzip", gzipSync("hello"), undefined],
    ["gzip, gzip", gzipSync(gzipSync("hello")), undefined],
    ["compress", "hello", "compress"],
    ["gzip, aes128gcm", "hello", "gzip, aes128gcm"],
  ])("a fetched response in the coding %j is labelled as what it now is", async (coding, body, label) => {
    const head = { "content-encoding": coding, connection: "x-hop", "x-hop": "1", "proxy-connection": "close" };
    const other = await startPlain((_, response) => response.writeHead(200, head).end(body));
    const ask = await start({ app: handler(() => fetch(other)) });
    const { text, headers } = await ask("/");
    expect([text, headers["content-encoding"], headers["x-hop"]]).toEqual(["hello", label, undefined]);
  });
});
