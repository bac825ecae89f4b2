import type { Content, Element, Item } from "../../core/index.js";
import {
  Blueprint,
  cannotTake,
  flatten,
  Fragment as Items,
  memo,
  Node,
  PlainElement,
  tagNamed,
} from "../../core/internal.js";
import { callWithProps, type KitFunction } from "./arguments.js";
import { applyProps, checkChild, itemsOf, type Props } from "./props.js";

/** What stands for a tag that gives no node, so that it has `with`, `clone` and `prepare` too. */
class Group extends Items {
  with(...items: Item[]): this {
    this._items = [...this._items, ...flatten(items, "<>")];
    return this;
  }
}

function groupOf(content: unknown, owner: string): Node {
  checkChild(content, owner);
  return new Group(flatten(content, owner));
}

/** What `<>…</>` stands for. */
export function Fragment({ children }: { children?: Content }): Node {
  return groupOf(children, "<>");
}

/** A tag's name may be data, so it must not be read as a selector. */
const blueprintOfTag = /* @__PURE__ */ memo((name) => Object.assign(new Blueprint("div"), { _tag: tagNamed(name) }));

function build(blueprint: Blueprint, props: Props): Element {
  const element: Element = new PlainElement(blueprint, []);
  applyProps(element, props);
  const { children } = props;
  checkChild(children, element._tag.label);
  // The list may be the app's own, and an element takes over the one that it is given.
  if (element.children.length > 0) element.with(children as Item);
  else if (children !== undefined) element._adopt(Array.isArray(children) ? children.slice() : [children]);
  return element;
}

type Component = ((props: Props) => unknown) & { _blueprint?: Blueprint; selector?: string; _props?: unknown };

function call(component: Component, props: Props, owner: string): unknown {
  if (component._props) return callWithProps(component as KitFunction, props);
  if (component.prototype instanceof Node) return Reflect.construct(component, itemsOf(props, owner));
  if (component.selector !== undefined) return Reflect.apply(component, undefined, itemsOf(props, owner));
  return component(props);
}

/** Builds what a call would. The compiler calls it for each tag. */
export function jsx(tag: unknown, props: Props): Element {
  if (typeof tag === "string") return build(blueprintOfTag(tag), props);
  if (typeof tag !== "function") throw cannotTake("A tag in JSX", tag, "Check that its component is imported.");
  const component = tag as Component;
  if (component._blueprint) return build(component._blueprint, props);
  const owner = `<${component.name}>`;
  const result = call(component, props, owner);
  return (result instanceof Node ? result : groupOf(result, owner)) as Element;
}

const isText = (child: unknown) => typeof child === "string" || typeof child === "number" || typeof child === "bigint";
const showsNothing = (child: unknown) => child === null || child === undefined || typeof child === "boolean";

/** `Page {1}` is one text, and would be two items to a component that makes something of each, such as an option. */
function withJoinedText(children: unknown[]): unknown[] {
  const joined: unknown[] = [];
  let open = -1;
  for (const child of children) {
    if (isText(child) && open >= 0) joined.splice(open, Infinity, `${joined[open] as string}${child}`);
    else {
      if (!showsNothing(child)) open = isText(child) ? joined.length : -1;
      joined.push(child);
    }
  }
  return joined;
}

/** The compiler calls this for a tag with several children. A list that is one child keeps its items apart. */
export function jsxs(tag: unknown, props: Props): Element {
  const { children } = props;
  const needsJoining = typeof tag !== "string" && Array.isArray(children) && children.some(isText);
  return jsx(tag, needsJoining ? { ...props, children: withJoinedText(children) } : props);
}

/** And this for both, while a bundler serves. */
export function jsxDEV(tag: unknown, props: Props, _key?: unknown, hasSeveralChildren?: boolean): Element {
  return (hasSeveralChildren ? jsxs : jsx)(tag, props);
}

/** The compiler calls this in place of `jsx` for a tag that has a `key` after a spread. */
export function createElement(tag: unknown, props: Props | null, ...children: unknown[]): Element {
  // Babel adds the last two while it serves.
  const own = Object.entries(props ?? {}).filter(([name]) => !["key", "__self", "__source"].includes(name));
  if (children.length > 0) own.push(["children", children.length > 1 ? children : children[0]]);
  return (children.length > 1 ? jsxs : jsx)(tag, Object.fromEntries(own));
}
