import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { redisStore, toResponse } from "bulmakit/server";
import { Cluster, Redis } from "ioredis";
import { createClient, createClientPool, createCluster, createSentinel } from "redis";
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { many, site } from "../../adapters/server/cache/site.js";
import { ask } from "../../adapters/server/servers.js";
import { freePort } from "../../support/listen.js";

async function stop(child) {
  if (child.kill("SIGKILL")) await once(child, "exit");
}

async function startRedis(port, folder, ...first) {
  const child = spawn("redis-server", [...first, "--port", port, "--bind", "127.0.0.1", "--save", "", "--dir", folder]);
  let log = "";
  await new Promise((resolve, reject) => {
    child.stdout.on("data", (chunk) => /Ready to accept|\+monitor/.test((log += chunk)) && resolve());
    child.on("error", reject).on("exit", () => reject(new Error(`redis-server did not start:\n${log}`)));
  });
  return child;
}

function connect(port) {
  return createClient({ socket: { host: "127.0.0.1", port, reconnectStrategy: 20 } })
    .on("error", () => {})
    .connect();
}

async function startApp(name, redisPort) {
  const child = fork(new URL("redis-app.ts", import.meta.url), [name, redisPort], { execArgv: ["--import", "tsx"] });
  const origin = `http://127.0.0.1:${(await once(child, "message"))[0]}`;
  const post = async (path, body) =>
    (await fetch(origin + path, { method: "POST", body: JSON.stringify(body) })).text();
  async function get(path, headers) {
    const { text } = await ask(origin, path, { headers: { host: "shop.test", ...headers } });
    await post("/held");
    return text;
  }
  return { child, get, post };
}

test("redisStore names a client that is none", () => {
  expect(() => redisStore("redis://127.0.0.1")).toThrow("takes a client from the redis package, and not a string.");
});

test.each([
  ["a Cluster client", () => createCluster({ rootNodes: [] }), "does not support Redis Cluster"],
  ["a Cluster client of ioredis", () => new Cluster([], { lazyConnect: true }), "does not support Redis Cluster"],
  ["a legacy client", () => createClient().legacy(), "cannot use a transaction, a legacy client, or version 4"],
  ["a transaction", () => createClient().multi(), "cannot use a transaction"],
  ["a pipeline of ioredis", () => new Redis({ lazyConnect: true }).pipeline(), "cannot use a transaction"],
  ["a client that was not awaited", () => Promise.resolve(), "the redis or ioredis package, and not a Promise."],
])("redisStore refuses %s at once", (_, make, message) => {
  expect(() => redisStore(make())).toThrow(message);
});

describe("with a real redis-server", () => {
  let folder, port, redis, client;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "bulmakit-redis-"));
    port = await freePort();
    redis = await startRedis(port, folder);
    client = await connect(port);
  });
  afterAll(async () => {
    client?.destroy();
    if (redis) await stop(redis);
    rmSync(folder, { recursive: true });
  });
  beforeEach(() => client.flushAll());

  const shopOn = (respond, options, prefix) =>
    site(respond, { store: redisStore(client, { prefix }), timeout: 30_000, ...options });

  describe("through each kind of client", () => {
    const host = "127.0.0.1";
    let sentinel, sentinels;
    beforeAll(async () => {
      sentinels = [{ host, port: await freePort() }];
      const settings = join(folder, "sentinel.conf");
      writeFileSync(settings, `sentinel monitor main ${host} ${port} 1\n`);
      sentinel = await startRedis(sentinels[0].port, folder, settings, "--sentinel");
    });
    afterAll(() => sentinel && stop(sentinel));

    async function opened(client) {
      onTestFinished(() => (client.destroy ? client.destroy() : client.disconnect()));
      await client.on("error", () => {}).connect();
      return client;
    }
    const CLIENTS = {
      redis: (keyPrefix) => createClient({ socket: { host, port }, keyPrefix }),
      "redis with RESP2": (keyPrefix) => createClient({ socket: { host, port }, keyPrefix, RESP: 2 }),
      "a pool": (keyPrefix) => createClientPool({ socket: { host, port }, keyPrefix }),
      Sentinel: (keyPrefix) => createSentinel({ name: "main", sentinelRootNodes: sentinels, keyPrefix }),
      ioredis: (keyPrefix) => new Redis({ host, port, keyPrefix, lazyConnect: true }),
      "ioredis with Sentinel": (keyPrefix) => new Redis({ name: "main", sentinels, keyPrefix, lazyConnect: true }),
    };

    test.each(Object.keys(CLIENTS))("%s stores and invalidates, and its keyPrefix keeps apps apart", async (kind) => {
      const appWith = async (prefix) =>
        shopOn((_, count) => `${prefix}é${count}`, { store: redisStore(await opened(CLIENTS[kind](prefix))) });
      const [a, b] = [await appWith("a:"), await appWith("b:")];
      const both = async () => [await a.text(), await b.text()];
      expect(await both()).toEqual(["a:é1", "b:é1"]);
      await expect.poll(async () => (await client.keys("[ab]:bulmakit:page:*")).length).toBe(2);
      expect([await both(), await a.cache.clear(), await both()]).toEqual([["a:é1", "b:é1"], true, ["a:é2", "b:é1"]]);
      expect([...a.errors, ...b.errors, ...(await client.keys("bulmakit:*"))]).toEqual([]);
    });

    test("a wrapper with only sendCommand still works", async () => {
      const store = redisStore({ sendCommand: (...command) => client.sendCommand(...command) });
      const shop = shopOn(undefined, { store });
      expect([await shop.texts("/", "/"), shop.errors]).toEqual(["1 1", []]);
    });
  });

  describe("and two app processes", () => {
    let a, b;
    beforeAll(async () => {
      [a, b] = await Promise.all([startApp("a", port), startApp("b", port)]);
    });
    afterAll(() => Promise.all([a, b].map((app) => app && stop(app.child))));

    test("one invalidate drops a prepared menu in both, and the pages that have its tag", async () => {
      const all = async () => {
        const menus = [];
        for (const app of [a, b]) for (const role of ["admin", "guest"]) menus.push(await app.post("/menu", role));
        return menus;
      };
      expect(await all()).toEqual(["admin a1", "guest a2", "admin b1", "guest b2"]);
      const page = await b.get("/with-menu?tag=menu");
      await a.post("/invalidate", { tag: "orders" });
      expect(await all()).toEqual(["admin a1", "guest a2", "admin b1", "guest b2"]);
      expect(await b.get("/with-menu?tag=menu")).toBe(page);

      expect(await a.post("/invalidate-menu", ["admin"])).toBe("true");
      expect(await all()).toEqual(["admin a3", "guest a2", "admin b3", "guest b2"]);
      expect(await b.get("/with-menu?tag=menu")).not.toBe(page);
      await b.post("/invalidate-menu", []);
      expect(await all()).toEqual(["admin a4", "guest a5", "admin b4", "guest b5"]);
      await client.flushAll();
      expect(await all()).toEqual(["admin a6", "guest a7", "admin b6", "guest b7"]);
    });

    /** Starts a render in the first process, and gives the function that lets it end. */
    async function heldRender(path) {
      const page = a.get(path, { "x-hold": "1" });
      await expect.poll(() => a.post("/held")).toBe("1");
      return async () => (await a.post("/release"), page);
    }

    test.each([{ tag: "orders" }, { url: "/a" }])(
      "a page stored by one is served by both, until %j goes",
      async (which) => {
        const [page, other] = [await a.get("/a?tag=orders"), await a.get("/b?tag=users")];
        expect([page[0], await b.get("/a?tag=orders")]).toEqual(["a", page]);
        expect(await a.post("/invalidate", which)).toBe("true");
        const fresh = await b.get("/a?tag=orders");
        expect([fresh[0], await a.get("/a?tag=orders"), await b.get("/b?tag=users")]).toEqual(["b", fresh, other]);
      },
    );

    test.each([
      ["the other invalidates its tag", () => b.post("/invalidate", { tag: "orders" }), "b"],
      ["the other invalidates another tag", () => b.post("/invalidate", { tag: "users" }), "a"],
      ["Redis loses its data", () => client.flushAll(), "b"],
      ["the log overflows", () => b.post("/invalidate", { tag: Array.from({ length: 1001 }, (_, n) => `t${n}`) }), "b"],
    ])("a render during which %s is stored only if that is safe", async (_, meanwhile, renderer) => {
      const finish = await heldRender("/?tag=orders");
      await meanwhile();
      await finish();
      expect((await b.get("/?tag=orders"))[0]).toBe(renderer);
    });

    test("a request does not join a render that the other process has since invalidated", async () => {
      const finish = await heldRender("/?tag=orders");
      await b.post("/invalidate", { tag: "orders" });
      const fresh = await a.get("/?tag=orders");
      expect(await finish()).not.toBe(fresh);
      expect(await b.get("/?tag=orders")).toBe(fresh);
    });
  });

  test("100 requests at a time render once, and any bytes come back the same", async () => {
    const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const shop = shopOn(() => new Response(bytes));
    const read = async () => new Uint8Array(await (await shop.ask()).arrayBuffer());
    expect([...(await many(100, read)), await read()]).toEqual(Array(101).fill(bytes));
    expect(shop.renders).toBe(1);
  });

  test("Vary and keys hold, and prefixes keep apps apart", async () => {
    const shop = shopOn((_, count) => toResponse(count, { headers: { vary: "x-a" } }), { key: () => "a b" });
    const both = () => many(2, (index) => shop.text("/", { "x-a": index }));
    const other = shopOn(() => "other", { key: () => "a b" }, "other:");
    expect([await both(), await other.text(), await other.cache.clear(), await both()]).toEqual([
      ["1", "2"],
      "other",
      true,
      ["1", "2"],
    ]);
    await shop.cache.invalidate({ key: "a b" });
    expect(await both()).toEqual(["3", "4"]);
  });

  test("everything but the log expires, and a tag lasts as long as its longest page", async () => {
    await shopOn(undefined, { ttl: 1e6 }).text("/long");
    const brief = shopOn(undefined, { ttl: 5 });
    await brief.text("/brief");
    await expect
      .poll(async () => (await client.keys("*")).map((key) => key.replace(/page:.*/, "page")).sort())
      .toEqual(["bulmakit:log", "bulmakit:page", "bulmakit:tag:all", "bulmakit:tag:url:/long"]);
    expect(await client.pTTL("bulmakit:tag:all")).toBeGreaterThan(5);
    expect(await brief.text("/brief")).toBe("2");
  });

  test.each([
    ["an entry in another format", (key) => client.hSet(key, "entry", "bulmakit-page 2\n{}\nold")],
    ["a key of another type", (key) => client.set(key, "old")],
    ["a page whose tag was evicted", () => client.del("bulmakit:tag:url:/")],
  ])("%s is a miss, and is replaced", async (_, damage) => {
    const shop = shopOn();
    await shop.text();
    await damage((await client.keys("bulmakit:page:*"))[0]);
    expect([await shop.texts("/", "/"), shop.errors]).toEqual(["2 2", []]);
  });

  test("a full Redis still takes an invalidation", async () => {
    const shop = shopOn();
    await shop.text();
    await client.configSet("maxmemory", "1");
    onTestFinished(() => client.configSet("maxmemory", "0"));
    expect([await shop.cache.clear(), await shop.text()]).toEqual([true, "2"]);
  });

  /** Asks until the page comes from the cache. */
  async function nextHit(shop) {
    let response;
    await expect.poll(async () => (response = await shop.ask()).headers.has("cache-status")).toBe(true);
    return response.text();
  }

  /** A site with one page stored, and the faults that it reports from now on. */
  async function warmShop() {
    const faults = [];
    const shop = shopOn(undefined, { timeout: 1000, onError: (error) => faults.push(error.message) });
    const stored = await nextHit(shop);
    faults.length = 0;
    return { shop, faults, stored };
  }

  test("while Redis hangs, pages are served and the fault is reported", async () => {
    const { shop, faults, stored } = await warmShop();
    redis.kill("SIGSTOP");
    onTestFinished(() => void redis.kill("SIGCONT"));
    expect(Number(await shop.text())).toBeGreaterThan(Number(stored));
    expect(faults).toEqual(["The page cache could not read from its store. There was no answer in 1000 ms."]);
    redis.kill("SIGCONT");
    expect(await nextHit(shop)).toBe(stored);
  });

  test("while Redis is down, pages are served, and an invalidation waits for its return", async () => {
    const { shop, faults, stored } = await warmShop();
    await client.sendCommand(["SAVE"]);
    await stop(redis);
    expect(Number(await shop.text())).toBeGreaterThan(Number(stored));
    expect(await shop.cache.clear()).toBe(false);
    expect(faults.slice(0, 2)).toEqual([expect.stringContaining("read from"), expect.stringContaining("invalidate")]);
    redis = await startRedis(port, folder);
    expect(await nextHit(shop)).not.toBe(stored);
  });
});
