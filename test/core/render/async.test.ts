import { createContext, each, errorBoundary, provide, render, renderAsync, renderStream } from "bulmakit";
import { b, div, li, p, ul } from "bulmakit/html";
import { describe, expect, it, vi } from "vitest";
import { chunksOf, gate, settle, streamText } from "../../support/async.js";

// Vitest fails the run on any unhandled rejection, so every test here also checks that there is none.

function counter(limit = Infinity) {
  const state = { read: 0, closed: false };
  state.values = (async function* () {
    try {
      while (state.read < limit) yield ++state.read;
    } finally {
      await settle();
      state.closed = true;
    }
  })();
  return state;
}

it("render names what can wait", () => {
  expect(() => render(p(Promise.resolve(1)))).toThrow(
    "<p> holds a promise, which render() cannot wait for. Use renderAsync() or renderStream().",
  );
  expect(() => render(p(counter().values))).toThrow("<p> holds an async iterable");
  expect(() => render(errorBoundary("no", async () => "x"))).toThrow("renderAsync()");
});

describe.each([
  ["renderAsync", renderAsync],
  ["renderStream", (...input) => streamText(renderStream(...input))],
])("%s", (_, run) => {
  it("waits for siblings side by side, calls each function once, and keeps their order", async () => {
    const gates = [gate(), gate(), gate()];
    const loads = gates.map(({ promise }) => vi.fn(async () => li(await promise)));
    const html = run(ul(loads[0], div(loads[1]), errorBoundary("no", loads[2])));
    expect(loads.map((load) => load.mock.calls.length)).toEqual([1, 1, 1]);
    for (const index of [2, 1, 0]) {
      gates[index].resolve(index);
      await settle();
    }
    expect(await html).toBe("<ul><li>0</li><div><li>1</li></div><li>2</li></ul>");
    expect(loads.map((load) => load.mock.calls.length)).toEqual([1, 1, 1]);
  });

  it("starts what a later promise brings while an earlier one still waits", async () => {
    const first = gate();
    expect(await run([first.promise, Promise.resolve(() => (first.resolve("a"), "b"))])).toBe("ab");
  });

  it("takes thenables, async iterables and each over them", async () => {
    const query = new (class {
      then(resolve) {
        resolve("<");
      }
    })();
    expect(
      await run(
        ul(
          query,
          each(counter(2).values, (n, index) => li(n, ":", index)),
        ),
      ),
    ).toBe("<ul>&lt;<li>1:0</li><li>2:1</li></ul>");
  });

  it("gives the provider's value after an await, in renders that overlap", async () => {
    const User = createContext("guest");
    const name = async (scope) => (await settle(), [scope.get(User), (inner) => inner.get(User)]);
    expect(await Promise.all([run(provide(User, "a", name)), run(provide(User, "b", name)), run(name)])).toEqual([
      "aa",
      "bb",
      "guestguest",
    ]);
  });

  it("fails with the cause, without waiting for the rest", async () => {
    const cause = new Error("no database");
    const late = gate();
    await expect(run([gate().promise, Promise.reject(cause), late.promise])).rejects.toBe(cause);
    late.reject(new Error("later"));
    await settle();
  });

  it("leaves no rejection unhandled among promises that it never reached", async () => {
    const fail = () => {
      throw new Error("first");
    };
    await expect(run(div(async () => fail(), fail, p(Promise.reject(new Error("unreached")))))).rejects.toThrow(
      "first",
    );
    await settle();
  });

  it("closes an iterator whose value fails", async () => {
    const numbers = counter();
    await expect(run(each(numbers.values, () => new Date(0)))).rejects.toThrow("cannot take a Date");
    await expect.poll(() => numbers.closed).toBe(true);
  });

  it("refuses a generator that was already rendered", async () => {
    const list = ul(each(counter(1).values, (n) => li(n)));
    await run(list);
    await expect(run(list)).rejects.toThrow("An async generator can be rendered only once");
  });

  it("stops on a signal", async () => {
    const [slow, after, controller] = [gate(), vi.fn(), new AbortController()];
    const html = run(slow.promise, { signal: controller.signal });
    controller.abort(new Error("gone"));
    slow.resolve(after);
    await expect(html).rejects.toThrow("gone");
    await expect(run(after, { signal: controller.signal })).rejects.toThrow("gone");
    expect(after).not.toHaveBeenCalled();
  });

  it("reports a function that keeps promising itself", async () => {
    const loop = async () => loop;
    await expect(run(loop)).rejects.toThrow("inside itself");
  });

  it("shows a boundary's fallback in place of all its content", async () => {
    const failing = async function* () {
      yield "half";
      throw new Error("broke");
    };
    const page = div(
      "a",
      errorBoundary(async (error) => b(error.message), p("lost"), failing),
      errorBoundary("no", Promise.resolve("ok")),
    );
    expect(await run(page)).toBe("<div>a<b>broke</b>ok</div>");
  });

  it("passes a failing fallback on to the next boundary", async () => {
    const rethrow = (error) => {
      throw error;
    };
    expect(await run(errorBoundary("outer", errorBoundary(rethrow, Promise.reject(new Error("x")))))).toBe("outer");
  });
});

it("render shows a boundary's fallback, prepared or not", () => {
  const page = div(
    errorBoundary(
      (error, scope) => [error.message, scope.url],
      p("lost", () => {
        throw new Error("broke");
      }),
    ),
    "after",
  );
  expect(render(page, { url: "/" })).toBe("<div>broke/after</div>");
  expect(render(page.prepare(), { url: "/" })).toBe("<div>broke/after</div>");
});

describe("a stream", () => {
  it("sends what is ready before it waits", async () => {
    const slow = gate();
    const next = chunksOf(renderStream(div("é", slow.promise, "c")));
    expect(await next()).toBe("<div>é");
    slow.resolve("b");
    expect([await next(), await next()]).toEqual(["bc</div>", undefined]);
  });

  it("reads no further than its reader, and closes its iterators on cancel", async () => {
    const [outer, inner] = [counter(), counter()];
    const next = chunksOf(renderStream(ul(each(outer.values, () => inner.values))));
    expect([await next(), await next(), await next()]).toEqual(["<ul>", "1", "2"]);
    await settle();
    expect([outer.read, inner.read]).toEqual([1, 2]);
    await next.cancel();
    expect([outer.closed, inner.closed]).toEqual([true, true]);
  });

  it("closes an iterator that it is waiting on, in a boundary too", async () => {
    const close = vi.fn(async () => ({ done: true }));
    const stuck = { [Symbol.asyncIterator]: () => ({ next: () => gate().promise, return: close }) };
    const next = chunksOf(renderStream([stuck, errorBoundary("no", stuck)]));
    const pending = next();
    await settle();
    await next.cancel();
    expect([await pending, close.mock.calls.length]).toEqual([undefined, 2]);
  });
});
