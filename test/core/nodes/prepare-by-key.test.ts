import { Card, CardHeader, Menu, MenuLink, prepareByKey, render } from "bulmakit";
import * as server from "bulmakit/server";
import { expect, test, vi } from "vitest";
import { gate } from "../../support/async.js";

const menu = (...key) => Menu(key.join(" "), MenuLink("/a", "A"), MenuLink("/b", "B"));

test("builds once for each key, and marks the current link for each request", () => {
  const build = vi.fn(menu);
  const menuFor = prepareByKey(build);
  for (const url of ["/a", "/b"])
    for (const role of ["admin", "guest"])
      expect(render(menuFor(role, "de"), { url })).toBe(render(menu(role, "de"), { url }));
  expect(render(menuFor("admin", "de"), { url: "/a" })).not.toBe(render(menuFor("admin", "de"), { url: "/b" }));
  expect(build).toHaveBeenCalledTimes(2);
});

test("the node is prepared, and keeps its role", () => {
  const header = CardHeader("A");
  const node = prepareByKey(() => header)();
  header.with("changed");
  expect(render(Card("x", node))).toBe(render(Card("x", CardHeader("A"))));
});

test("keys that look alike are kept apart", () => {
  const keys = [["a,b"], ["a", "b"], ['a"\n"b'], [1], ["1"], [1n], [null], [undefined], ["null"], [true], [""], []];
  const get = prepareByKey(() => "x");
  expect(new Set(keys.map((key) => get(...key))).size).toBe(keys.length);
});

test("invalidates by the start of a key", () => {
  const menuFor = prepareByKey(menu);
  const keys = [
    ["admin", "de"],
    ["admin", "en"],
    ["administrator", "de"],
  ];
  const keptAfter = (...start) => {
    const before = keys.map((key) => menuFor(...key));
    menuFor.invalidate(...start);
    return keys.map((key, index) => menuFor(...key) === before[index]);
  };
  expect(keptAfter("admin", "de")).toEqual([false, true, true]);
  expect(keptAfter("admin")).toEqual([false, false, true]);
  expect(keptAfter()).toEqual([false, false, false]);
});

test("drops the least recently used, and what has expired", async () => {
  const build = vi.fn(menu);
  const small = prepareByKey(build, { max: 2 });
  for (const key of "abacab") small(key);
  expect(build.mock.calls.join("")).toBe("abcb");
  const brief = prepareByKey(menu, { ttl: 5 });
  const first = brief("a");
  await expect.poll(() => brief("a") === first).toBe(false);
});

test("callers share a build that waits, and one that fails or was overtaken is not kept", async () => {
  const builds = [];
  const get = prepareByKey(() => builds[builds.push(gate()) - 1].promise);
  const failing = [get("a"), get("a")];
  builds[0].reject(new Error("No"));
  for (const result of failing) await expect(result).rejects.toThrow("No");
  const old = get("a");
  get.invalidate("a");
  const fresh = get("a");
  builds[2].resolve("new");
  builds[1].resolve("old");
  expect([await old, await fresh, await get("a")].map(String)).toEqual(["old", "new", "new"]);
  expect(builds).toHaveLength(3);
});

test("bad keys and limits are named", () => {
  expect(() => prepareByKey(menu)({ role: "admin" })).toThrow("cannot hold an Object");
  expect(() => prepareByKey(menu, { max: Infinity })).toThrow(
    "The max option of prepareByKey() must be a whole number above 0",
  );
  expect(() => prepareByKey(menu, { cache: server.pageCache() })).toThrow("use cache.prepareByKey(name, build)");
  expect(() => prepareByKey(menu())).toThrow("prepareByKey() takes a function");
});

test("the server's entry point has it too", () => {
  expect(server.prepareByKey).toBe(prepareByKey);
});
