import { Field, Help, Input, is, Label, render } from "bulmakit";
import { expect, it } from "vitest";
import { findAll } from "../../support/dom.js";

it("ties its label and error to the input", () => {
  expect(render(Field(Help(is("danger"), "Needed"), Input({ name: "a" }), Label("A")))).toBe(
    '<div class="field"><label class="label" for="bk-1">A</label><div class="control">' +
      '<input class="input" type="text" name="a" id="bk-1" aria-describedby="bk-1-help-1" aria-invalid="true"></div>' +
      '<p class="help is-danger" id="bk-1-help-1">Needed</p></div>',
  );
});

it("points each label at its own input when it is on a page twice", () => {
  const field = Field(Label("A"), Input()).prepare();
  const html = render([field, field, Field(Label("B"), Input({ id: "own" }))]);
  expect(findAll(html, "label").map(({ attributes }) => attributes.for)).toEqual(["bk-1", "bk-2", "own"]);
  expect(findAll(html, "input").map(({ attributes }) => attributes.id)).toEqual(["bk-1", "bk-2", "own"]);
});
