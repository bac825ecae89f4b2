import { randomBytes } from "node:crypto";
import { connect } from "node:net";
import { setTimeout } from "node:timers/promises";
import { csvResponse } from "bulmakit/dashboard";
import { handler, pageCache } from "bulmakit/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { gate } from "../../../support/async.js";
import { endless } from "../servers.js";
import { STACKS } from "./stacks.js";

const table = { label: "Rows", columns: [{ key: "text", label: "Text" }] };

/** An export of this many rows, which do not compress. It then waits for `ending`. */
function exportOf(count, ending) {
  async function* rows() {
    for (let row = 0; row < count; row++) yield { text: randomBytes(512).toString("hex") };
    await ending?.();
  }
  return csvResponse(table, rows());
}

describe.each(STACKS)("on $name", ({ start, http2 }) => {
  async function serving(respond, options) {
    // Hono's server logs a stream that fails.
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const reported = [];
    const app = handler(respond, { onError: (error) => reported.push(error.message), ...options });
    return Object.assign(await start({ app, route: respond }), { reported });
  }

  describe.each(["identity", "gzip"])("in the coding %s", (coding) => {
    const headers = { "accept-encoding": coding };

    test.each(["/", "/route"])("an export at %s that fails before its first row is a 500", async (path) => {
      const ask = await serving(() => exportOf(0, () => setTimeout(20).then(() => Promise.reject(new Error("Query")))));
      const answer = await ask(path, { headers });
      expect([answer.status, answer.complete, answer.headers["content-disposition"]]).toEqual([500, true, undefined]);
      expect(ask.reported).toEqual(path === "/" ? ["Query"] : []);
    });

    test.each(["/", "/route"])("an export at %s that fails half-way never looks complete", async (path) => {
      const rest = gate();
      const ask = await serving(() => exportOf(200, () => rest.promise), { cache: pageCache() });
      rest.promise.catch(() => {});
      const answer = await ask(path, { headers, onData: () => rest.reject(new Error("Query")) });
      expect([answer.status, answer.complete]).toEqual([200, false]);
      expect(ask.reported).toEqual(path === "/" ? ["Query"] : []);
    });

    test("a long export arrives whole, and leaks no listeners", async () => {
      const warnings = [];
      const warn = (warning) => warnings.push(warning.name);
      process.on("warning", warn);
      onTestFinished(() => process.off("warning", warn));
      const { text, complete } = await (await serving(() => exportOf(2000)))("/", { headers });
      expect([complete, text.split("\r\n").length, warnings]).toEqual([true, 2002, []]);
    });
  });

  test.each(["before", "after"])("a client that leaves %s the first byte aborts the request", async (when) => {
    const [source, client] = [endless("x".repeat(2000)), new AbortController()];
    let signal;
    const ask = await serving((request) => ((signal = request.signal), source.content), { stream: when === "after" });
    const asked = ask("/", { signal: client.signal });
    await expect.poll(() => source.count).toBeGreaterThan(2);
    client.abort();
    await asked;
    await expect.poll(() => [signal.aborted, source.closed]).toEqual([true, true]);
    expect(ask.reported).toEqual([]);
  });

  test("a client that leaves an export before its first row cancels it", async () => {
    const [client, pull, cancel] = [new AbortController(), vi.fn(), vi.fn()];
    const ask = await serving(() => new Response(new ReadableStream({ pull, cancel }, { highWaterMark: 0 })));
    const asked = ask("/", { signal: client.signal });
    await expect.poll(() => pull).toHaveBeenCalled();
    client.abort();
    await asked;
    await expect.poll(() => cancel).toHaveBeenCalled();
    expect(ask.reported).toEqual([]);
  });

  test.each(["GET", "HEAD"])("a %s that is answered is not aborted", async (method) => {
    const signals = [];
    const ask = await serving((request) => (signals.push(request.signal), "page"));
    expect([(await ask("/", { method })).status, (await ask("/")).status]).toEqual([200, 200]);
    expect(signals[0].aborted).toBe(false);
  });

  test.skipIf(http2)("on HTTP/1.0, where a close ends the body, a failure resets the connection", async () => {
    const rest = gate();
    const { port } = await serving(() => exportOf(17, () => rest.promise));
    const socket = connect(port, "127.0.0.1");
    socket.write("GET / HTTP/1.0\r\nHost: shop.test\r\n\r\n");
    // A reset that arrives together with data is read as an end, so this waits until all of that has come.
    socket.once("data", () => setTimeout(100).then(() => rest.reject(new Error("Query"))));
    const ending = await new Promise((resolve) => socket.on("end", resolve).on("error", ({ code }) => resolve(code)));
    expect(ending).toBe("ECONNRESET");
  });
});
