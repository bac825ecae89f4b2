import { Fieldset, Input, is, Label, part } from "bulmakit";
import { legend } from "bulmakit/html";
import { expect, it } from "vitest";
import { html } from "./markup.js";

it("starts with a legend, from text, a Label or a legend", () => {
  const small = '<fieldset><legend class="label is-small">A</legend><input class="input" type="text"></fieldset>';
  expect(html(Fieldset(Input(), "A", part("legend", is("small"))))).toBe(small);
  expect(html(Fieldset(Input(), Label(is("small"), "A")))).toBe(small);
  expect(html(Fieldset({ disabled: true }, legend("A")))).toBe("<fieldset disabled><legend>A</legend></fieldset>");
});
