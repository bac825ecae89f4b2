import { valueIndex } from "../attributes/attribute-list.js";
import { resolve } from "../attributes/value.js";
import { type AttributeName, attributeNamed } from "../markup/attribute-name.js";
import type { Tag } from "../markup/tag-name.js";
import { NodeBase } from "../tree/base.js";
import type { Element } from "../tree/element.js";
import type { Content } from "../tree/items.js";
import { chooseIn, markOption } from "./choose-option.js";
import { CHOICE, CODE, FOREIGN, type Output, TEXT, XML } from "./output.js";
import type { Piece } from "./printer.js";
import type { Scope } from "./scope.js";
import { writeAttribute, writeStartTag } from "./write-attributes.js";
import { writeChildren } from "./write-content.js";

const KEEP_LINE_BREAK: Piece = {
  print(printer) {
    printer.edge = "pre";
  },
};

const SEAL: Piece = { isSeal: true, print: (printer) => printer.held.push([]) };
const UNSEAL: Piece = { isSeal: true, print: (printer) => printer.add(printer.held.pop() ?? []) };

/** Writes any element in any place. `inside` holds pieces for just after the start tag and just before the end tag. */
export function writeSpecial(out: Output, element: Element, scope: Scope, parent: Tag, inside?: [Piece, Piece]): void {
  const { place } = out;
  const { local } = element._tag;
  if (place & (TEXT | CODE))
    return refuse(out, scope, `${parent.label} holds only text, and not ${element._tag.label}.`);

  if (local === "option" && place & CHOICE) {
    out.withScope(scope, (out, scope) => writeTags(out, markOption(out, element, scope), scope, place, inside));
    return;
  }
  let inner = placeInside(local, place);
  const value = local === "select" || local === "textarea" ? element.getAttribute("value") : undefined;
  if (value === undefined) return writeTags(out, element, scope, inner, inside);

  const copy = element._open().with({ value: null });
  if (local === "textarea") {
    const content = (given: unknown) => ((given ?? false) === false ? element.children : (given as Content));
    copy.children = [];
    copy.with(typeof value === "function" ? (scope) => content(resolve(value, scope)) : content(value));
  } else {
    copy.children = [chooseIn(value, element.children)];
    inner |= CHOICE;
  }
  writeTags(out, copy, scope, inner, inside);
}

/** What HTML forbids may be meant for XML or SVG, so when preparing, the error waits for a render in this place. */
function refuse(out: Output, scope: Scope, message: string): void {
  out.withScope(scope, () => {
    throw new TypeError(message);
  });
}

function placeInside(local: string, place: number): number {
  if (local === "script" || local === "style") return place | CODE;
  if (place & XML) return place;
  if (place & FOREIGN) return /^(foreignobject|desc|title|m[inos]|mtext)$/.test(local) ? place & ~FOREIGN : place;
  if (local === "svg" || local === "math") return place | FOREIGN;
  return local === "title" || local === "textarea" ? place | TEXT : place;
}

function writeTags(out: Output, element: Element, scope: Scope, inner: number, inside?: [Piece, Piece]): void {
  const { place } = out;
  const { _tag: tag, children } = element;
  writeStartTag(out, element, scope, false);
  if (takesNonce(element)) writeAttribute(out, attributeNamed("nonce") as AttributeName, nonceOf, tag, scope);

  const isEmpty = place & XML ? children.length === 0 : tag.isVoid;
  out.add(isEmpty && place & (XML | FOREIGN) ? "/>" : ">");
  if (isEmpty && children.some((child) => child !== "" && !(child instanceof NodeBase && child._inHead))) {
    refuse(out, scope, `${tag.label} cannot have content. Use an attribute, or put the content beside it.`);
  }
  if (inside && !isEmpty) out.defer(inside[0]);
  if (!(place & XML) && /^(pre|textarea|listing)$/.test(tag.local)) out.defer(KEEP_LINE_BREAK);
  out.place = inner;
  const start = out.parts.length;
  writeChildren(out, children, scope, tag);
  out.place = place;
  if (isEmpty) return;
  if (inside) out.defer(inside[1]);
  out.put(tag.end);
  // Most such elements hold only text, and stay one string.
  if (tag.isSealed && out.parts.length > start) {
    out.parts.splice(start, 0, SEAL);
    out.defer(UNSEAL);
  }
}

function nonceOf(scope: Scope): string | undefined {
  return scope.nonce;
}

function takesNonce(element: Element): boolean {
  const { local } = element._tag;
  const rel = local === "link" && element.getAttribute("rel");
  const loads = local === "script" || local === "style" || (typeof rel === "string" && /stylesheet|preload/i.test(rel));
  return loads && valueIndex(element._attributes, "nonce") < 0;
}
