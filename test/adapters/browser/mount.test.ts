import { Button, Field, Input, Label, raw, render } from "bulmakit";
import { bindTo, keyed, live, on } from "bulmakit/browser";
import { input, li, p, textarea } from "bulmakit/html";
import { describe, expect, it, vi } from "vitest";
import { useLive } from "../../support/live.js";

const open = useLive();
const html = async (page) => (await page.settled(), (await page.innerHTML("#app")).replace(/ data-bk-\w+="\w*"/g, ""));

it("writes nothing of its own on the server, and runs no hooks there", () => {
  const hook = vi.fn();
  const Item = live((self) => (self.onMount(hook), (text) => li(on("click", hook), text)));
  expect(render([keyed(1, Item("a")), Button(on("click", hook)).prepare(), input(bindTo({ name: "<" }, "name"))])).toBe(
    '<li>a</li><button class="button" type="button"></button><input value="&lt;">',
  );
  expect(hook).not.toHaveBeenCalled();
});

describe("a view", () => {
  it("can be updated, replaced and unmounted", async () => {
    const page = await open(({ mount, p, b }, seen) => {
      seen.text = "<a>";
      seen.view = mount("#app", () => p(seen.text));
      seen.other = b("other");
    });
    expect(await html(page)).toBe("<p>&lt;a&gt;</p>");
    await page.seen((seen) => ((seen.text = "b"), seen.view.update()));
    expect(await html(page)).toBe("<p>b</p>");
    await page.seen((seen) => seen.view.update(seen.other));
    expect(await html(page)).toBe("<b>other</b>");
    await page.seen((seen) => (seen.view.unmount(), seen.view.update()));
    expect(await html(page)).toBe("");
  });

  it("follows the same rules of trust, and names a missing target", async () => {
    const page = await open(({ mount, a, script }, seen) => {
      mount("#app", a({ href: "javascript:x" }));
      for (const [name, run] of Object.entries({
        code: () => mount(document.createElement("p"), script("x")),
        target: () => mount("#no", ""),
      })) {
        try {
          run();
        } catch (error) {
          seen[name] = error.message;
        }
      }
    });
    expect(await html(page)).toBe('<a href="about:invalid"></a>');
    expect(await page.seen()).toEqual({
      code: expect.stringContaining("trusted()"),
      target: 'mount() found no element for "#no".',
    });
  });

  it("can be mounted inside another, which leaves it alone", async () => {
    const page = await open(({ mount, on, button, div }) => {
      let [outer, inner] = [0, 0];
      mount("#app", () => [
        button(
          { id: "outer" },
          on("click", () => outer++),
          outer,
        ),
        div({ id: "slot" }),
      ]);
      mount("#slot", () =>
        button(
          { id: "inner" },
          on("click", () => inner++),
          inner,
        ),
      );
    });
    for (const id of ["#outer", "#inner", "#outer"]) await page.click(id);
    expect(await html(page)).toBe('<button id="outer">2</button><div id="slot"><button id="inner">1</button></div>');
  });

  it("adds the assets that it needs once, from where the page has its own", async () => {
    const page = await open(({ mount, Icon }) => {
      mount("#app", Icon("house")).update([Icon("star"), Icon("house")]);
      mount(document.body.appendChild(document.createElement("p")), Icon("user"));
    });
    await page.waitForFunction(() => [...document.fonts].some((font) => font.status === "loaded"));
    expect(
      await page.$$eval("link", (links) => links.map((link) => link.getAttribute("href").split("/")[2].split("@")[0])),
    ).toEqual(["bulma", "bulmakit", "fontawesome-free"]);
  });
});

describe("handlers", () => {
  it("render once for each batch, prepared or not", async () => {
    const page = await open(({ mount, on, div, Button }, seen) => {
      Object.assign(seen, { renders: 0, calls: [] });
      const note = (name) => on("click", (event) => seen.calls.push(`${name} ${event.currentTarget.localName}`));
      const button = Button(note("a"), note("b"), "Go").prepare();
      mount("#app", () => (seen.renders++, div(note("c"), button)));
    });
    await page.click("button");
    expect(await page.seen()).toEqual({ renders: 2, calls: ["a button", "b button", "c div"] });
  });

  it("render before and after an await, and get a signal that aborts on unmount", async () => {
    const page = await open(({ mount, on, button }, seen) => {
      let state = "idle";
      const load = async (_, { signal }) => {
        [state, seen.signal] = ["loading", signal];
        state = await new Promise((resolve) => (seen.finish = resolve));
      };
      seen.view = mount("#app", () => button(on("click", load), state));
    });
    await page.click("button");
    expect(await html(page)).toBe("<button>loading</button>");
    await page.seen((seen) => seen.finish("done"));
    expect(await html(page)).toBe("<button>done</button>");
    expect(await page.seen((seen) => [seen.signal.aborted, (seen.view.unmount(), seen.signal.aborted)])).toEqual([
      false,
      true,
    ]);
  });

  it("have their errors reported, and leave the page working", async () => {
    const page = await open(({ mount, on, button }, seen) => {
      let count = 0;
      seen.errors = [];
      const fail = (message) => {
        throw new Error(message);
      };
      const handlers = [
        on("click", () => fail("sync")),
        on("click", async () => fail("async")),
        on("click", () => count++),
      ];
      mount("#app", () => (count === 1 ? fail("render") : button(handlers, count)), {
        onError: (error) => seen.errors.push(error.message),
      });
    });
    await page.click("button");
    expect([await html(page), await page.seen((seen) => seen.errors)]).toEqual([
      "<button>0</button>",
      ["sync", "async", "render"],
    ]);
    await page.click("button");
    expect(await html(page)).toBe("<button>2</button>");
  });

  it("have their errors logged by default", async () => {
    const page = await open(
      ({ mount, on, button }) =>
        mount(
          "#app",
          button(
            on("click", () => null.x),
            "Go",
          ),
        ),
      { expectedErrors: [/reading 'x'/] },
    );
    const logged = page.waitForEvent("pageerror");
    await page.click("button");
    expect((await logged).message).toContain("reading 'x'");
  });

  it("stop when the view no longer has them", async () => {
    const page = await open(({ mount, on, button }) => {
      let count = 0;
      mount("#app", () => button(count === 0 && on("click", () => count++), count));
    });
    await page.click("button");
    await page.settled();
    await page.click("button");
    expect(await html(page)).toBe("<button>1</button>");
  });
});

describe("live components", () => {
  it("hold their own state, take new props, and run their hooks", async () => {
    const page = await open(({ mount, on, live, button, p }, seen) => {
      Object.assign(seen, { log: [], showFirst: true, label: "x" });
      const Counter = live((self) => {
        let count = 0;
        let name;
        self.onMount((element) => seen.log.push(`mount ${name} ${element.isConnected}`));
        self.onUnmount(() => seen.log.push(`unmount ${name} ${self.signal.aborted}`));
        return (id, label) =>
          button(
            { id: (name = id) },
            on("click", () => count++),
            label,
            count,
          );
      });
      const Panel = live(() => () => p(Counter("a", seen.label)));
      seen.view = mount("#app", () => [seen.showFirst && Panel(), Counter("b", seen.label)]);
    });
    for (const id of ["#a", "#b", "#b"]) await page.click(id);
    expect(await html(page)).toBe('<p><button id="a">x1</button></p><button id="b">x2</button>');
    await page.seen((seen) => Object.assign(seen, { showFirst: false, label: "y" }).view.update());
    expect(await html(page)).toBe('<button id="b">y2</button>');
    expect(await page.seen((seen) => (seen.view.unmount(), seen.log))).toEqual([
      "mount a true",
      "mount b true",
      "unmount a true",
      "unmount b true",
    ]);
  });

  it("can ask for a render, and can be rows of a table", async () => {
    const page = await open(({ mount, live, Table, TableRow }, seen) => {
      const Row = live((self) => {
        let text = "a";
        seen.set = (next) => ((text = next), self.update());
        return () => TableRow(text);
      });
      mount("#app", Table(Row()));
    });
    await page.seen((seen) => seen.set("b"));
    expect(await html(page)).toBe('<table class="table"><tbody><tr><td>b</td></tr></tbody></table>');
  });

  it("keep their nodes, state and typed text when keyed items are reordered", async () => {
    const page = await open(({ mount, on, live, keyed, each, ul, li, button, input }, seen) => {
      const Item = live(() => {
        let count = 0;
        return (name) =>
          li(
            button(
              { class: name },
              on("click", () => count++),
              name,
              count,
            ),
            input({ name: "note" }),
          );
      });
      seen.names = ["a", "b", "c"];
      seen.view = mount("#app", () => ul(each(seen.names, (name) => keyed(name, Item(name)))));
      seen.nodes = [...document.querySelectorAll("li")];
    });
    await page.click(".a");
    await page.fill("li:nth-child(3) input", "typed");
    await page.seen((seen) => ((seen.names = ["c", "d", "a"]), seen.view.update()));
    expect(
      await page.$$eval("li", (all) =>
        all.map((li) => [
          li.textContent,
          li.lastChild.value,
          window.seen.nodes.indexOf(li),
          li.contains(document.activeElement),
          li.id,
        ]),
      ),
    ).toEqual([
      ["c0", "typed", 2, true, ""],
      ["d0", "", -1, false, ""],
      ["a1", "", 0, false, ""],
    ]);
  });
});

describe("an update keeps", () => {
  const form = ({ mount, Field, Label, Input, div, p, each }, seen) => {
    seen.view = mount("#app", () => [
      seen.more && [div({ class: "note" }, "Note"), Field(Label("Title"), Input({ name: "title" }))],
      Field(Label("Name"), Input({ name: "name" })),
      div(
        { class: "list" },
        each(Array(99).keys(), (n) => p(n)),
      ),
    ]);
    document.querySelector(".list").style.cssText = "height: 50px; overflow: auto";
  };
  const addMore = (seen) => ((seen.more = true), seen.view.update());

  it("focus, caret, typed text and scroll position, though things appear above", async () => {
    const page = await open(form);
    await page.getByLabel("Name").pressSequentially("abcd");
    await page.keyboard.press("ArrowLeft");
    await page.$eval(
      ".list",
      (list) => new Promise((resolve) => (list.addEventListener("scroll", () => resolve()), (list.scrollTop = 120))),
    );
    await page.seen(addMore);
    await page.keyboard.type("X");
    expect([await page.getByLabel("Name").inputValue(), await page.getByLabel("Title").inputValue()]).toEqual([
      "abcXd",
      "",
    ]);
    expect(await page.$eval(".list", (list) => list.scrollTop)).toBe(120);
  });

  it("text that is being composed, even in a binding that changes it", async () => {
    const page = await open(({ mount, bindTo, on, input, p }, seen) => {
      seen.text = "";
      mount("#app", () => [
        p(seen.text),
        input(
          bindTo(seen, "text"),
          on("input", () => (seen.text = seen.text.toUpperCase())),
        ),
      ]);
    });
    const devtools = await page.context().newCDPSession(page);
    await page.focus("input");
    for (const text of ["k", "ka"]) {
      await devtools.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
      await page.settled();
      expect([await page.inputValue("input"), await page.textContent("p")]).toEqual([text, text.toUpperCase()]);
    }
    await devtools.send("Input.insertText", { text: "か" });
    expect([await page.seen((seen) => seen.text), await page.inputValue("input")]).toEqual(["か", "か"]);
  });

  it("what scripts and visitors changed, until the view changes it too", async () => {
    const page = await open(({ mount, details, input }, seen) => {
      seen.n = 1;
      seen.view = mount("#app", () =>
        details({ class: `box n${seen.n}` }, input({ value: seen.n < 3 ? "a" : "b" }), seen.n),
      );
      Object.assign(document.querySelector("details"), { open: true }).classList.add("mine");
    });
    await page.fill("input", "typed");
    const state = () => page.$eval("details", (box) => [box.open, box.className, box.firstChild.value]);
    await page.seen((seen) => (seen.n++, seen.view.update()));
    expect(await state()).toEqual([true, "box n2 mine", "typed"]);
    await page.seen((seen) => (seen.n++, seen.view.update()));
    expect(await state()).toEqual([true, "box n3 mine", "b"]);
  });
});

it("mounting over the server's HTML keeps its nodes and what was typed", async () => {
  const page = await open(
    ({ mount, bindTo, keyed, Field, Label, Input, p, textarea }, seen) => {
      const nodes = [...document.querySelectorAll("#app *")];
      seen.name = "Ada";
      mount("#app", () => [Field(Label("Name"), Input(bindTo(seen, "name"))), textarea("old"), keyed(1, p(seen.name))]);
      seen.kept = nodes.every((node) => node.isConnected);
    },
    {
      served: [Field(Label("Name"), Input(bindTo({ name: "Ada" }, "name"))), textarea("old"), p("Ada")],
      before: async (page) => (await page.fill("textarea", "new"), page.fill("input", "Grace")),
    },
  );
  expect(await page.seen()).toEqual({ kept: true, name: "Grace" });
  expect([
    await page.getByLabel("Name").inputValue(),
    await page.inputValue("textarea"),
    await page.textContent("#app > p"),
  ]).toEqual(["Grace", "new", "Grace"]);
  expect(await page.evaluate(() => document.activeElement.localName)).toBe("input");
});

it("bindTo works both ways for every kind of control", async () => {
  const page = await open(({ mount, bindTo, input, textarea, select, option }, seen) => {
    const state = (seen.state = {
      text: "a",
      notes: "",
      count: 1,
      done: false,
      size: "s",
      tags: [],
      year: 2020,
      many: ["x"],
    });
    const options = (...values) => values.map((value) => option(value));
    seen.view = mount("#app", () => [
      input({ id: "text" }, bindTo(state, "text")),
      textarea(bindTo(state, "notes")),
      input({ id: "count", type: "number", step: "any" }, bindTo(state, "count")),
      input({ id: "done", type: "checkbox" }, bindTo(state, "done")),
      ["s", "l"].map((size) => input({ id: size, type: "radio", name: "size" }, bindTo(state, "size", size))),
      input({ id: "new", type: "checkbox" }, bindTo(state, "tags", "new")),
      select({ id: "year" }, bindTo(state, "year"), options(2020, 2021)),
      select({ id: "many", multiple: true }, bindTo(state, "many"), options("x", "y")),
    ]);
  });
  await page.fill("#text", "b");
  await page.fill("textarea", "line\nline");
  await page.fill("#count", "");
  expect(await page.seen((seen) => seen.state.count)).toBe(null);
  await page.locator("#count").pressSequentially("2.05", { delay: 20 });
  for (const id of ["#done", "#l", "#new"]) await page.click(id);
  await page.selectOption("#year", "2021");
  await page.selectOption("#many", ["x", "y"]);
  expect(await page.seen((seen) => seen.state)).toEqual({
    text: "b",
    notes: "line\nline",
    count: 2.05,
    done: true,
    size: "l",
    tags: ["new"],
    year: 2021,
    many: ["x", "y"],
  });

  await page.seen(
    (seen) => (
      Object.assign(seen.state, {
        text: "",
        notes: "n",
        count: null,
        done: false,
        size: "s",
        tags: [],
        year: 2020,
        many: ["y"],
      }),
      seen.view.update()
    ),
  );
  const shown = await page.$$eval("#app > *", (all) =>
    all.map((control) => (/checkbox|radio/.test(control.type) ? control.checked : control.value)),
  );
  expect(shown).toEqual(["", "n", "", false, true, false, false, "2020", "y"]);
});

it("bindTo leaves the state alone when a control cannot show it", async () => {
  const page = await open(({ mount, bindTo, input, select, option, textarea }, seen) => {
    const types = { range: null, date: "2030-01-02T03:04:05Z", color: "", email: " a@b.c ", text: "a\nb", number: "x" };
    Object.assign(seen, types, { large: 250, notes: "a\r\nb", choice: "gone" });
    mount("#app", () => [
      Object.keys(types).map((type) => input({ type }, bindTo(seen, type))),
      input({ type: "range", name: "reset" }, bindTo(seen, "large")),
      textarea(bindTo(seen, "notes")),
      select(bindTo(seen, "choice"), option({ disabled: true }, "Pick"), option("a")),
    ]);
  });
  const state = { range: null, date: "2030-01-02T03:04:05Z", color: "", email: " a@b.c ", text: "a\nb", number: "x" };
  expect(await page.seen()).toEqual({ ...state, large: 250, notes: "a\r\nb", choice: "gone" });
  await page.fill("[type=date]", "2031-05-06");
  expect(await page.seen()).toMatchObject({ ...state, date: "2031-05-06", large: 250 });
});

it.each([
  ["<svg id=in></svg>", "circle", "2000/svg"],
  ["<svg><g id=in></g></svg>", "linearGradient", "2000/svg"],
  ["<svg><foreignObject id=in></foreignObject></svg>", "p", "1999/xhtml"],
  ["<math id=in></math>", "mi", "1998/Math/MathML"],
])("a view in %s has children of the right kind", async (markup, tag, namespace) => {
  const page = await open(
    ({ mount, el, keyed }, seen) => {
      const { tag } = document.querySelector("[data-tag]").dataset;
      seen.keys = [1];
      seen.view = mount("#in", () => seen.keys.map((key) => keyed(key, el(tag))));
    },
    { served: p({ "data-tag": tag }, raw(markup)) },
  );
  await page.seen((seen) => (seen.keys.unshift(2), seen.view.update()));
  const kinds = await page.$$eval("#in > *", (all) => all.map((child) => [child.localName, child.namespaceURI]));
  expect(kinds).toEqual(Array(2).fill([tag, `http://www.w3.org/${namespace}`]));
});
