import { NodeBase } from "../tree/base.js";
import { type Child, type Content, flattenContent } from "../tree/items.js";

/** Arranges any content. Head entries pass by. */
export function arrangeContent(content: unknown, arrange: (children: Child[]) => Content): Content {
  const children = flattenContent(content, "A component");
  const inHead = (child: Child) => child instanceof NodeBase && child._inHead;
  if (!children.some(inHead)) return arrange(children);
  return [children.filter(inHead), arrange(children.filter((child) => !inHead(child)))] as Content;
}
