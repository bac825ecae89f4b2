// A story may be a whole page, or a promise, but a decorator or a mounted view makes it a part of something else.
import { AssetsFor, Body, type Child, type Content, copyOf, Head, Html, matches } from "../../core/index.js";
import { isThenable, NodeBase } from "../../core/internal.js";

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === "object" && value !== null && isThenable(value);

/** A document's content, with what it says of its `html`, `head` and `body` in a form that works at any depth. */
function openDocument(child: Child): Content {
  const root = matches(child, "html", "head", "body") ? copyOf(child) : undefined;
  if (!root) return child;
  const children = root.children.splice(0);
  if (root.tag === "head") return Head(children);
  return [(root.tag === "html" ? Html : Body)(root.attributes), AssetsFor(root), children.map(openDocument)];
}

/** A mounted view cannot wait. The page has waited for the promise by then, so the view gets its value. */
function remembering(promise: PromiseLike<unknown>): Content {
  let current: Content;
  const pending = Promise.resolve(promise).then((value) => (current = embeddable(value as Content)));
  // The render that reads it reports the failure.
  pending.catch(() => {});
  current = pending;
  return () => current;
}

/** The same content, fit to stand inside an element or in a mounted view. */
export function embeddable(content: Content): Content {
  if (Array.isArray(content)) return content.map(embeddable);
  if (isPromise(content)) return remembering(content);
  return content instanceof NodeBase ? openDocument(content) : content;
}
