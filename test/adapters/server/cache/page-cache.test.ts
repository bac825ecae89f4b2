import { p } from "bulmakit/html";
import { handler, pageCache, toResponse } from "bulmakit/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { memoryStore } from "../../../../adapters/server/cache/memory-store.js";
import { chunksOf, gate, settle } from "../../../support/async.js";
import { ask, endless, SERVERS } from "../servers.js";
import { many, site } from "./site.js";

const tagged = (request, count) => toResponse(count, { tags: new URL(request.url).searchParams.getAll("tag") });

describe.each(SERVERS)("a cached page on $name", ({ mount }) => {
  test.each([false, true])("is rendered once for 100 requests at a time (stream: %s)", async (stream) => {
    let arrived = 0;
    const shop = site((_, count) => p(count, settle()), { key: () => (arrived++, "") }, { stream });
    const origin = await mount(shop.app);
    const release = shop.hold();
    const texts = many(100, async () => (await ask(origin, "/base/a")).text);
    await expect.poll(() => arrived).toBe(100);
    release();
    expect([new Set(await texts), shop.renders]).toEqual([new Set(["<p>1</p>"]), 1]);
  });

  test("keeps its headers, hides its tags, and answers 304", async () => {
    const shop = site((request, count) => toResponse(`é${count}`, { request, tags: ["a"], headers: { "x-a": "1" } }));
    const origin = await mount(shop.app);
    const [miss, hit] = [await ask(origin, "/base/a"), await ask(origin, "/base/a")];
    expect(hit.text).toBe("é1");
    const added = { date: hit.headers.date, age: expect.stringMatching(/^\d+$/), "cache-status": "bulmakit; hit" };
    expect(hit.headers).toEqual({ ...miss.headers, ...added });
    expect(miss.headers).not.toHaveProperty("cache-tag");
    expect((await ask(origin, "/base/a", { headers: { "if-none-match": miss.headers.etag } })).status).toBe(304);
    expect((await ask(origin, "/base/a", { headers: { host: "other.test" } })).text).toBe("é2");
  });
});

describe("invalidation", () => {
  test("by url drops every query, unless it has one", async () => {
    const { cache, texts } = site();
    const all = () => texts("/é", "/é?page=2", "/é/b", "http://other.test/é");
    expect(await all()).toBe("1 2 3 4");
    expect(await cache.invalidate({ url: new URL("http://shop.test/é?page=2") })).toBe(true);
    expect(await all()).toBe("1 5 3 4");
    await cache.invalidate({ url: "/é" });
    expect(await all()).toBe("6 7 3 8");
    await cache.clear();
    expect(await all()).toBe("9 10 11 12");
  });

  test("by key drops that group's pages", async () => {
    const { cache, texts } = site(undefined, { key: (request) => new URL(request.url).pathname });
    await texts("/a?1", "/a?2", "/b");
    await cache.invalidate({ key: "/a" });
    expect(await texts("/a?1", "/a?2", "/b")).toBe("4 5 3");
  });

  test("by tag drops the pages that have it, whatever its text", async () => {
    const { cache, texts } = site(tagged, {}, { tags: ["shop"] });
    const all = () => texts("/?tag=a&tag=b", "/?tag=a, 注文", "/?tag=all");
    await all();
    await cache.invalidate({ tag: "a" });
    expect(await all()).toBe("4 2 3");
    await cache.invalidate({ tag: ["a, 注文", "all"] });
    expect(await all()).toBe("4 5 6");
    await cache.invalidate({ tag: "shop" });
    expect(await all()).toBe("7 8 9");
  });

  test("reaches every variant, and every handler of the cache", async () => {
    const shop = site((_, count) => toResponse(count, { headers: { vary: "x-a" } }));
    const both = async () => [await shop.text("/", { "x-a": "1" }), await shop.text("/", { "x-a": "2" })];
    let version = "old";
    const other = handler(() => version, { cache: shop.cache });
    const otherText = async () => (await other(new Request("http://shop.test/b"))).text();
    await both().then(otherText);
    version = "new";
    expect(await otherText()).toBe("old");
    await shop.cache.invalidate({ url: ["/", "/b"] });
    expect([await both(), await otherText()]).toEqual([["3", "4"], "new"]);
  });

  test.each([
    [{ tag: "a" }, "2"],
    [{ url: "/" }, "2"],
    [{ tag: "other" }, "1"],
    [{ tag: ["a", ...Array.from({ length: 1000 }, (_, index) => `b${index}`)] }, "2"],
  ])("during a render keeps the page out if it may concern it (%#)", async (which, next) => {
    const shop = site(tagged);
    const release = shop.hold();
    const first = shop.text("/?tag=a");
    await settle();
    await shop.cache.invalidate(which);
    release();
    expect([await first, await shop.text("/?tag=a")]).toEqual(["1", next]);
  });

  test("keeps a later request from joining an earlier render, which does not replace the newer page", async () => {
    const old = gate();
    const shop = site((_, count) => (count === 1 ? old.promise : count));
    const first = shop.text();
    await settle();
    await shop.cache.clear();
    expect(await shop.text()).toBe("2");
    old.resolve("old");
    expect([await first, await shop.text()]).toEqual(["old", "2"]);
  });
});

describe("a render that others wait for", () => {
  test("does not share its error, or store it", async () => {
    const shop = site((_, count) => (count === 1 ? Promise.reject(new Error("No")) : "ok"));
    expect(await many(3, () => shop.text())).toEqual(["Internal Server Error", "ok", "ok"]);
    expect([await shop.text(), shop.errors.length]).toEqual(["ok", 1]);
  });

  test("is taken over by one of them if its client leaves", async () => {
    const shop = site((_, count) => (count === 1 ? gate().promise : count));
    const client = new AbortController();
    void shop.ask("/", { signal: client.signal });
    const texts = many(20, () => shop.text());
    await settle();
    client.abort();
    expect([new Set(await texts), shop.renders, shop.errors]).toEqual([new Set(["2"]), 2, []]);
  });

  test("goes on if one of them leaves", async () => {
    const shop = site();
    const [release, client] = [shop.hold(), new AbortController()];
    const all = Promise.all([shop.text(), shop.ask("/", { signal: client.signal }), shop.text()]);
    client.abort();
    release();
    expect([await all, shop.errors]).toMatchObject([["1", { status: 499 }, "1"], []]);
  });

  test("is given up on if it never ends", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => vi.useRealTimers());
    const shop = site((_, count) => (count === 1 ? gate().promise : count));
    void shop.ask();
    const waiting = shop.text();
    await vi.advanceTimersByTimeAsync(10_000);
    expect([await waiting, await shop.texts("/", "/")]).toEqual(["2", "3 3"]);
  });

  test("streams to its own client, and does not wait for that client to read", async () => {
    const rest = gate();
    const shop = site(() => p("a", rest.promise, rest.promise.then(settle), "c"), {}, { stream: true });
    expect(await chunksOf((await shop.ask()).body)()).toBe("<p>a");
    const waiting = shop.text();
    rest.resolve("b");
    expect([await waiting, shop.renders]).toEqual(["<p>abc</p>", 1]);
  });

  test("is stored although its own client gets a 304", async () => {
    const shop = site((request) => toResponse("same", { request }));
    const headers = { "if-none-match": (await toResponse("same")).headers.get("etag") };
    const [first, second] = await Promise.all([shop.ask("/", { headers }), shop.text()]);
    expect([first.status, second, await shop.text(), shop.renders]).toEqual([304, "same", "same", 1]);
  });
});

describe("a stream is not stored", () => {
  test.each(["fails", "is cancelled"])("if it %s", async (ending) => {
    const rest = gate();
    const shop = site((_, count) => [count, count === 1 && rest.promise], {}, { stream: true });
    const next = chunksOf((await shop.ask()).body);
    await next();
    const waiting = shop.text();
    if (ending === "fails") rest.reject(new Error("No"));
    else await next.cancel();
    expect([await waiting, await shop.text()]).toEqual(["2", "3"]);
  });

  test("if it ends quietly because its client left", async () => {
    const shop = site(({ signal }, count) => {
      const start = (controller) => signal.addEventListener("abort", () => controller.close());
      return count === 1 ? new Response(new ReadableStream({ start })) : count;
    });
    const client = new AbortController();
    const response = await shop.ask("/", { signal: client.signal });
    client.abort();
    expect([await response.text(), await shop.text()]).toEqual(["", "2"]);
  });

  test("beyond the largest page, where it stops reading ahead", async () => {
    const source = endless("x".repeat(100));
    const shop = site((_, count) => (count === 1 ? source.content : count), { maxPageSize: 1000 }, { stream: true });
    const response = await shop.ask();
    expect(await shop.text()).toBe("2");
    for (let turn = 0; turn < 50; turn++) await settle();
    expect(source.count).toBeLessThan(15);
    await response.body.cancel();
  });
});

describe("limits", () => {
  test("by default 8 MB, with the least recently used dropped first", async () => {
    const shop = site(() => "x".repeat(1e6));
    await shop.texts(..."12345678", ..."12345678", "1");
    expect(shop.renders).toBe(8);
    await shop.texts("9", "1", "3");
    expect(shop.renders).toBe(9);
    await shop.texts("2");
    expect(shop.renders).toBe(10);
  });

  test("the size counts keys and small pages, and a page that is too large is still served", async () => {
    const small = site(undefined, { maxSize: 5000 });
    expect(await small.texts(..."abcdefa", "f")).toBe("1 2 3 4 5 6 7 6");
    expect(await small.texts(...Array(2).fill(`/?${"x".repeat(5000)}`))).toBe("8 9");
    expect(await site((_, count) => `${count}..`, { maxPageSize: 2 }).texts("/", "/")).toBe("1.. 2..");
  });

  test("pages live 24 hours by default, or as long as asked", async () => {
    const store = memoryStore(1e6);
    const set = vi.spyOn(store, "set");
    await site(undefined, { store }).text();
    expect(set.mock.calls[0][2].ttl).toBe(86_400_000);
    const { text } = site(undefined, { ttl: 5 });
    await text();
    await expect.poll(text).not.toBe("1");
  });

  test("bad options and invalidations are named", () => {
    expect(() => pageCache({ ttl: 0 })).toThrow(
      "The ttl option of pageCache() must be a whole number above 0, and not 0.",
    );
    expect(() => pageCache({ maxSize: "8mb" })).toThrow("and not a string");
    expect(() => pageCache({ key: "role" })).toThrow("must be a function of the request");
    expect(() => pageCache({ store: new Map() })).toThrow("A store needs get, set and invalidate.");
    for (const which of [undefined, "orders", {}, { tag: undefined }, { url: "/", tags: ["a"] }])
      expect(() => pageCache().invalidate(which)).toThrow("invalidate() takes an object with a url, a key or a tag.");
    expect(() => pageCache().invalidate({ url: "orders" })).toThrow('must start with "/"');
    expect(() => pageCache().invalidate({ key: 1 })).toThrow("must be a string, and not a number");
  });
});

describe("a store", () => {
  const holding = (text) => ({ ...memoryStore(1e6), get: () => ({ entry: Buffer.from(text), stamp: "0" }) });
  const ENTRY = 'bulmakit-page 1\n{"headers":{"content-length":"5"}}\nhello';

  test("holds entries in the documented format", async () => {
    expect(await site(undefined, { store: holding(ENTRY) }).text()).toBe("hello");
  });

  test.each([
    ENTRY.replace("page 1", "page 2"),
    ENTRY.slice(0, -1),
    ENTRY.replace('{"content', '{"a b":"1","content'),
    "bulmakit-page 1\nnull\n",
    'bulmakit-page 1\n{"vary":"a"}\n',
    'bulmakit-page 1\n{"vary":[]}\n',
    'bulmakit-page 1\n{"vary":["a"]}\n',
    "",
  ])("gives a miss for %j", async (entry) => {
    const shop = site(undefined, { store: holding(entry) });
    expect([await shop.text(), shop.errors]).toEqual(["1", []]);
  });

  test("that hangs is not asked again by each request, and renders are still shared", async () => {
    const [get, onError] = [vi.fn(() => gate().promise), vi.fn()];
    const shop = site(undefined, { store: { ...memoryStore(1e6), get }, timeout: 1, onError });
    const clock = vi.spyOn(performance, "now").mockReturnValue(1);
    onTestFinished(() => clock.mockRestore());
    expect([await shop.text(), await settle(), new Set(await many(100, () => shop.text()))]).toEqual([
      "1",
      undefined,
      new Set(["2"]),
    ]);
    expect([get.mock.calls.length, shop.errors]).toEqual([1, []]);
    expect(onError.mock.calls.join()).toContain("could not read from its store. There was no answer in 1 ms.");
    clock.mockReturnValue(2000);
    await many(10, () => shop.text());
    expect(get).toHaveBeenCalledTimes(2);
  });

  test("that cannot be written to does not fail the page", async () => {
    const shop = site(undefined, { store: { ...memoryStore(1e6), set: () => Promise.reject(new Error("Full")) } });
    expect(await shop.text()).toBe("1");
    await expect.poll(() => shop.errors.map(({ cause }) => cause.message)).toEqual(["Full"]);
  });

  test("that missed an invalidation is not read until it has taken it", async () => {
    const store = memoryStore(1e6);
    const shop = site(undefined, { store, onError() {} });
    await shop.texts("/a", "/b");
    vi.spyOn(store, "invalidate").mockRejectedValueOnce(new Error("Down"));
    expect(await shop.cache.invalidate({ url: "/a" })).toBe(false);
    expect(await shop.text("/a")).toBe("3");
    await expect.poll(() => shop.text("/b")).toBe("2");
    expect(await shop.text("/a")).not.toBe("1");
  });
});
