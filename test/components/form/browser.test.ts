import {
  AssetsFor,
  Button,
  Checkboxes,
  Field,
  Fieldset,
  FileInput,
  FileName,
  has,
  Head,
  Help,
  Input,
  is,
  provide,
  Radio,
  Script,
  Select,
  Words,
} from "bulmakit";
import { div, form, h1, main, meta } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import { axeViolations, useBrowser } from "../../support/browser.js";

const { show } = useBrowser();
const reset = Button({ type: "reset" }, "Reset");

async function choose(page, open, ...names) {
  // The round trip lets the browser learn that choosers are intercepted before one opens.
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.title().then(open)]);
  await chooser.setFiles(names.map((name) => ({ name, mimeType: "text/plain", buffer: Buffer.from(name) })));
}

const click =
  (page, selector = ".file-cta") =>
  () =>
    page.click(selector);
const expectNames = (page, ...names) =>
  expect.poll(() => page.locator(".file-name").allTextContents(), { timeout: 10_000 }).toEqual(names);

describe("a file name", () => {
  it("follows a choice made with the mouse, as text, and only for its own input", async () => {
    const page = await show([FileInput(), Field("Photo", FileInput(FileName("old.png")))]);
    await choose(page, click(page), "<img src=x>.txt");
    await expectNames(page, "<img src=x>.txt", "old.png");
    await choose(page, click(page, ".label"), "new.png");
    await expectNames(page, "<img src=x>.txt", "new.png");
    await choose(page, click(page, ".label"));
    await expectNames(page, "<img src=x>.txt", "old.png");
  });

  it("is chosen and reset with the keyboard, with the focus in sight", async () => {
    const page = await show(form(FileInput(), reset));
    const outline = () => page.$eval(".file-cta", (cta) => getComputedStyle(cta).outlineStyle);
    expect(await outline()).toBe("none");
    await page.keyboard.press("Tab");
    expect(await outline()).toBe("solid");
    await choose(page, () => page.keyboard.press("Space"), "a.txt");
    await expectNames(page, "a.txt");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expectNames(page, "No file chosen");
  });

  it("counts several files in the page's language, and lists them in its tooltip", async () => {
    const page = await show(provide(Words, { files: "{count} Dateien" }, FileInput({ multiple: true })));
    await choose(page, click(page), "a.txt", "b.txt");
    await expectNames(page, "2 Dateien");
    expect(await page.getAttribute(".file-name", "title")).toBe("a.txt\nb.txt");
  });

  it("is cleared by its own form only, from outside it too, and not by a cancelled reset", async () => {
    const page = await show([
      form({ id: "f" }, reset),
      FileInput({ id: "a", form: "f" }),
      form(FileInput({ id: "b" })),
    ]);
    for (const id of "ab") await choose(page, click(page, `#${id} + .file-cta`), id);
    await page.$eval("#f", (form) => {
      form.addEventListener("reset", (event) => event.preventDefault(), { once: true });
      form.reset();
      return new Promise((resolve) => setTimeout(resolve));
    });
    await expectNames(page, "a", "b");
    await page.click("text=Reset");
    await expectNames(page, "No file chosen", "b");
  });

  it("shows only while there is a choice, if it starts as empty", async () => {
    const page = await show(form(FileInput(is("empty")), reset));
    expect(await page.isVisible(".file-name")).toBe(false);
    await choose(page, click(page), "a.txt");
    await page.waitForSelector(".file-name");
    await page.click("text=Reset");
    await page.waitForSelector(".file-name", { state: "hidden" });
  });

  it("is right after going back to the page", async () => {
    const page = await show(form({ action: "/next" }, FileInput({ name: "a" }), Button({ type: "submit" }, "Send")), {
      routes: { "/next": "Sent" },
    });
    // A browser brings back only files that are on disk.
    await page.setInputFiles("input", "LICENSE");
    await page.click("text=Send");
    await page.waitForURL(/next/);
    await page.goBack();
    await page.waitForFunction(() => document.querySelector("input").files.length === 1);
    await expectNames(page, "LICENSE");
  });

  it("works after an htmx swap", async () => {
    const swapped = form(FileInput(), reset);
    const page = await show(
      [
        Head(meta({ name: "htmx-config", content: '{"includeIndicatorStyles":false}' })),
        Script("/assets//htmx.js"),
        AssetsFor(swapped),
        Button({ "hx-get": "/form", "hx-target": "#slot" }, "Load"),
        div({ id: "slot" }),
      ],
      { routes: { "/form": swapped } },
    );
    await page.click("text=Load");
    await choose(page, click(page), "a.txt");
    await expectNames(page, "a.txt");
    await page.click("text=Reset");
    await expectNames(page, "No file chosen");
  });
});

describe("a form", () => {
  it("has names that focus their own control, and sends what it shows", async () => {
    const name = Field("Name", Input({ name: "name" }), Help("As on your card")).prepare();
    const page = await show(
      main(
        h1("Order"),
        form(
          name,
          name,
          Field("Size", Radio({ name: "size", value: "S" }, "Small"), Radio({ name: "size", value: "M" }, "Medium")),
          Field("Days", Checkboxes({ name: "day", value: ["Tue"] }, "Mon", "Tue"), Help(is("danger"), "Pick two")),
          Field(is("horizontal"), "Unit", Select({ name: "unit", value: "kg" }, "g", "kg")),
          Fieldset("Old", { disabled: true }, Field("Code", Input({ name: "code", value: "x" }))),
        ),
      ),
    );
    await page.getByText("Name").nth(1).click();
    await page.keyboard.type("Ada");
    await page.getByRole("radiogroup", { name: "Size" }).getByLabel("Medium").check();
    await page.getByRole("group", { name: "Days" }).getByLabel("Mon").check();
    expect(await page.getByLabel("Code").isDisabled()).toBe(true);
    expect(await page.$eval("form", (form) => `${new URLSearchParams(new FormData(form))}`)).toBe(
      "name=&name=Ada&size=M&day=Mon&day=Tue&unit=kg",
    );
    expect(await axeViolations(page)).toEqual([]);
  });

  it("shows an error below its addons, and nothing of a hidden control", async () => {
    const hidden = [Select, FileInput, Radio, Field].map((Make) => Make({ hidden: true, class: "gone" }));
    const page = await show([Field(has("addons"), "A", Input(), Button("Go"), Help(is("danger"), "No")), hidden]);
    const [input, button, help] = await Promise.all(
      [".input", ".button", ".help"].map((name) => page.locator(name).boundingBox()),
    );
    expect([button.y, help.x]).toEqual([input.y, input.x]);
    expect(help.y).toBeGreaterThanOrEqual(input.y + input.height);
    expect(await page.$$eval(".gone", (all) => all.map((one) => one.checkVisibility()))).toEqual([
      false,
      false,
      false,
      false,
    ]);
  });

  it("fits a phone, with a gap between fields that stack", async () => {
    const pair = Field(is("horizontal"), "A", Field(Input()), Field(Input()), Help("B"));
    const long = Field(FileInput(FileName("long ".repeat(30))));
    const page = await show(Fieldset(pair, long), { viewport: { width: 375, height: 600 } });
    const [first, second] = await page.$$eval(".input", (all) =>
      all.map((one) => one.getBoundingClientRect().toJSON()),
    );
    expect(second.top - first.bottom).toBe(12);
    expect(first.right).toBeLessThanOrEqual(375);
  });

  it("tells a date input that the theme is dark, so that its icon shows", async () => {
    const page = await show(div({ "data-theme": "dark" }, Input({ type: "date" })));
    expect(await page.$eval("input", (input) => getComputedStyle(input).colorScheme)).toBe("dark");
  });
});
