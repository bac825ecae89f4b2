import { prepare, render } from "bulmakit";
import { expect } from "vitest";
import { findAll, read } from "../../support/dom.js";

/** Renders a node, and checks that preparing it, or rendering it again, makes no difference. */
export function html(node) {
  const first = render(node);
  expect(render(prepare(node))).toBe(first);
  expect(render(node)).toBe(first);
  return first;
}

/** The attributes of each element with the tag or class. */
export function attributesOf(node, name) {
  return findAll(html(node), name).map(({ attributes }) => attributes);
}

/** The nesting of a node's classes (or tags), as in `field(label control(input))`. */
export function outline(node) {
  const list = (nodes) =>
    nodes
      .filter(({ tag }) => tag && tag !== "i" && tag !== "svg")
      .map(one)
      .join(" ");
  const one = ({ tag, attributes, children }) =>
    (attributes.class?.replaceAll(" ", ".") ?? tag) + (list(children) && `(${list(children)})`);
  return list(read(html(node)));
}
