import { gather } from "../render/gather.js";
import type { Scope } from "../render/scope.js";
import { writeContent, writeNested } from "../render/write-content.js";
import { deepCopy } from "../tree/deep-copy.js";
import { type Content, flattenContent } from "../tree/items.js";
import type { Node } from "../tree/node.js";
import { Wrapper } from "./wrapper.js";

type Fallback = Exclude<Content, (scope: Scope) => Content> | ((error: unknown, scope: Scope) => Content);

/**
 * Shows the fallback in place of content that fails. A function as the fallback gets the error.
 * A stream holds the content back until all of it is there.
 * @example errorBoundary((error) => (log(error), "Sales are unavailable."), loadSales)
 */
export function errorBoundary(fallback: Fallback, ...content: Content[]): Node {
  const shown = typeof fallback === "function" ? fallback : deepCopy(flattenContent(fallback, "errorBoundary()"));
  return new Wrapper(flattenContent(content, "errorBoundary()"), (out, content, scope, parent) => {
    gather(out, {
      write: (inner) => writeNested(inner, content, scope, parent),
      finish: (out, parts) => out.append(parts),
      recover(out, error) {
        scope._caught();
        writeContent(out, typeof shown === "function" ? shown(error, scope) : shown, scope, parent);
      },
    });
  });
}
