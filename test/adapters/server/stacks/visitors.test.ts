import { setTimeout } from "node:timers/promises";
import { handler, pageCache } from "bulmakit/server";
import fc from "fast-check";
import { expect, test } from "vitest";
import { STACKS } from "./stacks.js";

const PATHS = ["/a", "/b", "/session/a", "/session/b"];
const INVALIDATIONS = [{ url: "/a" }, { url: "/session/a" }, { tag: "all pages" }, { key: "nobody" }];

const step = fc.record({
  path: fc.constantFrom(...PATHS),
  keepsCookies: fc.boolean(),
  coding: fc.constantFrom("identity", "gzip"),
  delay: fc.nat(4),
  invalidation: fc.option(fc.constantFrom(...INVALIDATIONS), { freq: 2 }),
});
const VISITORS = fc.sample(fc.array(step, { minLength: 6, maxLength: 6 }), { seed: 9111, numRuns: 30 });

// With the key, visitors who have a session use the cache too, each under their own name.
const KINDS = [
  { kind: "no key", stream: false },
  { kind: "a key", stream: true, key: (request) => request.headers.get("cookie") ?? "nobody" },
];

test.each(STACKS.flatMap((stack) => KINDS.map((kind) => ({ ...stack, ...kind }))))(
  "on $name with $kind, of many visitors at once none gets another's token",
  async ({ start, stream, key }) => {
    const cache = pageCache({ key });
    const owners = new Map();
    const page = ({ url, headers }) => {
      const token = headers.get("x-token") ?? "none";
      if (!owners.has(token)) owners.set(token, headers.get("x-visitor"));
      return [new URL(url).pathname, " ", setTimeout(Number(headers.get("x-delay")), token), " ".repeat(1500)];
    };
    const ask = await start({ app: handler(page, { cache, stream, tags: ["all pages"] }) });

    const seen = await Promise.all(
      VISITORS.map(async (steps, visitor) => {
        const answers = [];
        let cookie;
        for (const { path, keepsCookies, coding, delay, invalidation } of steps) {
          const headers = { "x-visitor": visitor, "x-delay": delay, "accept-encoding": coding };
          const asked = ask(path, { headers: cookie ? { ...headers, cookie } : headers });
          if (invalidation) await setTimeout(delay).then(() => cache.invalidate(invalidation));
          const { text, cookies, headers: got } = await asked;
          if (cookies.length > 0) cookie = keepsCookies ? cookies.join("; ") : undefined;
          const [shown, token] = text.split(" ");
          answers.push({ visitor, path, shown, token, isHit: "cache-status" in got });
        }
        return answers;
      }),
    ).then((lists) => lists.flat());

    const isRight = ({ visitor, path, shown, token }) =>
      shown === path &&
      (path.startsWith("/session") ? token !== "none" && owners.get(token) === `${visitor}` : token === "none");
    expect(seen.filter((answer) => !isRight(answer))).toEqual([]);
    // Or the test would pass with a cache that stores nothing.
    expect(seen.some(({ isHit }) => isHit)).toBe(true);
  },
);
