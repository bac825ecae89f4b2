// The ways to fill each kind of field. What is typed is saved as it was meant, or comes back with a message.
import { Button, provide } from "bulmakit";
import { Form, Locale, optionsResponse, readForm } from "bulmakit/dashboard";
import { p } from "bulmakit/html";
import { handler, serveAssets, toResponse } from "bulmakit/server";
import { afterAll, beforeAll, expect, it } from "vitest";
import * as z from "zod";
import { TestPage } from "../../../support/browser.js";
import { listen } from "../../../support/listen.js";

const CITIES = { 1: "Lisbon", 2: "Oslo", 3: "Porto" };
const found = (test) =>
  Object.entries(CITIES).flatMap(([value, label]) => (test(value, label) ? { value, label } : []));
const source = {
  href: "/options",
  search: (text) => found((_, label) => label.toLowerCase().includes(text.toLowerCase())),
  find: (values) => found((value) => values.includes(value)),
};

const FIELDS = {
  text: [{}, "Lamp"],
  textarea: [{ type: "textarea" }, "\r\n  a\r\n  b"],
  number: [{ type: "number" }, 5],
  money: [{ type: "money", currency: "EUR" }, "5.00"],
  native: [{ type: "number", attributes: { type: "number" } }, 5],
  date: [{ type: "date" }, "2030-05-31"],
  "empty date": [{ type: "date" }, null],
  datetime: [{ type: "datetime" }, null],
  range: [{ type: "date-range" }, null],
  select: [{ type: "select", options: CITIES }, "1"],
  searchable: [{ type: "searchable", options: CITIES }, "1"],
  picker: [{ type: "picker", source }, "1"],
  tags: [{ type: "tags" }, ["a"]],
  switch: [{ type: "switch" }, false],
  chips: [{ type: "searchable", multiple: true, options: CITIES }, ["1"]],
  "like chips": [{ type: "searchable", multiple: true, options: ["Rock and roll", "Rock"] }, ["Rock"]],
  "picked chips": [{ type: "picker", multiple: true, source }, ["1"]],
  time: [{ type: "time" }, "09:30:00.5"],
  "empty time": [{ type: "time" }, null],
  color: [{ type: "color" }, null],
  code: [{ type: "one-time-code" }, null],
  password: [{ type: "password", showable: true }, null],
  steppers: [{ type: "number", steppers: true, attributes: { step: 0.1, max: 0.4 } }, 0.2],
  slider: [{ type: "slider", step: 5 }, 40],
  "empty slider": [{ type: "slider", step: 5 }, null],
  thumbs: [
    { type: "slider", range: true, required: true },
    { from: 20, to: 21 },
  ],
  rating: [{ type: "rating" }, 1],
  segmented: [{ type: "segmented", options: CITIES }, "1"],
  calendar: [
    { type: "date-range", calendar: true },
    { from: "2030-01-30", to: "2030-01-31" },
  ],
};

const MESSAGE = "a message";
const ALL = { control: "a" };
const OPEN = { focus: "[popovertarget]" };

/** A text is typed, and a list has keys. The browser's language is American English, and the page's may be another. */
const WAYS = [
  ["text", "added to", [["End"], "s "], "Lamps"],
  ["text", "pasted", [ALL, { paste: "Desk\r\n" }], "Desk"],
  ["text", "cleared", [ALL, ["Backspace"]], null],
  ["textarea", "added to", [{ control: "End" }, "c"], "\r\n  a\r\n  bc"],
  ["number", "negative", [ALL, "-1.5"], -1.5],
  ["number", "with a slip", [ALL, "1,6000"], MESSAGE],
  ["number", "in the page's language", [ALL, "1.600"], 1600, "de-DE"],
  ["number", "typed in part", [ALL, "-"], MESSAGE],
  ["money", "pasted", [ALL, { paste: "1.234,50 €\r\n" }], "1234.50", "de-DE"],
  ["native", "typed in part", [["End"], "e"], MESSAGE],
  ["date", "moved to a day that there is not", [["ArrowUp"]], MESSAGE],
  ["date", "cleared in part", [["Backspace"]], MESSAGE],
  ["date", "cleared", [["Backspace", "Tab", "Backspace", "Tab", "Backspace"]], null],
  ["empty date", "typed in the browser's order", ["01/02/2030"], "2030-01-02", "de-DE"],
  ["empty date", "typed in part", ["01/02"], MESSAGE],
  ["empty date", "with a short year", ["01/02/30"], MESSAGE],
  ["datetime", "with no time", ["01/02/2030"], MESSAGE],
  ["range", "typed in part", ["01"], MESSAGE],
  ["select", "typed", ["P"], "3"],
  ["searchable", "typed", ["Oslo"], "2"],
  ["searchable", "moved in", [["ArrowDown", "ArrowDown"]], "2"],
  ["searchable", "given up", ["Oslo", ["Escape"]], "1"],
  ["searchable", "with no match", ["Rome"], MESSAGE],
  ["picker", "typed", ["Porto"], "3"],
  ["picker", "with no match", ["Rome"], MESSAGE],
  ["tags", "typed in part", ["b, c"], ["a", "b", "c"]],
  ["tags", "pasted", [{ paste: "b\tc\r\nd\r\n" }], ["a", "b", "c", "d"]],
  ["switch", "pressed", [" "], true],
  ["chips", "typed", ["Oslo", ["Enter"], "Por"], ["1", "2", "3"]],
  ["chips", "pasted", [{ paste: "porto\tOslo\r\n" }], ["1", "2", "3"]],
  ["like chips", "typed again", ["Rock"], ["Rock"]],
  ["chips", "cleared", [["Backspace"]], []],
  ["chips", "with no match", ["Rome"], MESSAGE],
  ["picked chips", "typed", ["Porto"], ["1", "3"]],
  ["picked chips", "typed faster than the server answers", ["Porto", ["Enter"], "Oslo"], ["1", "3", "2"]],
  ["picked chips", "pasted", [{ paste: "Porto\r\nOslo\r\n" }], ["1", "3", "2"]],
  ["picked chips", "pasted, with one that there is not", [{ paste: "Porto\r\nRome" }], MESSAGE],
  ["time", "untouched", [], "09:30:00.5"],
  ["time", "cleared in part", [["Backspace"]], MESSAGE],
  ["empty time", "typed in part", ["09"], MESSAGE],
  ["color", "untouched", [], null],
  ["color", "pasted", [{ paste: "3366FF\r\n" }], "#3366ff"],
  ["color", "typed in part", ["#33"], MESSAGE],
  ["code", "pasted", [{ paste: "007 123\r\n" }], "007123"],
  ["code", "typed in part", ["007"], MESSAGE],
  ["password", "shown, and added to", ["a ", ["Tab", " "], { focus: "input" }, ["End"], "b"], "a b"],
  ["steppers", "stepped in the page's language", [["ArrowUp"]], 0.3, "de-DE"],
  ["steppers", "stepped with the other mark", [ALL, "0.1", ["ArrowUp"]], 0.2, "de-DE"],
  ["steppers", "stepped with thousands", [ALL, "-1.200,5", ["ArrowUp"]], -1200.4, "de-DE"],
  ["steppers", "typed past its limit", [ALL, "2"], MESSAGE],
  ["steppers", "stepped past its limit", [["ArrowUp", "ArrowUp", "ArrowUp"]], 0.4],
  ["steppers", "stepped with a slip in it", [ALL, "1x", ["ArrowDown"]], MESSAGE],
  ["slider", "moved", [["ArrowRight"]], 45],
  ["slider", "cleared", [["Tab", " "]], null],
  ["empty slider", "untouched", [], null],
  ["empty slider", "moved there and back", [["ArrowRight", "ArrowLeft"]], 0],
  ["thumbs", "pushed against each other", [["End"]], { from: 21, to: 21 }],
  ["rating", "moved", [["ArrowRight", "ArrowRight"]], 3],
  ["rating", "cleared", [Array(5).fill("ArrowRight")], null],
  ["segmented", "moved", [["ArrowRight"]], "2"],
  [
    "calendar",
    "chosen backwards",
    [OPEN, ["Enter", "PageDown", "Enter", "ArrowUp", " "]],
    { from: "2030-02-21", to: "2030-02-28" },
  ],
  [
    "calendar",
    "chosen in part",
    [OPEN, ["Enter", "ArrowRight", "ArrowRight", "Enter", "Escape"]],
    { from: "2030-02-01", to: "2030-02-01" },
  ],
];

const wasSentAlready = (error) => expect(error.message).toMatch(/navigat|context|unload/i);

async function app(request) {
  const url = new URL(request.url);
  if (url.pathname === "/options") return optionsResponse(source, url);
  const [field, value] = FIELDS[url.searchParams.get("kind")] ?? [];
  if (!field) return (await serveAssets(request)) ?? new Response(null, { status: 204 });
  const spec = {
    schema: z.object({ v: z.unknown().optional() }),
    fields: { v: { label: "V", ...field } },
    values: { v: value },
  };
  const result = request.method === "POST" ? await readForm(spec, request) : undefined;
  const content = result?.ok
    ? p({ id: "saved" }, JSON.stringify(result.value.v ?? null))
    : // The button stands clear of a list that is open.
      Form(
        { ...spec, ...result, warnUnsaved: false },
        Array.from({ length: 8 }, () => p("·")),
        Button({ type: "submit", id: "save" }, "Save"),
      );
  return toResponse(provide(Locale, { locale: url.searchParams.get("locale") }, TestPage(content)));
}

export function filling(person) {
  let server;
  beforeAll(async () => void (server = await listen(handler(app))));
  afterAll(() => server.close());

  const outcome = () =>
    person
      .run(
        () =>
          document.getElementById("saved")?.textContent ?? (document.querySelector(".help.is-danger") && "a message"),
      )
      .catch(() => null);

  const LEAVING = {
    Tab: async () => (await person.press("Tab"), person.click("#save")),
    "a click": () => person.click("#save"),
    // In a list it chooses, and in a text of several lines or among tags it has a job of its own.
    async Enter(kind) {
      const isList = await person.run(() => document.activeElement.matches("select, button, textarea"));
      if (!isList && kind !== "switch") await person.press("Enter");
      if (
        !/^(text|number|money|native|.*date|.*time|range|color|code|password|steppers)$/.test(kind) &&
        !(await outcome())
      )
        await person.run(() => void setTimeout(() => document.forms[0]?.requestSubmit())).catch(wasSentAlready);
    },
  };

  it.each(WAYS)("%s, %s", async (kind, _, steps, expected, locale = "en-US") => {
    for (const [way, leave] of Object.entries(LEAVING)) {
      await person.visit(`${server.origin}/?${new URLSearchParams({ kind, locale })}`);
      await person.run(() =>
        document.querySelector("form :is(select, textarea, input:not([type=hidden], .tag *))").focus(),
      );
      for (const step of steps) {
        if (step.control) await person.withControl(step.control);
        else if (step.focus)
          await person.run((selector) => document.querySelector(`.field ${selector}`).focus(), step.focus);
        else if (step.paste) await person.paste(step.paste);
        else await person.press(...step);
      }
      await leave(kind);
      await expect
        .poll(outcome, { message: `left by ${way}` })
        .toBe(expected === MESSAGE ? MESSAGE : JSON.stringify(expected));
    }
  });
}
