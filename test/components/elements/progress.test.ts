import { is, Progress } from "bulmakit";
import { expect, it } from "vitest";
import { expectMarkup } from "./expect-markup.js";

it.each([
  [3, 8, 'value="3" max="8"'],
  [0, undefined, 'value="0" max="100"'],
  [undefined, undefined, 'max="100"'],
  [null, 8, 'max="8"'],
  [NaN, 8, 'max="8"'],
  [9, 8, 'value="8" max="8"'],
  [-1, 8, 'value="0" max="8"'],
  [0, 0, 'value="0" max="1"'],
])("%s of %s is valid HTML, given now or at render time", (value, max, attributes) => {
  const html = `<progress class="progress" ${attributes}></progress>`;
  expectMarkup(Progress(value, max), html);
  expectMarkup(
    Progress(
      () => value,
      () => max,
    ),
    html,
  );
});

it("needs its numbers first", () => {
  expect(() => Progress(30, is("info"))).toThrow("Give the value and the maximum first");
  expect(() => Progress("30")).toThrow("Progress() cannot take a string");
});
