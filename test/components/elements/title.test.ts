import { is, render, Subtitle, Title } from "bulmakit";
import { expect, it } from "vitest";

it("takes its tag and size from the level, and another size from is()", () => {
  expect(render([Title(3, "A"), Subtitle(2, is("5"), "B")])).toBe(
    '<h3 class="title is-3">A</h3><h2 class="subtitle is-5">B</h2>',
  );
});

it("needs a level", () => {
  expect(() => Title("A")).toThrow("A title needs a level from 1 to 6 first.");
});

it("is a paragraph of the default size with no level", () => {
  expect(render([Title(null, "A"), Subtitle(null, is("5"), "B")])).toBe(
    '<p class="title">A</p><p class="subtitle is-5">B</p>',
  );
});
