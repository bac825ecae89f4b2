import { pageCache } from "bulmakit/server";
import { expect, test, vi } from "vitest";
import { memoryStore } from "../../../../adapters/server/cache/memory-store.js";
import { gate } from "../../../support/async.js";

const machineOn = (store, build, name = "menu") => pageCache({ store }).prepareByKey(name, build);

test("callers share one build, until any cache on the store invalidates the start of its key", async () => {
  const store = memoryStore(1e6);
  const build = vi.fn((...key) => key.join());
  const [here, there, other] = [machineOn(store, build), machineOn(store, build), machineOn(store, build, "footer")];
  const [first, second] = await Promise.all([here("admin", "de"), here("admin", "de")]);
  expect([first === second, build.mock.calls.length]).toEqual([true, 1]);
  await Promise.all([there.invalidate("admin", "en"), there.invalidate("ad"), other.invalidate()]);
  expect(await here("admin", "de")).toBe(first);
  expect(await there.invalidate("admin")).toBe(true);
  const third = await here("admin", "de");
  await pageCache({ store }).clear();
  expect(new Set([first, third, await here("admin", "de")]).size).toBe(3);
});

test("a build that another machine's invalidation overtakes is not kept", async () => {
  const [store, builds] = [memoryStore(1e6), []];
  const here = machineOn(store, () => builds[builds.push(gate()) - 1].promise);
  const old = here("admin");
  await expect.poll(() => builds.length).toBe(1);
  await machineOn(store, String).invalidate("admin");
  builds[0].resolve("old");
  expect(String(await old)).toBe("old");
  const fresh = here("admin");
  await expect.poll(() => builds.length).toBe(2);
  builds[1].resolve("new");
  expect(String(await fresh)).toBe("new");
});

test("while the store fails, each call builds, and the fault is reported", async () => {
  const [store, onError] = [memoryStore(1e6), vi.fn()];
  let count = 0;
  const menuFor = pageCache({ store, onError }).prepareByKey("menu", () => ++count);
  await menuFor();
  store.get = () => Promise.reject(new Error("Down"));
  expect([await menuFor(), await menuFor()].map(String)).toEqual(["2", "3"]);
  expect(onError.mock.calls[0][0].message).toBe("The page cache could not read from its store. Down");
});

test("a missing name is named", () => {
  expect(() => pageCache().prepareByKey(() => "x")).toThrow("cache.prepareByKey() takes a name and a function");
});
