import { createContext, each, match, provide, render, when, withId } from "bulmakit";
import { a, b, input, label, li, p } from "bulmakit/html";
import { describe, expect, it, vi } from "vitest";

describe("when", () => {
  it("does not call a branch that is not taken", () => {
    const user = null;
    const never = vi.fn();
    expect(
      render(
        p(
          when(user, () => user.name)
            .elseWhen(0, never)
            .otherwise(() => "guest"),
        ),
      ),
    ).toBe("<p>guest</p>");
    expect(render(p(when(1, "a").elseWhen(true, never).otherwise(never)))).toBe("<p>a</p>");
    expect(never).not.toHaveBeenCalled();
  });

  it("calls the taken branch at once, with the condition", () => {
    const branch = vi.fn((name) => b(name));
    const result = when("Ada", branch);
    expect(branch.mock.calls).toEqual([["Ada"]]);
    expect(render(result)).toBe("<b>Ada</b>");
  });

  it("gives attributes as well as content", () => {
    expect(render(p(when(false, { id: "a" }).elseWhen(true, { id: "b" }, "x")))).toBe('<p id="b">x</p>');
  });

  it("refuses a condition that is not known yet", () => {
    expect(() => when(() => false, "x")).toThrow("when() cannot take a function. It decides at once");
    expect(() => match(Promise.resolve("a"), {})).toThrow("match() cannot take a Promise");
  });
});

it("each maps any iterable, with an index", () => {
  expect(
    render(
      each(
        new Map([
          ["a", 1],
          ["b", 2],
        ]),
        ([key], index) => li(key, index),
      ),
    ),
  ).toBe("<li>a0</li><li>b1</li>");
  expect(() => each(undefined, li)).toThrow("each() cannot take undefined");
});

it.each([
  ["a", "A"],
  [1, "one 1"],
  [true, "yes"],
  ["other", "?"],
  ["constructor", "?"],
  [null, "?"],
])("match gives the case for %j", (value, html) => {
  expect(render(match(value, { a: "A", 1: (n) => `one ${n}`, true: "yes", _: "?" }))).toBe(html);
});

it("match gives nothing when no case fits", () => {
  expect(render(p(match("toString", { a: "A" })))).toBe("<p></p>");
});

it("context gives the nearest value, and ends with its provider", () => {
  const Size = createContext("none");
  const size = (scope) => `[${scope.get(Size)}]`;
  expect(render([size, provide(Size, "a", size, provide(Size, undefined, size), size), size])).toBe(
    "[none][a][undefined][a][none]",
  );
  expect(() => provide("a", 1)).toThrow("Start with a context from createContext()");
});

describe("generated ids", () => {
  const field = withId((id) => [label({ for: id }), input({ id })]);
  const twice = '<label for="bk-1"></label><input id="bk-1"><label for="bk-2"></label><input id="bk-2">';

  it("are new for each appearance, and the same in every render", () => {
    const prepared = field.prepare();
    expect([render([field, field]), render([field, field]), render([prepared, prepared])]).toEqual([
      twice,
      twice,
      twice,
    ]);
  });

  it("take a prefix, and give derived values", () => {
    expect(
      render(
        withId((id) => a({ href: id.map((id) => `#${id}`) })),
        { idPrefix: 'x"' },
      ),
    ).toBe('<a href="#x&quot;1"></a>');
  });

  it("say so when misused", () => {
    let leaked;
    expect(() => withId((id) => `${(leaked = id)}`)).toThrow("Use id.map(");
    expect(() => render(input({ id: leaked }))).toThrow("uses a generated id outside its withId()");
  });
});
