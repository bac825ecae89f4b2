import { type Content, copyOf, mapChildren, type Scope } from "../../core/index.js";
import { bindLeaf, cannotTake, flattenContent } from "../../core/internal.js";
import { currentPass, KEY, type Position, position } from "./pass.js";

/** Moves content to another position, and leaves it its role in a parent. */
export function at(place: Position, content: unknown, owner: string): Content {
  return flattenContent(content, owner).map((child) => bindLeaf(child, position, place) as Content);
}

/**
 * Names an item of a list, so that its DOM nodes and the state of its live components follow it when the list changes.
 * @example ul(each(todos, (todo) => keyed(todo.id, li(todo.text))))
 */
export function keyed(key: string | number | bigint, ...content: Content[]): Content {
  if (!["string", "number", "bigint"].includes(typeof key))
    throw cannotTake("keyed()", key, "Start with a string or a number.");
  const name = String(key);
  const marked = mapChildren(
    flattenContent(content, "keyed()"),
    (child) => copyOf(child)?.with({ [KEY]: (scope) => scope.get(currentPass) && name }) ?? child,
  );
  return (scope: Scope) => {
    const outer = scope.get(position);
    return at({ ...outer, counts: new Map(), path: `${outer.path}/${JSON.stringify(name)}` }, marked, "keyed()");
  };
}
