import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { handler, pageCache } from "bulmakit/server";
import { describe, expect, test } from "vitest";
import { gate, settle } from "../../support/async.js";
import { ask, SERVERS } from "./servers.js";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

const KINDS = [{}, { stream: true }, { cache: pageCache() }, { cache: pageCache(), stream: true }];
const ENDINGS = ["whole", "conditional", "failed", "left"];

describe.each(SERVERS)("on $name", ({ mount }) => {
  test.each(KINDS)("no request is kept once it is over, however it ends (%#)", async (options) => {
    const requests = new Map();
    let client;
    const page = (request) => {
      const ending = request.url.split("/").at(-1);
      requests.set(ending, new WeakRef(request));
      if (ending === "left") client.abort();
      const rest = ending === "left" ? gate().promise : settle();
      return ["a", rest.then(() => (ending === "failed" ? Promise.reject(new Error(request.url)) : request.url))];
    };
    const origin = await mount(handler(page, { ...options, onError() {} }));
    // Servers may hold on to their last request, so the one that ends the list is not looked at.
    for (const ending of [...ENDINGS, "last"]) {
      client = new AbortController();
      const headers = ending === "conditional" ? { "if-none-match": '"a"' } : {};
      await ask(origin, `/base/${ending}`, { headers, signal: client.signal }).catch(() => {});
    }
    client = undefined;
    await expect.poll(() => (collect(), ENDINGS.filter((ending) => requests.get(ending).deref()))).toEqual([]);
  });
});
