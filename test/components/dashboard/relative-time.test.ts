import { provide, render } from "bulmakit";
import { csvResponse, DataTable, DetailList, Locale, TimelineItem } from "bulmakit/dashboard";
import { time } from "bulmakit/html";
import { expect, it } from "vitest";
import { timeAgo } from "../../../components/dashboard/values/time-ago.js";
import { findAll, textOf } from "../../support/dom.js";

it.each([
  ["2030-03-31T11:59:01Z", "2030-03-31T12:00Z", "UTC", "now"],
  ["2030-03-31T12:00:40Z", "2030-03-31T12:00Z", "UTC", "now"],
  ["2030-03-31T11:00:01Z", "2030-03-31T12:00Z", "UTC", "59 minutes ago"],
  ["2030-03-31T09:01Z", "2030-03-31T12:00Z", "UTC", "2 hours ago"],
  ["2030-03-31T15:00Z", "2030-03-31T12:00Z", "UTC", "in 3 hours"],
  ["2029-12-31T23:58Z", "2030-01-01T00:01Z", "UTC", "3 minutes ago"],
  ["2025-04-29T05:53Z", "2025-04-30T18:53Z", "America/Chicago", "yesterday"],
  ["2025-04-29T04:53Z", "2025-04-30T18:53Z", "America/Chicago", "2 days ago"],
  ["2030-10-26T22:10Z", "2030-10-27T22:40Z", "Europe/Berlin", "24 hours ago"],
  ["2024-02-29T07:20Z", "2024-03-31T07:03Z", "UTC", "1 month ago"],
  ["2024-05-01T05:33Z", "2024-05-31T12:16Z", "UTC", "30 days ago"],
  ["2016-01-24T00:00Z", "2016-12-24T00:00Z", "UTC", "11 months ago"],
  ["2020-02-10T00:00Z", "2024-01-04T00:00Z", "UTC", "3 years ago"],
  ["2030-03-31", "2030-04-01T02:00Z", "America/Chicago", "today"],
  ["2030-04-01", "2030-04-01T02:00Z", "America/Chicago", "tomorrow"],
  ["2032-05-01", "2030-04-01T02:00Z", "UTC", "in 2 years"],
])("%s, seen at %s in %s, is %s", (moment, now, zone, words) => {
  expect(timeAgo("en-US", zone)(moment, Date.parse(now))).toBe(words);
});

it("speaks the locale's language", () => {
  expect(timeAgo("de-DE", "UTC")("2030-01-01T10:00Z", Date.parse("2030-01-01T12:00Z"))).toBe("vor 2 Stunden");
});

const at = "2030-01-31T23:30:00.000Z";
const format = { type: "datetime", relative: true };
const spec = { label: "Orders", columns: [{ key: "at", label: "At", ...format }] };

it.each([
  ["a column", DataTable({ ...spec, rows: [{ at: new Date(at) }] })],
  ["a detail", DetailList([["At", "2030-01-31 23:30:00", format]])],
  ["an event", TimelineItem({ relative: true }, "Sent", time({ datetime: () => at }))],
])("%s has the exact time in the render's locale, and nothing from the server's clock", (_, content) => {
  const html = render(provide(Locale, { locale: "de-DE", timeZone: "Europe/Berlin" }, content.prepare()));
  const [shown] = findAll(html, "time");
  expect([textOf(shown), shown.attributes]).toEqual([
    "01.02.2030, 00:30",
    {
      class: "bk-ago",
      datetime: at,
      title: "01.02.2030, 00:30",
      "data-bk-locale": "de-DE",
      "data-bk-zone": "Europe/Berlin",
    },
  ]);
  expect(html).not.toContain("relative");
});

it("a day stays a day, and what is no time is shown as it is", () => {
  const day = ["Due", new Date("2030-01-31"), { type: "date", relative: true }];
  const html = render(DetailList([day, ["None", null, format], ["Odd", "soon", format]]));
  expect(findAll(html, "time").map(({ attributes }) => attributes.datetime)).toEqual(["2030-01-31"]);
  expect(findAll(html, "dd").map(textOf)).toEqual(["Jan 31, 2030", "", "soon"]);
});

it("an event keeps its own text where its time cannot be read", () => {
  const html = render(TimelineItem({ relative: true }, time({ datetime: "2030-W05" }, "Week 5"), time("Soon")));
  expect(findAll(html, "time").map(textOf)).toEqual(["Week 5", "Soon"]);
});

it("an export stays exact", async () => {
  expect(await (await csvResponse(spec, [{ at }])).text()).toContain("2030-01-31 23:30:00");
});

it("names what cannot be relative", () => {
  const show = (format) => () => render(DetailList([["At", at, format]]));
  expect(show({ relative: true })).toThrow('`relative` needs the type "date" or "datetime".');
  expect(show({ ...format, wallClock: true })).toThrow("A `wallClock` time has no zone");
});
