import { toResponse } from "bulmakit/server";
import { beforeEach, expect, test, vi } from "vitest";
import { memoryStore } from "../../../../adapters/server/cache/memory-store.js";
import { many, site } from "./site.js";

const NOW = Date.UTC(2030, 0, 1);
const date = (seconds) => new Date(NOW + seconds * 1000).toUTCString();

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["Date"], now: NOW });
  return () => vi.useRealTimers();
});

function sending(headers, options) {
  const store = memoryStore(1e6);
  const set = vi.spyOn(store, "set");
  return Object.assign(
    site((_, count) => toResponse(count, { headers }), { store, ...options }),
    { saved: set.mock.calls },
  );
}

test.each([
  { "cache-control": "s-maxage=0, max-age=60" },
  { "cache-control": "max-age=0" },
  { "cache-control": "max-age=60, max-age=0" },
  { "cache-control": "max-age=-1" },
  { "cache-control": "No-Cache, s-maxage=60" },
  { "cache-control": "max-age=60", age: "60" },
  { "cache-control": "max-age=60", date: date(-61) },
  { expires: date(-1) },
  { expires: "0" },
  { expires: "3600" },
])("a page with %j is stale from the start, and goes to nobody else", async (headers) => {
  const { text, saved } = sending(headers);
  expect([new Set([...(await many(3, () => text())), await text()]).size, saved]).toEqual([4, []]);
});

test.each([
  [{}, 3600],
  [{ "cache-control": "public, max-age=60" }, 60],
  [{ "cache-control": 'max-age=0, s-maxage="90"' }, 90],
  [{ "cache-control": "max-age=60", expires: date(-1) }, 60],
  [{ "cache-control": "max-age=99999999999999999999" }, 3600],
  [{ "cache-control": "max-age=60", age: "45" }, 15],
  [{ expires: date(30) }, 30],
  [{ expires: date(130), date: date(100) }, 30],
])("a page with %j is kept for %i seconds", async (headers, seconds) => {
  const { text, saved } = sending(headers, { ttl: 3_600_000 });
  await text();
  expect(saved.map(([, , { ttl }]) => ttl)).toEqual([seconds * 1000]);
});

test("a hit says how old it is", async () => {
  const { ask } = sending({ age: "5" });
  const ageAt = async (seconds) => (vi.setSystemTime(NOW + seconds * 1000), (await ask()).headers.get("age"));
  expect([await ageAt(0), await ageAt(0.5), await ageAt(30), await ageAt(-100)]).toEqual(["5", "5", "35", "0"]);
});

test("an entry is written in format 1", async () => {
  const { text, saved } = sending({ etag: '"a"', "content-type": "text/plain" });
  await text();
  const headers = { "content-length": "1", "content-type": "text/plain", etag: '"a"', "cache-status": "bulmakit; hit" };
  expect(Buffer.from(saved[0][1]).toString()).toBe(`bulmakit-page 1\n${JSON.stringify({ headers, born: NOW })}\n1`);
});

test.each([
  ["max-age=60", "old"],
  ["s-maxage=0", "1"],
])("an entry with no time and %s gives %j, with no age", async (control, expected) => {
  const entry = Buffer.from(`bulmakit-page 1\n{"headers":{"content-length":"3","cache-control":"${control}"}}\nold`);
  const response = await site(undefined, { store: { ...memoryStore(1e6), get: () => ({ entry, stamp: "0" }) } }).ask();
  expect([await response.text(), response.headers.get("age")]).toEqual([expected, null]);
});
