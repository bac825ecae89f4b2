import {
  asTag,
  Button,
  Checkbox,
  Checkboxes,
  component,
  Control,
  el,
  Field,
  FieldBody,
  FieldLabel,
  FileInput,
  has,
  Help,
  Icon,
  Input,
  is,
  Label,
  part,
  Radio,
  Radios,
  raw,
  render,
  renderAsync,
  Select,
  template,
  Textarea,
  withId,
} from "bulmakit";
import { div, input, label, p } from "bulmakit/html";
import { describe, expect, it, vi } from "vitest";
import { findAll } from "../../support/dom.js";
import { attributesOf, html, outline } from "./markup.js";

const error = Help(is("danger"), "No");
const TIED = { id: "bk-1", "aria-describedby": "bk-1-help-1", "aria-invalid": "true" };
const Stars = component("div.stars[data-bk-control]", (_, self) => input({ type: "range" }, self.takeAttributes()));

describe.each([
  ["Input", Input, "input"],
  ["Textarea", Textarea, "textarea"],
  ["Select", Select, "select"],
  ["FileInput", FileInput, "input"],
  ["a Checkbox with no text", Checkbox, "input"],
  ["a plain input", input, "input"],
  ["an input deep in plain elements", (...items) => div(p(input(...items))), "input"],
  ["a hand-written select", (...items) => el(".select", el("select", ...items)), "select"],
  ["a component that passes its attributes on", Stars, "input"],
  ["a custom element", (...items) => el("x-color[data-bk-control]", ...items), "x-color"],
])("%s", (_, Make, tag) => {
  const Filled = template((bind) => Make({ name: bind((name) => name) }));
  const FilledControl = template((bind) => Control(Make({ name: bind((name) => name) })));
  const make = () => Make({ name: "n" });

  it("is tied however it is given, and is not changed", () => {
    const control = make();
    const before = render(control);
    const ways = [
      control,
      control.prepare(),
      Control(control),
      Control(control).prepare(),
      Filled("n"),
      FilledControl("n"),
      () => control,
      Control(() => control),
      Field(control),
    ];
    for (const way of ways) {
      const field = Field("A", way, error);
      expect(attributesOf(field, tag)).toMatchObject([{ ...TIED, name: "n" }]);
      expect(attributesOf(field, ".label")).toEqual([{ class: "label", for: "bk-1" }]);
    }
    expect(render(control)).toBe(before);
  });

  it("keeps its own id and descriptions, and so does a help", () => {
    const field = Field("A", Make({ id: "own", "aria-describedby": "terms tip" }), Help({ id: "tip" }, "B"), error);
    expect(attributesOf(field, ".label")[0].for).toBe("own");
    expect(attributesOf(field, tag)).toMatchObject([{ id: "own", "aria-describedby": "terms tip bk-1-help-2" }]);
    expect(attributesOf(field, ".help").map(({ id }) => id)).toEqual(["tip", "bk-1-help-2"]);
  });
});

it("keeps an id and descriptions that were sent to a part", () => {
  const field = Field("A", Select(part("select", { id: "own", "aria-describedby": "terms" })), Help("B"));
  expect(attributesOf(field, "label")[0].for).toBe("own");
  expect(attributesOf(field, "select")).toEqual([{ id: "own", "aria-describedby": "terms bk-1-help-1" }]);
});

it("merges with a generated id", () => {
  const page = withId((id) => [p({ id }), Field(Input({ "aria-describedby": id }), Help("B"))]);
  expect(attributesOf(page, "input")[0]["aria-describedby"]).toBe("bk-1 bk-2-help-1");
});

it("reaches from an outer label and help to the input of an inner field", () => {
  const field = Field(is("horizontal"), FieldLabel("A"), FieldBody(Field(Input(), error)), Help("B"));
  expect(attributesOf(field, "label")[0].for).toBe("bk-1");
  expect(attributesOf(field, "input")).toMatchObject([{ ...TIED, "aria-describedby": "bk-1-help-1 bk-2-help-1" }]);
  expect(attributesOf(field, ".help").map(({ id }) => id)).toEqual(["bk-2-help-1", "bk-1-help-1"]);
});

it("picks the first control with no name of its own, or the one that the label names", () => {
  const others = [input({ type: "hidden" }), Button("Go"), Input({ type: "submit" }), Select({ "aria-label": "Unit" })];
  const field = Field(has("addons"), "A", others, Input({ name: "n" }), error);
  expect(attributesOf(field, "input").filter(({ id }) => id)).toMatchObject([{ ...TIED, name: "n" }]);
  const named = Field(Label({ for: "b" }, "B"), Input({ id: "a" }), Input({ id: "b" }), error);
  expect(attributesOf(named, "input").map((input) => input["aria-invalid"])).toEqual([undefined, "true"]);
});

it("uses aria-labelledby where for cannot work", () => {
  const editor = Field("A", div({ role: "textbox", contenteditable: true }));
  expect(html(editor)).toContain('<label class="label" id="bk-1-label-1">');
  expect(html(editor)).toContain('contenteditable="true" aria-labelledby="bk-1-label-1"');
  expect(attributesOf(Field(Label(asTag("p"), "A"), Input()), "input")[0]["aria-labelledby"]).toBe("bk-1-label-1");
});

it("gives icons to a user's control", () => {
  expect(outline(Field(Icon("star"), Stars()))).toBe("field(control.has-icons-left(stars(input) icon.is-left))");
});

it("is invalid only for an error that shows, and unless told otherwise", () => {
  const invalid = (...items) => attributesOf(Field(...items), "input")[0]["aria-invalid"];
  expect(invalid(Input(), Help("Hint"))).toBeUndefined();
  expect(invalid(Input(), Help(is("danger"), ""))).toBeUndefined();
  expect(invalid(Input(), Help(is("danger"), { hidden: true }, "No"))).toBeUndefined();
  expect(invalid(Input(), Help(is("danger"), { hidden: () => false }, "No"))).toBe("true");
  expect(invalid(Input({ "aria-invalid": false }), error)).toBe("false");
});

describe("a set", () => {
  const NAMED = { "aria-labelledby": "bk-1-label-1", "aria-describedby": "bk-1-help-1" };

  it("of loose radios makes the field a radio group", () => {
    for (const radios of [[Radio("S"), Radio("M")], Control(label(input({ type: "radio" }), "S"), Radio("M"))]) {
      const field = Field("Size", radios, error);
      expect(attributesOf(field, ".field")).toEqual([
        { class: "field", role: "radiogroup", ...NAMED, "aria-invalid": "true" },
      ]);
      expect(attributesOf(field, ".label")).toEqual([{ class: "label", id: "bk-1-label-1" }]);
    }
  });

  it("in Radios or Checkboxes is the group itself", () => {
    expect(attributesOf(Field("Size", Radios("S", "M"), error), ".radios")).toEqual([
      { class: "radios", role: "radiogroup", ...NAMED, "aria-invalid": "true" },
    ]);
    expect(attributesOf(Field("Days", Checkboxes("Mon"), error), ".checkboxes")).toEqual([
      { class: "checkboxes", role: "group", ...NAMED },
    ]);
  });

  it("that is a plain group has its members marked invalid", () => {
    const boxes = [Checkbox("A"), Checkbox("B")];
    for (const set of [boxes, Checkboxes("A", Checkbox("B")), div({ role: "group" }, boxes)]) {
      expect(attributesOf(Field("Days", set, error), "input").map((box) => box["aria-invalid"])).toEqual([
        "true",
        "true",
      ]);
      expect(html(Field("Days", set, error)).match(/aria-invalid/g)).toHaveLength(2);
    }
  });

  it("can be a checkbox with text, fields with labels, or markup that the field cannot read", () => {
    for (const set of [Checkbox("Yes"), [Field("From", Input()), Field("To", Input())], raw("<input>")]) {
      expect(attributesOf(Field("A", set, Help("B")), ".field")[0]).toEqual({
        class: "field",
        role: "group",
        ...NAMED,
      });
    }
  });

  it("is not made for one checkbox and its error", () => {
    const field = Field(Checkbox("I agree"), error);
    expect(attributesOf(field, ".field")).toEqual([{ class: "field" }]);
    expect(attributesOf(field, "input")).toEqual([
      { type: "checkbox", "aria-describedby": "bk-1-help-1", "aria-invalid": "true" },
    ]);
  });
});

describe("content that comes at render time", () => {
  it("gives what the same data gives directly", () => {
    const build = (get) =>
      Field(
        is(get((d) => d.wide && "horizontal")),
        get((d) => d.label),
        Input({ id: get((d) => d.id), value: get((d) => d.value), "aria-describedby": get((d) => d.also) }),
        Help(is(get((d) => d.color)), "Hint"),
        Help(
          is("danger"),
          get((d) => d.message),
        ),
        get((d) => d.late && Help(is("danger"), d.late)),
      );
    const Row = template(build);
    const cases = [
      { label: "A" },
      { label: "B", id: "b", also: "x", value: "<", wide: true },
      { color: "danger" },
      { message: "No" },
      { late: "No" },
    ];
    const sorted = (node) => ["div", "label", "input", "p"].map((tag) => attributesOf(node, tag));
    for (const data of cases) expect(sorted(Row(data))).toEqual(sorted(build((read) => read(data))));
    expect(cases.map((data) => attributesOf(Row(data), "input")[0]["aria-invalid"])).toEqual([
      undefined,
      undefined,
      "true",
      "true",
      "true",
    ]);
  });

  it("is asked for once in a render", () => {
    const message = vi.fn(() => "No");
    render(Field("A", Input(), Help(is("danger"), message)));
    expect(message).toHaveBeenCalledTimes(1);
  });

  it("can be promised", async () => {
    const page = await renderAsync(Field("A", Promise.resolve(Select("x")), async () => error));
    expect(page).toBe(render(Field("A", Select("x"), error)));
  });

  it("can be streamed, as loose content", async () => {
    async function* radios() {
      yield Radio("S");
      yield Radio("M");
    }
    const page = await renderAsync(Field("Size", radios()));
    expect(findAll(page, ".field").map(({ attributes }) => attributes.role)).toEqual(["group"]);
    expect(findAll(page, "input")).toHaveLength(2);
  });
});
