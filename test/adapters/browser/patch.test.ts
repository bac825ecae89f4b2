import { expect, it } from "vitest";
import { useLive } from "../../support/live.js";

const open = useLive();

it("typing goes on while a class around the control changes, and an unnamed field appears above", async () => {
  const page = await open(({ mount, bindTo, form, ul, li, keyed, Field, Input }, seen) => {
    Object.assign(seen, { a: "", b: "" });
    mount("#app", () =>
      form(
        { class: { dirty: seen.b !== "" } },
        Input({ name: "children" }),
        ul(
          { class: seen.b.length % 2 ? "odd" : "even" },
          keyed(1, li(seen.b && Field("A", Input(bindTo(seen, "a"))), Field("B", Input(bindTo(seen, "b"))))),
        ),
      ),
    );
  });
  await page.getByLabel("B").focus();
  await page.keyboard.type("hello", { delay: 30 });
  expect(await page.seen()).toEqual({ a: "", b: "hello" });
});

it("what a script drew stays, though its element's attributes change", async () => {
  const page = await open(({ mount, live, on, div, button }, seen) => {
    seen.count = 1;
    const Chart = live(
      (self) => (self.onMount((box) => box.append(document.createElement("canvas"))), () => div({ title: seen.count })),
    );
    seen.view = mount("#app", () => [Array.from({ length: seen.count }, () => button(on("click", () => {}))), Chart()]);
  });
  await page.seen((seen) => (seen.count++, seen.view.update()));
  expect(await page.locator("[title='2'] > canvas").count()).toBe(1);
});

it("entered tags stay when their field gains an error", async () => {
  const page = await open(({ mount, Field, TagsInput, Help, is }, seen) => {
    seen.view = mount("#app", () =>
      Field("Tags", TagsInput([], { name: "t" }), seen.failed && Help(is("danger"), "No")),
    );
  });
  await page.getByLabel("Tags").pressSequentially("a,b,");
  await page.seen((seen) => ((seen.failed = true), seen.view.update()));
  await page.keyboard.type("c,");
  expect([
    await page.locator(".tag").allTextContents(),
    await page.getAttribute("[type=text]", "aria-invalid"),
  ]).toEqual([["a", "b", "c"], "true"]);
});

it("two live components with one key are refused", async () => {
  const page = await open(({ mount, live, keyed, ul, li }, seen) => {
    const Item = live(() => () => li());
    try {
      mount("#app", [ul(keyed(1, Item())), ul(keyed(1, Item()))]);
    } catch (error) {
      seen.message = error.message;
    }
  });
  expect((await page.seen()).message).toContain('Two live components have the key "1"');
});

it("a select that held a number gives one after it was emptied", async () => {
  const page = await open(({ mount, bindTo, select, option }, seen) => {
    seen.id = 1;
    mount("#app", () => select(bindTo(seen, "id"), option(""), option(1), option(2)));
  });
  await page.selectOption("select", "");
  expect(await page.seen()).toEqual({ id: null });
  await page.selectOption("select", "2");
  expect(await page.seen()).toEqual({ id: 2 });
});
