import {
  component,
  copyOf,
  createContext,
  each,
  Element,
  modifier,
  prepare,
  provide,
  render,
  renderAsync,
  split,
  template,
  trusted,
  when,
} from "bulmakit";
import { a, b, button, div, li, p, script, td, tr, ul } from "bulmakit/html";
import { describe, expect, it, vi } from "vitest";

/** Moves its child's title and children elsewhere, as a real component might. */
const Unpack = component("div", ([child]) => {
  const copy = copyOf(child);
  return [{ title: copy.getAttribute("title") }, copy.children.splice(0), copy];
});

describe("prepare", () => {
  it("renders all but functions once", () => {
    const arrange = vi.fn((children) => children);
    const Name = createContext("");
    const prepared = provide(
      Name,
      "n",
      component("p", arrange)({ title: (scope) => scope.url }, (scope) => scope.get(Name)),
    ).prepare();
    expect([render(prepared, { url: "/a" }), render(div(prepared), { url: "/b" })]).toEqual([
      '<p title="/a">n</p>',
      '<div><p title="/b">n</p></div>',
    ]);
    expect(arrange).toHaveBeenCalledTimes(1);
  });

  it("gives a node that cannot change", () => {
    const inner = b("a");
    const prepared = p(inner).prepare();
    inner.with("late");
    expect([prepared.with, String(prepared), render(prepared, { xml: true })]).toEqual([
      undefined,
      "<p><b>a</b></p>",
      "<p><b>a</b></p>",
    ]);
  });

  it("keeps a list's effects on the parent", () => {
    const list = prepare(
      { id: "x" },
      modifier((element) => element.with({ class: "m" })),
      "a",
      b(),
    );
    expect(render(p(list))).toBe('<p class="m" id="x">a<b></b></p>');
    expect(() => render(script(prepare("x()")))).toThrow("trusted()");
  });

  it("keeps the effect of a node that is a modifier too, and only on its own parent", () => {
    class Fixed extends Element {
      applyTo(parent) {
        parent.with({ class: "has-fixed" });
      }
    }
    const Frame = component("div", (children) => p(children));
    for (const node of [new Fixed("nav"), new Fixed("nav").prepare(), template(() => new Fixed("nav"))()]) {
      expect(render(Frame(node))).toBe('<div class="has-fixed"><p><nav></nav></p></div>');
    }
  });

  it("keeps a node's role, and lets a parent alter a copy", () => {
    const Sorted = component("div", (children) => split(children, "b").flat());
    expect(render(Sorted("x", b().prepare()))).toBe("<div><b></b>x</div>");
    const prepared = p({ title: "t" }, "a").prepare();
    expect(render([Unpack(prepared), prepared])).toBe('<div title="t">a<p title="t"></p></div><p title="t">a</p>');
  });

  it("refuses a promise, but not a function that gives one", async () => {
    expect(() => p(Promise.resolve("x")).prepare()).toThrow("<p> holds a promise, which cannot be prepared.");
    expect(() => prepare(Promise.resolve("x"))).toThrow("cannot be prepared");
    expect(await renderAsync(p(async () => "x").prepare())).toBe("<p>x</p>");
  });

  it("refuses at once what could never be rendered", () => {
    expect(() => div(script("x()")).prepare()).toThrow("trusted()");
  });
});

describe("template", () => {
  it("is built once, and fills content and attributes from each datum", () => {
    const build = vi.fn((bind) =>
      tr(
        td(
          a(
            { href: bind((o) => `/orders/${o.id}`), hidden: bind((o) => o.id === 2) },
            bind((o) => o.name),
          ),
        ),
        td(bind((o) => o.id)),
      ),
    );
    expect(
      render(
        each(
          [
            { id: 0, name: "<A>" },
            { id: 2, name: b("B") },
          ],
          template(build),
        ),
      ),
    ).toBe(
      '<tr><td><a href="/orders/0">&lt;A&gt;</a></td><td>0</td></tr><tr><td><a href="/orders/2" hidden><b>B</b></a></td><td>2</td></tr>',
    );
    expect(build).toHaveBeenCalledTimes(1);
  });

  it("merges bound classes and styles with fixed ones", () => {
    const Bar = template((bind) =>
      div({
        class: ["bar", bind((o) => o.classes), { on: bind((o) => o.on) }],
        style: { top: 0, width: bind((o) => o.width) },
      }),
    );
    expect(render(Bar({ classes: "bar wide", on: true, width: "1px;a:b" }))).toBe(
      '<div class="bar wide on" style="top:0;width:1px\\;a:b"></div>',
    );
  });

  it("reads its data at the call", () => {
    const Item = template((bind) =>
      li(
        bind((o) => o.name),
        bind((o) => o.tags.values()),
      ),
    );
    const row = { name: "a", tags: ["x"] };
    const item = Item(row);
    row.name = "b";
    expect([render(item), render(item)]).toEqual(["<li>ax</li>", "<li>ax</li>"]);
  });

  it("never takes data as attributes or code", () => {
    expect(() => render(template((bind) => td(bind((o) => o)))({ id: "x" }))).toThrow("<td> got a plain object");
    const Go = template((bind) => button({ onclick: bind((code) => code) }));
    expect(() => render(Go("x()"))).toThrow("trusted()");
    expect(render(Go(trusted("x()")))).toBe('<button onclick="x()"></button>');
  });

  it("may have several roots, holes at the top, and itself inside", () => {
    const Pair = template((bind) => [{ title: bind((o) => o.a) }, b(bind((o) => o.a)), bind((o) => o.b)]);
    expect(render(p(Pair({ a: 1, b: 2 })))).toBe('<p title="1"><b>1</b>2</p>');
    const Tree = template((bind) =>
      li(
        bind((o) => o.kids && ul(o.kids.map(Tree))),
        bind((o) => o.name),
      ),
    );
    expect(render(Tree({ name: "a", kids: [{ name: "b" }] }))).toBe("<li><ul><li>b</li></ul>a</li>");
  });

  it("can be prepared again, and taken apart by a parent", () => {
    const Note = template((bind) =>
      p(
        { title: bind((o) => o), class: bind((o) => o) },
        b(bind((o) => o)),
        bind((o) => o),
      ),
    );
    const html = '<div title="x"><b>x</b>x<p class="x" title="x"></p></div>';
    expect([render(Unpack(Note("x"))), render(Unpack(Note("x").prepare()).prepare())]).toEqual([html, html]);
    expect(render(div(Note("a"), Note("b")).prepare())).toBe(render(div(Note("a"), Note("b"))));
  });

  it("says so when a hole is misused", () => {
    expect(() => render(template((bind) => p(() => bind(String)))(1))).toThrow(
      "bind() was called after its template was built",
    );
    expect(() => template((bind) => when(true, bind(String)))).toThrow("Decide inside bind()");
    expect(() => template((bind) => when(bind(Boolean), "x"))).toThrow("when() cannot take a function");
  });
});

it("a template that fails leaves no rejection unhandled in a later hole's list", async () => {
  const Both = template((bind) =>
    p(
      bind(() => new Date(0)),
      bind(() => [[Promise.reject(new Error("later"))]]),
    ),
  );
  await expect(renderAsync(Both())).rejects.toThrow("cannot take a Date");
  await new Promise((resolve) => setImmediate(resolve));
});
