import { Id } from "../attributes/id.js";
import { type Content, flattenContent } from "../tree/items.js";
import type { Node } from "../tree/node.js";
import { Wrapper } from "./wrapper.js";

/**
 * Builds content around a generated id. Each time the content appears in a page, the id is a new one.
 * @example withId((id) => [label({ for: id }, "Name"), input({ id })])
 */
export function withId(build: (id: Id) => Content): Node {
  const id = new Id();
  return new Wrapper(flattenContent(build(id), "withId()"), id._around());
}
