import { withComputedAttributes } from "../../core/attributes/computed.js";
import {
  type Arrangement,
  arrangeLater,
  type Child,
  type Content,
  copyOf,
  type Element,
  elementOf,
  isDeferred,
  type Item,
  matches,
} from "../../core/index.js";
import { MAX_DEPTH, tooDeep } from "../../core/tree/errors.js";

type Then = (children: Child[]) => Content;

function isComputedHelp(element: Element): boolean {
  return (
    element.hasClass("help") && (!!element._classes.pending || typeof element.getAttribute("hidden") === "function")
  );
}

/** A field reads the content of its own wrappers, and whether an error has any. */
function isReadByField(element: Element): boolean {
  return matches(element, ".control", ".field", ".field-label", ".field-body", ".help.is-danger");
}

/** Waits for the first child that is known only at render time, if there is one, and puts what it gives in its place. */
function waitForNext(children: Child[], then: Then, depth = 0): Content {
  if (depth > MAX_DEPTH) throw tooDeep("A field");
  for (const [index, child] of children.entries()) {
    const replace: Then = (known) => then(children.toSpliced(index, 1, ...known));
    // An async iterable gives its content piece by piece, so it stays loose.
    if (isDeferred(child) && !(Symbol.asyncIterator in Object(child))) return arrangeLater(child, replace);

    const element = elementOf(child);
    if (!element) continue;
    const open = () => copyOf(child) as Element;
    if (isComputedHelp(element)) return (scope) => replace([withComputedAttributes(open(), scope)]);
    const refill: Then = (children) => replace([Object.assign(open(), { children })]);
    const inner = isReadByField(element) && waitForNext(open().children, refill, depth + 1);
    if (inner) return inner;
  }
  return undefined;
}

/**
 * Arranges the children together, once the functions, template holes and promises among them have given their content.
 * One of those may be the input or the error, on which the attributes of its siblings depend.
 */
export function arrangeSettled(
  children: Child[],
  self: Arrangement,
  arrange: (children: Child[], root: Element) => Item,
): Item {
  const finish: Then = (known) => {
    const root = copyOf(self.root) as Element;
    return root.with(arrange(known, root));
  };
  const resume: Then = (known) => waitForNext(known, resume) ?? finish(known);
  const later = waitForNext(children, resume);
  if (!later) return arrange(children, self.root);
  self.wrap(() => later);
  return undefined;
}
