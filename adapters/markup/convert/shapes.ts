import { memo } from "../../../core/internal.js";
import { allItems, valueOf } from "./attribute-items.js";
import type { Entry } from "./catalog.js";
import { call, type Expression, isCall } from "./expression.js";
import { ICON_NAMES } from "../../../icons/known-icons.generated.js";
import { isWritable } from "./plain-tags.js";
import { fits, isSource, type Source, type SourceNode } from "./source-tree.js";

/** What a component is given, before it is written as code. */
export interface Shape {
  /** The data that comes first. */
  lead: Expression[];
  classes: string[];
  /** The element whose attributes it takes, and those attributes. */
  owner: Source;
  attributes: Map<string, string | null>;
  parts: Expression[];
  children: SourceNode[];
  /** Whether the data decides the tag. */
  hasTag?: boolean;
}

/** What a shape can ask of the conversion. */
export interface Surroundings {
  /** The code that was chosen for an element further down. */
  codeOf(source: Source): Expression;
  /** Whether icons may be given by name, which adds the kit's Font Awesome to the page. */
  namesIcons: boolean;
}

type Reshape = (shape: Shape, source: Source, around: Surroundings) => Shape | undefined;

const iconsIn = /* @__PURE__ */ memo((style) => new Set(ICON_NAMES[style]?.split(" ")));

function partFor(name: string, source: Source, classes: string[], attributes: Shape["attributes"]): Expression[] {
  const items = allItems(source, classes, attributes, { modifiers: "*", attributes: "html" });
  return items.length > 0 ? [call("part", name, items)] : [];
}

/** The shape of a component that passes its attributes on to an inner element, which has the part `name`. */
function passedOn(shape: Shape, inner: Source, name: string, given: string[], rootName = "root"): Shape {
  const classes = inner.classes.filter((name) => !given.includes(`.${name}`));
  const attributes = new Map<string, string | null>(inner.attributes);
  // The component keeps `hidden` for its root.
  const own = new Map([...attributes].filter(([key]) => key === "hidden"));
  for (const key of [...given, "hidden"]) attributes.delete(key);
  const parts = [...partFor(name, inner, classes, own), ...partFor(rootName, shape.owner, [], shape.attributes)];
  return { ...shape, owner: inner, attributes, parts };
}

function innerOf(node: SourceNode | undefined, selector: string): Source | undefined {
  return isSource(node) && fits(node, selector) && isWritable(node) ? node : undefined;
}

function glyph(source: Source, around: Surroundings): Expression {
  const { tag, attributes, classes, children } = source;
  const names = classes.map((name) => (name.startsWith("fa-") ? name.slice(3) : ""));
  const style = names.find((name) => Object.hasOwn(ICON_NAMES, name));
  const name = names.find((name) => name !== style) ?? "";
  const isBare = tag === "i" && attributes.size === 1 && classes.length === 2 && children.length === 0;
  if (!around.namesIcons || !isBare || !style || !iconsIn(style).has(name)) return around.codeOf(source);
  const isUsual = style === (iconsIn("solid").has(name) ? "solid" : "brands");
  return isUsual ? name : call("fa", name, { entries: [["style", style]] });
}

const icon: Reshape = (shape, { children: [first, ...children] }, around) =>
  isSource(first) && isWritable(first) ? { ...shape, lead: [glyph(first, around)], children } : undefined;

const heading: Reshape = (shape, { tag }) => {
  const level = /^h[1-6]$/.test(tag) ? Number(tag[1]) : null;
  const sizes = shape.classes.filter((name) => /^is-[1-7]$/.test(name));
  if (level === null || sizes.length !== 1) return { ...shape, lead: [null] };
  return { ...shape, lead: [level], hasTag: true, classes: shape.classes.filter((name) => name !== `is-${level}`) };
};

const image: Reshape = (shape, { children: [first, ...children] }, around) => {
  const picture = innerOf(first, "img");
  const src = picture?.attributes.get("src");
  if (!picture || src === undefined) return framed(shape, shape.owner, around);
  const passed = passedOn(shape, picture, "img", ["src", ".is-rounded"], "figure");
  if (!picture.attributes.has("alt")) passed.attributes.set("alt", null);
  const classes = [...shape.classes, ...picture.classes.filter((name) => name === "is-rounded")];
  return { ...passed, classes, lead: [valueOf(picture, "src", src)], children };
};

const framed: Reshape = (shape, { children: [first, ...children] }, around) =>
  isSource(first) && isWritable(first) ? { ...shape, lead: [around.codeOf(first)], children } : undefined;

const progress: Reshape = (shape) => {
  const attributes = new Map(shape.attributes);
  const lead = ["value", "max"].map((name) => {
    const text = attributes.get(name);
    if (text === undefined && name === "max") attributes.set(name, null);
    if (!text || !/^\d/.test(text) || `${Number(text)}` !== text) return null;
    attributes.delete(name);
    return Number(text);
  });
  return { ...shape, lead, attributes };
};

const choice: Reshape = (shape, { children: [first, text, ...rest] }) => {
  const input = innerOf(first, "input");
  if (!input || (text !== undefined && (typeof text !== "string" || !text.startsWith(" ")))) return undefined;
  const attributes = new Map(shape.attributes);
  if (input.attributes.has("disabled")) {
    if (attributes.get("disabled") === "") attributes.delete("disabled");
    else attributes.set("disabled", attributes.get("disabled") ?? null);
  }
  const children = text && text !== " " ? [text.slice(1), ...rest] : rest;
  return { ...passedOn({ ...shape, attributes }, input, "input", ["type"]), children };
};

const select: Reshape = (shape, { children }) => {
  const inner = children.length === 1 ? innerOf(children[0], "select") : undefined;
  if (!inner) return undefined;
  const states = inner.classes.filter((name) => /^is-(hovered|focused|active)$/.test(name));
  const passed = passedOn(
    shape,
    inner,
    "select",
    states.map((name) => `.${name}`),
  );
  return { ...passed, classes: [...shape.classes, ...states], children: inner.children };
};

const file: Reshape = (shape, { children }) => {
  const label = children.length === 1 ? innerOf(children[0], "label.file-label") : undefined;
  const input = innerOf(label?.children[0], "input.file-input");
  if (!label || !input) return undefined;
  const passed = passedOn(shape, input, "input", ["type", ".file-input"]);
  const classes = label.classes.filter((name) => name !== "file-label");
  const parts = [...passed.parts, ...partFor("label", label, classes, label.attributes)];
  return { ...passed, parts, children: label.children.slice(1) };
};

const fileCta: Reshape = (shape, { children: [first, ...children] }, around) => {
  const frame = innerOf(first, "span.file-icon");
  const inner = frame?.children.length === 1 ? innerOf(frame.children[0], "") : undefined;
  if (!frame || !inner) return shape;
  const classes = frame.classes.filter((name) => name !== "file-icon");
  const items = allItems(frame, classes, frame.attributes, { modifiers: "icon", attributes: "html span" });
  return { ...shape, parts: [call("Icon", glyph(inner, around), items)], children };
};

/** On its own a `ModalCard` is a whole dialog, so it was given `asIs()`, which it does not need in a `Modal`. */
const modal: Reshape = (shape, { children }, around) => {
  const index = children.findIndex((child) => fits(child, ".modal-card"));
  const card = index < 0 ? undefined : around.codeOf(children[index] as Source);
  if (!isCall(card) || card.name !== "ModalCard") return shape;
  const items = card.items.filter((item) => !isCall(item) || item.name !== "asIs");
  return { ...shape, parts: [{ ...card, items }], children: children.toSpliced(index, 1) };
};

const lines: Reshape = (shape, { children }) => {
  const isLine = (child: SourceNode) =>
    isSource(child) && child.tag === "div" && child.attributes.size + child.children.length === 0;
  return children.every(isLine) ? { ...shape, lead: [children.length], children: [] } : { ...shape, lead: [0] };
};

const keep: Reshape = (shape) => shape;

/** For each component with data or parts: its shape when it arranges, and with `asIs()`. */
const SHAPES: Record<string, [arranged: Reshape, asIs: Reshape]> = {
  title: [heading, heading],
  subtitle: [heading, heading],
  icon: [icon, icon],
  image: [image, framed],
  progress: [progress, () => undefined],
  checkbox: [choice, keep],
  radio: [choice, keep],
  select: [select, keep],
  file: [file, keep],
  "file-cta": [fileCta, keep],
  modal: [modal, keep],
  "skeleton-lines": [lines, lines],
};

/** What to give a component for an element, or `undefined` if the element is not of its form. */
export function shapeOf(entry: Entry, source: Source, around: Surroundings, asIs: boolean): Shape | undefined {
  const shape: Shape = {
    lead: [],
    classes: source.classes.filter((name) => name !== entry.role),
    owner: source,
    attributes: new Map(source.attributes),
    parts: [],
    children: source.children,
  };
  return (SHAPES[entry.role]?.[asIs ? 1 : 0] ?? keep)(shape, source, around);
}
