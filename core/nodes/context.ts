import { cannotTake } from "../markup/errors.js";
import type { Context } from "../render/scope.js";
import { writeNested } from "../render/write-content.js";
import { type Content, flattenContent } from "../tree/items.js";
import type { Node } from "../tree/node.js";
import { Wrapper } from "./wrapper.js";

/**
 * Makes a key for a value that reaches any depth without being passed along.
 * @example
 * const User = createContext("guest");
 * provide(User, "admin", p((scope) => scope.get(User)));
 */
export function createContext<T>(fallback: T): Context<T> {
  return { fallback };
}

/** Gives a context a value for all the content inside. */
export function provide<T>(context: Context<T>, value: NoInfer<T>, ...content: Content[]): Node {
  if (!("fallback" in Object(context)))
    throw cannotTake("provide()", context, "Start with a context from createContext().");
  return new Wrapper(flattenContent(content, "provide()"), (out, content, scope, parent) =>
    writeNested(out, content, scope._with(context, value), parent),
  );
}
