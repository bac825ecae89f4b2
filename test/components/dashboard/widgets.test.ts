import { Button, Field, Icon, is, opensModal, render, scopedCss, TableContainer } from "bulmakit";
import {
  Accordion,
  AccordionItem,
  Avatar,
  Badge,
  Brand,
  ConfirmDialog,
  DataTable,
  DateRange,
  DetailList,
  ErrorLayout,
  PageHeader,
  SearchableSelect,
  SignInLayout,
  Steps,
  Switch,
  TagsInput,
  Timeline,
  TimelineItem,
  Toast,
  Toasts,
  Tooltip,
} from "bulmakit/dashboard";
import { form, option, time } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import { axeViolations, TestPage, useBrowser } from "../../support/browser.js";
import { findAll, textOf } from "../../support/dom.js";

const { show } = useBrowser();
const posted = (page) => page.$eval("form", (form) => new URLSearchParams(new FormData(form)).toString());

describe("markup", () => {
  it.each([
    ["Shop admin", "SA"],
    ["émile", "É"],
    ["A b c", "AC"],
    ["<b> 𝒳y", "B𝒳"],
    [" ", "?"],
  ])("the avatar of %j reads %j", (name, initials) => {
    expect(textOf(findAll(render(Avatar(name)), ".bk-avatar")[0])).toBe(initials);
  });

  it("an avatar with a picture keeps its initials out of sight, for when the picture fails", () => {
    expect(render(Avatar("A", is("info"), { src: "/a.png" }))).toBe(
      '<span class="bk-avatar is-info" aria-label="A" role="img"><img alt="" src="/a.png" data-bk-initials="A"></span>',
    );
  });

  it("a badge is empty at 0, stops at 99, and can change in a prepared menu", () => {
    const badge = Badge((scope) => Number(scope.url)).prepare();
    expect(["0", "7", "100"].map((url) => textOf(findAll(render(badge, { url }), ".bk-badge")[0]))).toEqual([
      "",
      "7",
      "99+",
    ]);
  });

  it("steps say which are done and which is current", () => {
    expect(
      findAll(render(Steps(2, "A", "B", "C")), "li").map((step) => [textOf(step), step.attributes["aria-current"]]),
    ).toEqual([
      ["A (Completed)", undefined],
      ["B", "step"],
      ["C", undefined],
    ]);
  });

  it("a detail list keeps a zero, and takes no data as attributes", () => {
    expect(
      render(
        DetailList([
          ["A", 0],
          ["B", null],
        ]),
      ),
    ).toBe('<dl class="bk-details"><div><dt>A</dt><dd>0</dd></div><div><dt>B</dt><dd></dd></div></dl>');
    expect(() => render(DetailList([["A", { id: "x" }]]))).toThrow("got a plain object");
  });

  it("a timeline makes events of loose children, and markers of icons", () => {
    const html = render(Timeline("A", TimelineItem(time("T"), "B", Icon("check"))));
    expect([
      findAll(html, "li").map(textOf),
      findAll(html, ".bk-marker").map(({ children }) => children.length),
    ]).toEqual([
      ["A", "BT"],
      [0, 1],
    ]);
  });

  it.each([PageHeader("<T>", "Note", Button("Go")), SignInLayout("<T>", Brand("/", "B")), ErrorLayout(404, "<T>")])(
    "a page's heading is its title too",
    (node) => {
      const html = render(TestPage(node));
      expect([...findAll(html, "title"), ...findAll(html, "h1")].map(textOf)).toEqual(["<T>", "<T>"]);
    },
  );
});

describe("a searchable select", () => {
  const field = form(
    Field(
      "City",
      SearchableSelect({ name: "city" }, "Lisbon", option({ disabled: true }, "Zug"), "Zürich", "<Zagreb>"),
    ),
    Button("Next"),
  );

  it("is searched and chosen from by keyboard", async () => {
    const page = await show(field);
    await page.getByLabel("City").focus();
    await page.keyboard.type("z");
    expect(await page.locator("[role=option]").allTextContents()).toEqual(["Zürich", "<Zagreb>"]);
    expect(await axeViolations(page, { rules: { region: { enabled: false } } }, "form")).toEqual([]);
    for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
    expect([await posted(page), await page.evaluate(() => document.activeElement.name)]).toEqual([
      "city=%3CZagreb%3E",
      "city",
    ]);
    for (const key of ["Enter", "ArrowUp", "Escape"]) await page.keyboard.press(key);
    expect([await posted(page), await page.isVisible(".bk-choices")]).toEqual(["city=%3CZagreb%3E", false]);
  });

  it("is chosen from by mouse, ignores accents, and says when nothing matches", async () => {
    const page = await show(field);
    await page.click("select");
    await page.keyboard.type("zurx");
    expect(await page.textContent(".bk-choices p")).toBe("Nothing matches");
    await page.keyboard.press("Backspace");
    await page.click("[role=option]");
    expect(await posted(page)).toBe("city=Z%C3%BCrich");
  });
});

it("tags are added with Enter or a comma, and removed with Backspace or a click", async () => {
  const page = await show(form(Field("Tags", TagsInput(["a"], { name: "t" }))));
  await page.getByLabel("Tags").pressSequentially("<b>, a, c\nd\n");
  await page.keyboard.press("Backspace");
  await page.click(".tag >> nth=0");
  await page.keyboard.type("e");
  expect(await posted(page)).toBe("t=%3Cb%3E&t=c&t=e");
});

it("the controls work without JavaScript", async () => {
  const controls = form(
    SearchableSelect({ name: "s" }, "x", "y"),
    TagsInput(["a", "b"], { name: "t" }),
    Switch({ name: "w" }, "W"),
    DateRange({ to: "2030-01-02" }, { name: "d" }),
    Button({ type: "submit" }, "Go"),
  );
  const page = await show(controls, { javaScriptEnabled: false });
  await page.selectOption("select", "y");
  for (const target of [".tag >> nth=0", ".bk-switch", "button"]) await page.click(target);
  await expect.poll(() => new URL(page.url()).search).toBe("?s=y&t=b&t=&w=on&d.from=&d.to=2030-01-02");
});

it("an accordion opens one section at a time, apart from another on the page", async () => {
  const accordion = Accordion(AccordionItem("A", { open: true }, "a"), AccordionItem("B", "b")).prepare();
  const page = await show([accordion, accordion]);
  await page.click("summary >> nth=1");
  expect(await page.$$eval("details", (all) => all.map(({ open }) => open))).toEqual([false, true, true, false]);
});

it("a tooltip shows on hover and on focus, unclipped, until Escape", async () => {
  const page = await show([Button("Before"), TableContainer({ tabindex: null }, Tooltip("Hint", Button("Go")))]);
  const isOnTop = () =>
    page.$eval("[role=tooltip]", (tip) => {
      const { x, y, width, height } = tip.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2) === tip;
    });
  expect(await isOnTop()).toBe(false);
  await page.hover("text=Go");
  expect(await isOnTop()).toBe(true);
  await page.mouse.move(500, 500);
  for (const key of ["Tab", "Tab"]) await page.keyboard.press(key);
  expect([await isOnTop(), await page.getAttribute("text=Go", "aria-describedby")]).toEqual([
    true,
    await page.getAttribute("[role=tooltip]", "id"),
  ]);
  await page.keyboard.press("Escape");
  expect(await isOnTop()).toBe(false);
});

it("a toast goes by itself, unless it is an error, which is dismissed", async () => {
  const page = await show(Toasts(Toast(is("success"), "Saved"), Toast(is("danger"), "Failed")));
  await page.clock.install();
  await page.reload();
  await page.clock.runFor(7000);
  expect(await page.$$eval(".bk-toast", (all) => all.map(({ role }) => role))).toEqual(["alert"]);
  await page.click(".delete");
  expect(await page.locator(".bk-toast").count()).toBe(0);
});

it.each([true, false])("a confirm dialog posts only on a yes (JavaScript: %s)", async (javaScriptEnabled) => {
  const dialog = [Button(opensModal("sure"), "Open"), ConfirmDialog({ title: "Sure?", post: "/done" }, { id: "sure" })];
  const page = await show(dialog, { javaScriptEnabled, routes: { "/done": TestPage("Done") } });
  await page.click("text=Open");
  await page.keyboard.press("Enter");
  expect(await page.isVisible("dialog")).toBe(false);
  await page.click("text=Open");
  const request = page.waitForRequest("**/done");
  await page.getByRole("alertdialog", { name: "Sure?" }).getByText("Confirm").click();
  expect((await request).method()).toBe("POST");
});

it("Enter in a row's checkbox does not run a bulk action", async () => {
  const bulkActions = [{ label: "Delete", post: "/delete", confirm: "Sure?" }];
  const page = await show(
    DataTable({ label: "T", rowKey: "id", columns: [{ key: "id", label: "Id" }], rows: [{ id: 1 }], bulkActions }),
  );
  await page.evaluate(() =>
    addEventListener(
      "submit",
      (event) => (event.preventDefault(), (window.submitted ||= event.submitter.formMethod !== "dialog")),
    ),
  );
  for (const key of ["Space", "Enter"]) await page.press("[name=selected]", key);
  expect([await page.isChecked("[name=selected]"), await page.evaluate(() => window.submitted)]).toEqual([true, false]);
});

it("a date range takes a computed name, and a confirm dialog scoped CSS", () => {
  expect(findAll(render(DateRange({}, { name: () => "d" })), "input").map(({ attributes }) => attributes.name)).toEqual(
    ["d.from", "d.to"],
  );
  expect(render(TestPage(ConfirmDialog({ title: "T", post: "/" }, scopedCss("top:0"))))).toContain("{top:0}");
});
