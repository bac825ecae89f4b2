// @vitest-environment jsdom
/* global document, window, MouseEvent */
import { Button, Dropdown, Icon, Input } from "bulmakit";
import { bindTo, ContextMenu, keyed, live, mount, notify, on } from "bulmakit/browser";
import { button, li, p, ul } from "bulmakit/html";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";

const $ = (selector) => document.querySelector(selector);

function show(view, options) {
  const mounted = mount(document.body.appendChild(document.createElement("div")), view, options);
  onTestFinished(() => (mounted.unmount(), document.body.replaceChildren()));
  return mounted;
}

afterEach(() => vi.restoreAllMocks());

test("a click renders again", async () => {
  let count = 0;
  show(() =>
    Button(
      on("click", () => count++),
      count,
    ),
  );
  $("button").click();
  await expect.poll(() => $("button").textContent).toBe("1");
});

test("an icon brings its stylesheet", () => {
  show(Icon("check"));
  expect($("head link").href).toContain("fontawesome-free@");
});

test("a bound control keeps the focus as it is typed in", async () => {
  const state = { name: "" };
  show(() => [state.name && p(state.name), Input({ id: 'a"b' }, bindTo(state, "name"))]);
  const input = $("input");
  input.focus();
  input.value = "Ada";
  input.dispatchEvent(new Event("input"));
  await expect.poll(() => $("p")?.textContent).toBe("Ada");
  expect(document.activeElement).toBe(input);
});

test("keyed items move, and the globals stay as they were", () => {
  const [names, css] = [["a", "b", "c"], globalThis.CSS];
  const { update } = show(() => ul(names.map((name) => keyed(name, li(name)))));
  const first = $("li");
  names.reverse();
  update();
  expect([$("ul").textContent, $("li:last-child") === first, globalThis.CSS]).toEqual(["cba", true, css]);
});

test("a live component has its hooks", () => {
  const calls = [];
  const Clock = live((self) => {
    self.onMount((element) => calls.push(element.localName));
    self.onUnmount(() => calls.push("gone"));
    return () => p("Now");
  });
  show(Clock()).unmount();
  expect(calls).toEqual(["p", "gone"]);
});

test("a handler's error reaches the window, and is logged unless a listener deals with it", () => {
  const [error, heard] = [new Error("No stock"), []];
  const logged = vi.spyOn(console, "error").mockImplementation(() => {}).mock.calls;
  const hear = (event) => heard.push(event.error) > 1 && event.preventDefault();
  window.addEventListener("error", hear);
  onTestFinished(() => window.removeEventListener("error", hear));
  show(
    button(
      on("click", () => {
        throw error;
      }),
    ),
  );
  $("button").click();
  $("button").click();
  expect([heard, logged]).toEqual([[error, error], [[error]]]);
});

test("components with the kit's script can be shown, and their handlers run", () => {
  const chosen = vi.fn();
  show([Dropdown("Menu", button(on("click", chosen), "Copy")), ContextMenu(p("Area"), button("Paste"))]);
  $(".dropdown-item").click();
  $("p").dispatchEvent(new MouseEvent("contextmenu", { bubbles: true, cancelable: true }));
  expect(chosen).toHaveBeenCalledOnce();
});

test("there are no notifications", async () => {
  expect(await notify({ title: "Done" })).toBe(false);
});
