import { has, is, render, spacing, template } from "bulmakit";
import { div } from "bulmakit/html";
import { expect, it } from "vitest";

it.each([
  [[is("primary", "large")], "is-primary is-large"],
  [
    [is(false, "loading", null, undefined, 0, ""), has("text-centered"), spacing("mt-4", "px-2")],
    "is-loading has-text-centered mt-4 px-2",
  ],
  [[is("primary", "small"), is("danger"), is("large")], "is-danger is-large"],
  [[is("primary", "danger")], "is-danger"],
  [[{ class: "is-primary" }, is("danger")], "is-danger"],
  [[is("primary", "light"), is("danger")], "is-light is-danger"],
  [[is("primary", "light"), is("dark")], "is-primary is-dark"],
  [[is("half", "4-tablet", "offset-1"), is("3", "offset-half")], "is-4-tablet is-3 is-offset-half"],
  [[is("size-1", "size-2-mobile"), is("size-3")], "is-size-2-mobile is-size-3"],
  [
    [has("text-info", "text-right", "text-weight-bold"), has("text-danger")],
    "has-text-right has-text-weight-bold has-text-danger",
  ],
  [[spacing("mt-1", "mb-1"), spacing("mt-auto")], "mb-1 mt-auto"],
  [[is("primary"), is(() => "danger", "large"), is("small")], "is-danger is-small"],
])("%# writes the classes", (items, classes) => {
  expect(render(div(...items))).toBe(`<div class="${classes}"></div>`);
});

it("takes a hole, whose text stays within its class", () => {
  const Chip = template((bind) => div(is("info"), is(bind((tone) => tone))));
  expect(render([Chip("danger"), Chip(null), Chip('a" b')])).toBe(
    '<div class="is-danger"></div><div class="is-info"></div><div class="is-info is-a&quot; is-b"></div>',
  );
});
