import { TabPanel, Tabs } from "bulmakit";
import { button, div, form, input } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import { focusAfter, focused, useSettings } from "./settings.js";

const { show, settings } = useSettings();
const Account = (...last) =>
  Tabs(TabPanel("Ann", "First"), TabPanel("Bob", "Second"), TabPanel("Cy", { id: "last" }, "Third", last));

/** The tabs that are selected, highlighted and in the way of Tab, and the panels that show. */
const state = (page) =>
  page
    .locator("[aria-selected=true], [role=tabpanel]:visible")
    .evaluateAll((found) =>
      found.map((one) =>
        one.matches("[role=tabpanel], .is-active > [tabindex='0']") ? one.firstChild.textContent : "unmarked",
      ),
    );

describe.each(settings)("%s", (_, open) => {
  it("switches by mouse and by keyboard", async () => {
    const page = await open(Account());
    expect(await state(page)).toEqual(["Ann", "First"]);
    await page.click("text=Bob");
    expect(await state(page)).toEqual(["Bob", "Second"]);
    expect(
      await focusAfter(
        page,
        "ArrowRight",
        "ArrowRight",
        "ArrowLeft",
        "Home",
        "End",
        "ArrowLeft",
        "Space",
        "Tab",
        "Shift+Tab",
      ),
    ).toEqual(["Cy", "Ann", "Cy", "Ann", "Cy", "Bob", "Bob", "Second", "Bob"]);
    expect([await state(page), await page.locator(".is-active").count(), new URL(page.url()).hash]).toEqual([
      ["Bob", "Second"],
      1,
      "",
    ]);
  });
});

it("turns the arrows round in right-to-left text", async () => {
  const page = await show(div({ dir: "rtl" }, Account()));
  expect(await focusAfter(page, "Tab", "ArrowLeft")).toEqual(["Ann", "Bob"]);
});

it("keeps nested tabs apart, and opens the panels that the address points into", async () => {
  const page = await show(Account(Tabs(TabPanel("X", "Ex"), TabPanel("Z", { id: "deep" }, "Zed"))));
  await page.goto(`${page.url()}#deep`);
  await page.reload();
  expect(await state(page)).toEqual(["Cy", "Third", "Z", "Zed"]);
  await page.getByRole("tab", { name: "X" }).click();
  expect(await state(page)).toEqual(["Cy", "Third", "X", "Ex"]);
});

it("shows the panel of a form's first invalid field", async () => {
  const field = (name) => TabPanel(name, input({ required: true, "aria-label": `${name} field` }));
  // Chromium logs each later invalid field that is hidden, as the last one here rightly is.
  const expectedErrors = [/is not focusable/];
  const page = await show(form(Tabs(TabPanel("Ann"), field("Bob"), field("Cy")), button("Save")), { expectedErrors });
  await page.click("text=Save");
  expect(await focused(page)).toBe("Bob field");
});

it("shows every panel with JavaScript off", async () => {
  const page = await show(Account(), { javaScriptEnabled: false });
  expect(await page.locator("[role=tabpanel]:visible").allTextContents()).toEqual(["First", "Second", "Third"]);
});
