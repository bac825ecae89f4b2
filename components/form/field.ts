import {
  type Arrangement,
  type Child,
  component,
  type Content,
  copyOf,
  el,
  type Element,
  type Factory,
  type HtmlAttributes,
  type Id,
  type Kind,
  matches,
  wrapRuns,
} from "../../core/index.js";
import { supportHono } from "../../core/internal.js";
import { type ModifiersOf, spacing } from "../modifiers/modifiers.js";
import { isChoice } from "./control-kinds.js";
import { wrapInControls } from "./control.js";
import { Help, Label, labelText } from "./label.js";
import { linkControls } from "./link-controls.js";
import { whenFieldKnown } from "./when-field-known.js";

// It makes ids, and needs no asset that would do this.
supportHono();

/** The left column of a horizontal field. Text becomes a `Label`. */
export const FieldLabel = /* @__PURE__ */ component<ModifiersOf<"field-label">>("div.field-label", (children, self) =>
  whenFieldKnown(children, self, (known) => labelText(known, Label)),
);

/** The right column of a horizontal field, which holds fields side by side. Loose children become one. */
export const FieldBody = /* @__PURE__ */ component<ModifiersOf<"field-body">>("div.field-body", (children, self) =>
  whenFieldKnown(children, self, (known) => wrapRuns(known, Field)),
);

/** Swaps the children of a kind for copies that may be changed, and returns the copies. */
function open(children: Child[], kind: Kind): Element[] {
  return children.flatMap((child, index) =>
    matches(child, kind) ? [(children[index] = copyOf(child) as Element)] : [],
  );
}

function openLabels(column: Element): Element[] {
  column.children = labelText(column.children, Label);
  return open(column.children, Label);
}

/** Takes the classes that match off the root, for an inner element. */
function takeClasses(root: Element, pattern: RegExp): string[] {
  const names = ((root.getAttribute("class") ?? "") as string).split(" ").filter((name) => pattern.test(name));
  root.removeClass(...names);
  return names;
}

/** Addons and groups are flex rows, in which a label or an error would be one more item, so they get an inner field. */
function inRow(controls: Child[], root: Element, self: Arrangement): Child[] {
  const classes = takeClasses(root, /^(has-addons|is-grouped)/);
  return classes.length > 0
    ? [el("div.field", { class: classes }, spacing("mb-0"), self.part("row"), controls)]
    : controls;
}

/** The size that lines a horizontal label up with the text in its control. Checkboxes and radios need none. */
function labelSize(labels: Element[], controls: Element[]): string | undefined {
  const sized = [...labels, ...controls];
  const size = ["is-small", "is-medium", "is-large"].find((name) => sized.some((one) => one.hasClass(name)));
  const [first] = controls;
  return size ?? (first && (isChoice(first) || matches(first, ".checkboxes", ".radios")) ? undefined : "is-normal");
}

/** The right column of a horizontal field. Inner fields sit side by side, and the help goes below them all. */
function bodyColumn(controls: Child[], helps: Element[], root: Element, self: Arrangement): Content {
  const rows = inRow(controls, root, self);
  const areAll = (kind: Kind) => rows === controls && rows.every((row) => matches(row, kind));
  const column = (content: Content) => FieldBody(self.part("field-body"), content);
  if (helps.length === 0 && areAll(Field)) return column(rows);
  if (helps.length === 0 && areAll(FieldBody)) return rows;
  const narrow = { class: takeClasses(root, /^is-narrow$/) };
  return column(el("div.field", narrow, areAll(Field) ? FieldBody(rows) : rows, helps));
}

function arrangeField(given: Child[], root: Element, self: Arrangement, id: Id): Content {
  const children = labelText(given, (text) => Label(self.part("label"), text));
  const [labels, helps, columns] = [open(children, Label), open(children, Help), open(children, FieldLabel)];
  const body = children.filter((child) => !matches(child, Label, Help, FieldLabel));
  const found = linkControls(root, [...labels, ...columns.flatMap(openLabels)], helps, body, id);
  const controls = wrapInControls(body, self.part("control"));

  if (root.hasClass("is-horizontal")) {
    const column = () => FieldLabel({ class: labelSize(labels, found) }, self.part("field-label"), labels);
    const [first, ...others] = columns;
    const needsColumn = labels.length > 0 || !controls.some((child) => matches(child, FieldBody));
    return [first?.with(labels) ?? (needsColumn && column()), others, bodyColumn(controls, helps, root, self)];
  }
  const isAlone = labels.length + helps.length + columns.length === 0;
  if (isAlone && matches(root, ".has-addons", ".is-grouped")) root.with(self.part("row"));
  return [columns, labels, isAlone ? controls : inRow(controls, root, self), helps];
}

/**
 * A label, controls and help, tied together by id. Text is the label, and loose controls get their wrappers.
 * @example Field("Email", Icon("envelope"), Input({ type: "email" }), error && Help(is("danger"), error))
 */
export const Field: Factory<HtmlAttributes["div"], ModifiersOf<"field"> | "expanded"> = /* @__PURE__ */ component(
  "div.field",
  {
    parts: ["label", "control", "row", "field-label", "field-body"],
    arrange(children, self) {
      const { id } = self;
      return whenFieldKnown(children, self, (known, root) => arrangeField(known, root, self, id));
    },
  },
);
