import {
  Button,
  Checkbox,
  Control,
  Field,
  FieldBody,
  FieldLabel,
  has,
  Help,
  Icon,
  Input,
  is,
  Label,
  part,
  Radio,
  render,
  Select,
  template,
} from "bulmakit";
import { datalist, input } from "bulmakit/html";
import { describe, expect, it } from "vitest";
import { findAll, textOf } from "../../support/dom.js";
import { html, outline } from "./markup.js";

it("ties its label and error to the input", () => {
  expect(html(Field(Help(is("danger"), "Needed"), Input({ name: "a" }), Label("A")))).toBe(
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

it("makes one label of its loose text, and none of blanks", () => {
  expect(findAll(html(Field("Line ", 2, " <b>", Input())), "label").map(textOf)).toEqual(["Line 2 <b>"]);
  expect(outline(Field("", "\n ", Input()))).toBe("field(control(input))");
});

it("wraps nothing twice, and sends items to its parts", () => {
  expect(outline(Field(Label("A"), Control(Input()).prepare()))).toBe("field(label control(input))");
  expect(outline(Field("A", Input(), part("label", is("small")), part("control", is("loading"))))).toBe(
    "field(label.is-small control.is-loading(input))",
  );
});

it("keeps a run of radios or checkboxes in one control", () => {
  expect(outline(Field(Radio("A"), Radio("B"), Input(), Checkbox("C")))).toBe(
    "field(control(radio(input) radio(input)) control(input) control(checkbox(input)))",
  );
});

it("says so when it is inside itself", () => {
  const field = Field("A");
  expect(() => render(field.with(field))).toThrow(/inside itself/);
});

describe("icons", () => {
  const both = "control.has-icons-left.has-icons-right(input icon.is-left icon.is-right)";

  it("go inside the input, on the side where they were written", () => {
    expect(outline(Field(Icon("user"), Input(), Icon("check")))).toBe(`field(${both})`);
    expect(outline(Control(Icon("user").prepare(), Input().prepare(), Icon("check")))).toBe(both);
    expect(outline(Control(Icon("globe"), Select()))).toBe("control.has-icons-left(select(select) icon.is-left)");
  });

  it("obey a side that is named on them or on the control", () => {
    expect(outline(Field(Input(), Icon("user", is("left")), Icon("check")))).toBe(`field(${both})`);
    expect(outline(Control(has("icons-left"), Input(), Icon("user"), Icon("check")))).toBe(both);
  });

  it("belong to the second of two inputs, unless they are for the right", () => {
    expect(outline(Field(Input(), Icon("user"), Input()))).toBe(
      "field(control(input) control.has-icons-left(input icon.is-left))",
    );
    expect(outline(Field(Input(), Icon("user", is("right")), Input()))).toBe(
      "field(control.has-icons-right(input icon.is-right) control(input))",
    );
  });

  it("stay where they are with no input to go inside", () => {
    expect(outline(Control(Icon("user"), Checkbox("A")))).toBe("control(icon checkbox(input))");
  });

  it("can come from a hole", () => {
    const Row = template((bind) =>
      Control(
        Input(),
        bind((ok) => ok && Icon("check")),
      ),
    );
    expect(outline([Row(true), Row(false)])).toBe("control.has-icons-right(input icon.is-right) control(input)");
  });
});

describe("addons and groups", () => {
  it("are one row when there is nothing else", () => {
    expect(outline(Field(has("addons"), Input(), Button("Go")))).toBe(
      "field.has-addons(control(input) control(button))",
    );
  });

  it("have the label above and the error below, and not as addons", () => {
    const field = Field(has("addons", "addons-right"), "A", Input(), Button("Go"), Help(is("danger"), "No"));
    expect(outline(field)).toBe(
      "field(label field.has-addons.has-addons-right.mb-0(control(input) control(button)) help.is-danger)",
    );
    expect(outline(Field(is("grouped", "hidden-mobile"), part("row", { class: "own" }), "A", Input()))).toBe(
      "field.is-hidden-mobile(label field.is-grouped.mb-0.own(control(input)))",
    );
  });

  it("give no slot to what is not seen, and keep its order", () => {
    expect(outline(Field(has("addons"), input({ type: "hidden" }), Input(), datalist(), Button("Go")))).toBe(
      "field.has-addons(control(input input datalist) control(button))",
    );
  });
});

describe("a horizontal field", () => {
  const Horizontal = (...items) => outline(Field(is("horizontal"), ...items)).slice("field.is-horizontal(".length, -1);

  it("builds both columns", () => {
    expect(Horizontal("A", Input(), Help("B"))).toBe(
      "field-label.is-normal(label) field-body(field(control(input) help))",
    );
    expect(Horizontal(Button("Save"))).toBe("field-label.is-normal field-body(field(control(button)))");
  });

  it("lines the label up with its control", () => {
    expect(Horizontal("A", Input(is("large")))).toMatch(/^field-label.is-large\(/);
    expect(Horizontal("A", Radio("B"), Radio("C"))).toMatch(/^field-label\(/);
    expect(Horizontal("A", Input(), part("field-label", is("small")))).toMatch(/^field-label.is-small\(/);
  });

  it("puts inner fields side by side, with its help below them all", () => {
    const fields = "field(control(input)) field(control(input))";
    expect(Horizontal(FieldLabel(), Field(Input()), Field(Input()))).toBe(`field-label field-body(${fields})`);
    expect(Horizontal(FieldLabel(), Field(Input()), Field(Input()), Help("B"))).toBe(
      `field-label field-body(field(field-body(${fields}) help))`,
    );
  });

  it("takes addons", () => {
    expect(Horizontal(has("addons"), FieldLabel("A"), Input(), Button("Go"), Help("B"))).toBe(
      "field-label(label) field-body(field(field.has-addons.mb-0(control(input) control(button)) help))",
    );
  });

  it("takes explicit columns in any order, and adds no empty one to them", () => {
    expect(Horizontal(FieldBody(Input()))).toBe("field-body(field(control(input)))");
    expect(Horizontal(FieldBody(Input(), Help("B")), FieldLabel(is("small"), Label("A")))).toBe(
      "field-label.is-small(label) field-body(field(control(input) help))",
    );
  });
});
