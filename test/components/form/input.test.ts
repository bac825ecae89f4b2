import { has, Input, is, Textarea } from "bulmakit";
import { expect, it } from "vitest";
import { findAll, textOf } from "../../support/dom.js";
import { html } from "./markup.js";

it("is for text unless it has another type", () => {
  expect(html([Input(is("rounded")), Input({ type: "date" })])).toBe(
    '<input class="input is-rounded" type="text"><input class="input" type="date">',
  );
});

it("keeps a textarea's value as text, with its first line break", () => {
  const value = "\n</textarea><b>";
  expect(findAll(html(Textarea(has("fixed-size"), { value })), ".has-fixed-size").map(textOf)).toEqual([value]);
});
