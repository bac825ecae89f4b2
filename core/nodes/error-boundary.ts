import { gather } from "../render/gather.js";
import type { Scope } from "../render/scope.js";
import { writeContent, writeNested } from "../render/write-content.js";
import { deepCopy } from "../tree/deep-copy.js";
import { type Child, type Content, flattenContent } from "../tree/items.js";
import type { Node } from "../tree/node.js";
import { arrangeContent } from "./arrange-content.js";
import { Wrapper } from "./wrapper.js";

type Fallback = Exclude<Content, (scope: Scope) => Content> | ((error: unknown, scope: Scope) => Content);

class Boundary extends Wrapper {
  constructor(
    private readonly fallback: (error: unknown, scope: Scope) => Content,
    content: Content,
  ) {
    super(flattenContent(content, "errorBoundary()"), (out, content, scope, parent) => {
      gather(out, {
        write: (inner) => writeNested(inner, content, scope, parent),
        finish: (out, parts) => out.append(parts),
        recover(out, error) {
          scope._caught();
          writeContent(out, fallback(error, scope), scope, parent);
        },
      });
    });
  }

  override _arranged(arrange: (children: Child[]) => Content): Node {
    return new Boundary(
      (error, scope) => arrangeContent(this.fallback(error, scope), arrange),
      arrangeContent(this.content, arrange),
    );
  }
}

/**
 * Shows the fallback in place of content that fails. A function as the fallback gets the error.
 * A stream holds the content back until all of it is there.
 * @example errorBoundary((error) => (log(error), "Sales are unavailable."), loadSales)
 */
export function errorBoundary(fallback: Fallback, ...content: Content[]): Node {
  if (typeof fallback === "function") return new Boundary(fallback, content);
  const shown = deepCopy(flattenContent(fallback, "errorBoundary()"));
  return new Boundary(() => shown, content);
}
