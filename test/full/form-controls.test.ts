// What only Chromium's driver can do to the controls: its file dialog, a drag, another zone, and no JavaScript.
import { Button, Field, is, Modal, provide } from "bulmakit";
import { DateRange, Dropzone, Form, Locale, readForm, SearchableSelect, Slider } from "bulmakit/dashboard";
import { form, option, pre } from "bulmakit/html";
import { handler, serveAssets, toResponse } from "bulmakit/server";
import { expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { axeViolations, TestPage, useBrowser } from "../support/browser.js";
import { listen } from "../support/listen.js";

const { show, visit } = useBrowser();
const file = (name) => ({ name, mimeType: "text/plain", buffer: Buffer.from(name) });
const posted = (page) =>
  page.evaluate(() => [...new FormData(document.forms[0]).values()].map((one) => one.name ?? one));
const PARTS = {
  rules: Object.fromEntries(
    ["region", "landmark-one-main", "page-has-heading-one"].map((rule) => [rule, { enabled: false }]),
  ),
};

it("a dropzone keeps its files when its dialog is used again or cancelled, and takes a removed one again", async () => {
  const page = await show(form(Field("Files", Dropzone({ name: "f", multiple: true }))));
  for (const names of [["a"], ["b"], []]) await page.getByLabel("Files").setInputFiles(names.map(file));
  expect([await posted(page), await axeViolations(page, PARTS)]).toEqual([["a", "b"], []]);
  await page.getByLabel("Remove a").click();
  await page.getByLabel("Files").setInputFiles(file("a"));
  expect(await posted(page)).toEqual(["b", "a"]);
});

it.each([
  [50, 0.2, "ltr", ["20", "50"]],
  [50, 0.8, "ltr", ["50", "80"]],
  [100, 0.5, "ltr", ["50", "100"]],
  [0, 0.5, "ltr", ["0", "50"]],
  [50, 0.2, "rtl", ["50", "80"]],
])("two thumbs at %d can be dragged to %d of the track, %s", async (value, share, dir, expected) => {
  const page = await show(form({ dir }, Field("Price", Slider({ from: value, to: value }, { name: "p", step: 10 }))));
  const { x, y, width, height } = await page.locator(".bk-track").boundingBox();
  const moveTo = (share) => page.mouse.move(x + 9 + share * (width - 18), y + height / 2, { steps: 8 });
  await moveTo(value / 100);
  await page.mouse.down();
  await moveTo(share);
  await page.mouse.up();
  expect(await posted(page)).toEqual(expected);
});

it("a chip of a disabled option stays, and Backspace in the search takes only a letter", async () => {
  const options = [
    option({ selected: true }, "Oslo"),
    option({ selected: true, disabled: true }, "Porto"),
    option("Rome"),
  ];
  const page = await show(form(Field("Cities", SearchableSelect({ name: "c", multiple: true }, options))));
  const chips = () => page.locator(".bk-chips > .tag").allTextContents();
  await page.getByText("Cities").click();
  for (const key of ["R", "Backspace", "Backspace"]) await page.keyboard.press(key);
  expect([await chips(), await axeViolations(page, PARTS)]).toEqual([["Oslo", "Porto"], []]);
  for (const key of ["Escape", "Backspace", "Backspace"]) await page.keyboard.press(key);
  expect(await chips()).toEqual(["Porto"]);
});

it.each([
  ["America/Sao_Paulo", "2012-10-21", 31 + 30],
  ["Asia/Amman", "2020-03-27", 31 + 30],
  ["Pacific/Kiritimati", "1980-06-30", 30 + 31],
])("in %s, a calendar has each day once, and gives %s for that day", async (timezoneId, day, count) => {
  const range = DateRange({ from: `${day.slice(0, 8)}01`, calendar: true, presets: true }, { name: "d" });
  const page = await show(
    provide(Locale, { locale: "de-DE" }, Modal(is("active"), { "aria-label": "Days" }, form(Field("Days", range)))),
    { timezoneId },
  );
  await page.getByRole("button", { name: "Calendar" }).click();
  const days = await page.$$eval("[data-day]", (cells) => cells.map(({ dataset }) => dataset.day));
  expect([days.length, new Set(days).size, await page.locator("th").first().getAttribute("abbr")]).toEqual([
    count,
    count,
    "Montag",
  ]);
  await page.locator(`[data-day="${day}"]`).click();
  expect(await axeViolations(page, PARTS, ".bk-calendar")).toEqual([]);
  await page.keyboard.press("Escape");
  expect([
    await posted(page),
    await page.locator(".bk-calendar").isVisible(),
    await page.locator("dialog").isVisible(),
  ]).toEqual([[day, day, ""], false, true]);
});

it("without JavaScript, every kind can be filled in, and an unfinished day stops the save", async () => {
  const options = ["Oslo", "Porto"];
  const spec = {
    schema: z.any(),
    values: { cities: ["Oslo"] },
    fields: {
      kind: { label: "Kind", type: "segmented", options: ["Room", "Hall"] },
      seats: { label: "Seats", type: "number", steppers: true, when: { kind: "Hall" } },
      cities: { label: "Cities", type: "searchable", multiple: true, options },
      guests: {
        label: "Guests",
        type: "picker",
        multiple: true,
        source: { href: "/", search: () => ["Al", "Bo"], find: (values) => values },
      },
      volume: { label: "Volume", type: "slider" },
      stars: { label: "Stars", type: "rating" },
      color: { label: "Colour", type: "color" },
      day: { label: "Day", type: "date" },
      stay: {
        label: "Stay",
        type: "date-range",
        calendar: true,
        presets: [{ label: "May", from: "2030-05-01", to: "2030-05-31" }],
      },
      files: { label: "Files", type: "file", multiple: true },
    },
  };
  const server = await listen(
    handler(async (request) => {
      if (new URL(request.url).pathname !== "/")
        return (await serveAssets(request)) ?? new Response(null, { status: 204 });
      const result = request.method === "POST" ? await readForm(spec, request) : undefined;
      const saved = JSON.stringify(result?.value, (_, one) => (one instanceof File ? one.name : one));
      return toResponse(TestPage(result?.ok ? pre(saved) : Form({ ...spec, ...result }, Button("Save"))));
    }),
  );
  onTestFinished(server.close);
  const page = await visit(server.origin, { javaScriptEnabled: false });
  const control = (name) => page.locator(`[name="${name}"]`);
  await page.getByLabel("Hall").check();
  await control("seats").fill("80");
  await page.locator("select[name=cities]").selectOption("Porto");
  await page.getByRole("button", { name: "Search" }).click();
  await control("guests").selectOption(["Al", "Bo"]);
  await control("volume").press("End");
  await page.getByLabel("4 out of 5").check();
  await control("color").fill("#f00");
  await control("stay.preset").selectOption("May");
  await control("files").setInputFiles([file("a"), file("b")]);
  await control("day").pressSequentially("01/02");
  await page.getByRole("button", { name: "Save" }).click();
  await control("day").fill("2030-01-02");
  await page.getByRole("button", { name: "Save" }).click();
  expect(JSON.parse(await page.locator("pre").textContent())).toEqual({
    ...{ kind: "Hall", seats: 80, cities: options, guests: ["Al", "Bo"], volume: 100, stars: 4, color: "#ff0000" },
    ...{ day: "2030-01-02", stay: { from: "2030-05-01", to: "2030-05-31" }, files: ["a", "b"] },
  });
});
