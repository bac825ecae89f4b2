import {
  Box,
  Button,
  Columns,
  createContext,
  Document,
  el,
  Notification,
  provide,
  render,
  Tag,
  Theme,
  themed,
  Title,
} from "bulmakit";
import { div, input, p, strong } from "bulmakit/html";
import { expect, it } from "vitest";
import { axeViolations, useBrowser } from "../../support/browser.js";
import { findAll } from "../../support/dom.js";
import { expectMarkup } from "../elements/expect-markup.js";

const { show } = useBrowser();
const themeOf = (...items) => findAll(render(Document(items)), "html")[0].attributes["data-theme"];

it("the last theme wins, from any depth", () => {
  const choice = createContext("light");
  expect(themeOf(Theme("light"), Box(Theme("dark")).prepare())).toBe("dark");
  expect(themeOf(Theme("dark"), Theme("system"))).toBeUndefined();
  expect(
    themeOf(
      Theme("dark"),
      Theme(() => "system"),
    ),
  ).toBeUndefined();
  expect(themeOf(Theme("dark"), Theme(undefined))).toBe("dark");
  expect(themeOf(provide(choice, "dark", Theme((scope) => scope.get(choice)).prepare()))).toBe("dark");
});

it("a part's later theme replaces its earlier one", () => {
  expectMarkup(div(themed("light"), themed("dark"), themed(false)), '<div class="theme-dark"></div>');
  expectMarkup(
    div(
      themed("dark"),
      themed(() => "light"),
    ),
    '<div class="theme-light"></div>',
  );
});

it("refuses what is no theme", () => {
  expect(() => Theme("night")).toThrow('"night" is no theme here. Use one of: light, dark, system.');
  expect(() => themed("system")).toThrow("Use one of: light, dark.");
});

it.each([
  ["light", "dark"],
  ["dark", "light"],
])("a %s part is readable on a %s page", async (inner, outer) => {
  const text = [
    Title(1, "Title"),
    p("Text ", strong("strong")),
    el("label.label", "Label"),
    Box("Box"),
    Button("Button"),
  ];
  const page = await show([Theme(outer), div(themed(inner), { id: "part" }, text)]);
  expect(await axeViolations(page, { runOnly: ["color-contrast"] })).toEqual([]);
  const background = await page.$eval("#part", (part) => getComputedStyle(part).backgroundColor);
  expect(background).toBe(inner === "light" ? "rgb(255, 255, 255)" : "rgb(20, 22, 26)");
});

it("hidden hides what Bulma gives a display", async () => {
  const page = await show(
    [Button, Tag, Box, Columns, Notification].map((Component) => Component({ hidden: true }, "Text")),
  );
  expect(await page.$$eval("[hidden]", (all) => all.map((one) => one.checkVisibility()))).toEqual(Array(5).fill(false));
});

it.each([
  ["chosen", "dark", "light"],
  ["the system's", "system", "dark"],
])("a date input's icon is light in a dark theme that is %s", async (_, theme, colorScheme) => {
  const page = await show([Theme(theme), input({ class: "input", type: "date" })], { colorScheme });
  const field = page.locator("input");
  // With the text hidden, only the icon can be bright.
  await field.evaluate(({ style }) => (style.webkitTextFillColor = "transparent"));
  const brightest = async () =>
    page.evaluate(
      async (bytes) => {
        const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const context = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
        context.drawImage(picture, 0, 0);
        const { data } = context.getImageData(0, 0, picture.width, picture.height);
        return data.reduce((most, value, index) => (index % 4 === 0 ? Math.max(most, value) : most));
      },
      [...(await field.screenshot())],
    );
  expect(await brightest()).toBeGreaterThan(200);
  // This is what Bulma alone gives.
  await field.evaluate(({ style }) => (style.colorScheme = "normal"));
  expect(await brightest()).toBeLessThan(100);
});
