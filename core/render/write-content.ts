import { needsTrust } from "../markup/errors.js";
import { escapeText, escapeXml } from "../markup/escape.js";
import { MAX_HOPS, tooDeep } from "../markup/limits.js";
import type { Tag } from "../markup/tag-name.js";
import type { NodeBase } from "../tree/base.js";
import { type Child, flattenContent, isThenable } from "../tree/items.js";
import { CODE, type Output, XML } from "./output.js";
import type { Scope } from "./scope.js";

/** A bit mask, so one less than a power of two: the output is compacted after every 256 items. */
const LONG_LIST = 255;

export function writeText(out: Output, text: string, parent: Tag): void {
  if (out.place === 0) out.add(escapeText(text));
  else if (out.place & CODE && text !== "") throw needsTrust(parent.label);
  else out.add(out.place & XML ? escapeXml(text) : escapeText(text));
}

export function writeChildren(out: Output, children: readonly Child[], scope: Scope, parent: Tag): void {
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if (typeof child === "string") writeText(out, child, parent);
    // Children were checked when they were received, so a method is proof enough, and it is cheaper than `instanceof`.
    else if (typeof (child as NodeBase | undefined)?._write === "function")
      (child as NodeBase)._write(out, scope, parent);
    else writeUnknown(out, child, scope, parent);
    if ((index & LONG_LIST) === LONG_LIST) out.compact();
  }
}

/** Writes what a function, a promise or an iterator gave. */
export function writeContent(out: Output, content: unknown, scope: Scope, parent: Tag): void {
  if (typeof content === "string") writeText(out, content, parent);
  else if (typeof content === "number") writeText(out, `${content}`, parent);
  else writeNested(out, flattenContent(content, parent.label), scope, parent);
}

/** Writes children that lie a level deeper without being in another element. */
export function writeNested(out: Output, children: readonly Child[], scope: Scope, parent: Tag): void {
  if (++out.hops > MAX_HOPS) throw tooDeep(`Content in ${parent.label}`);
  writeChildren(out, children, scope, parent);
  out.hops--;
}

function writeUnknown(out: Output, child: unknown, scope: Scope, parent: Tag): void {
  if (typeof child === "function") {
    out.withScope(scope, (out, scope) => writeContent(out, child(scope), scope, parent));
  } else if (typeof child === "object" && child && (isThenable(child) || Symbol.asyncIterator in child)) {
    writeAsync(out, child as PromiseLike<unknown> | AsyncIterable<unknown>, scope, parent);
  } else {
    // Only an edit of `children` by hand puts anything else here.
    writeContent(out, child, scope, parent);
  }
}

function writeAsync(out: Output, source: PromiseLike<unknown> | AsyncIterable<unknown>, scope: Scope, parent: Tag) {
  const found = `${parent.label} holds ${isThenable(source) ? "a promise" : "an async iterable"}`;
  if (out.preparing) throw new TypeError(`${found}, which cannot be prepared. Await it, or return it from a function.`);
  if (out.job) return out.job.write(out, source, scope, parent);
  // Thrown when printing, so that no error boundary hides the mistake.
  out.defer({
    print() {
      throw new TypeError(`${found}, which render() cannot wait for. Use renderAsync() or renderStream().`);
    },
  });
}
