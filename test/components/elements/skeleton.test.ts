import { SkeletonBlock, SkeletonLines } from "bulmakit";
import { expect, it } from "vitest";
import { expectMarkup } from "./expect-markup.js";

it("is skipped by screen readers", () => {
  expectMarkup(SkeletonBlock("a"), '<div class="skeleton-block" aria-hidden="true">a</div>');
  expectMarkup(SkeletonLines(2), '<div class="skeleton-lines" aria-hidden="true"><div></div><div></div></div>');
});

it.each([-1, 1.5, "3", undefined])("refuses %s lines", (count) => {
  expect(() => SkeletonLines(count)).toThrow("needs a whole number of lines");
});
