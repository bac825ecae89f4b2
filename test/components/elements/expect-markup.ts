import { render } from "bulmakit";
import { expect } from "vitest";

/** Checks the exact markup of a node, and that it is the same when prepared and when rendered again. */
export function expectMarkup(node, html) {
  expect([render(node), render(node.prepare()), render(node)]).toEqual([html, html, html]);
}
