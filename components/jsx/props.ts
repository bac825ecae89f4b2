// Gives an element the props of its tag, and checks that children are content and that props are not.
import type { Element, Item } from "../../core/index.js";
import { cannotTake, flatten, isPlain, Modifier, NodeBase, setAttribute } from "../../core/internal.js";
import { has, is } from "../modifiers/modifiers.js";

export type Props = Record<string, unknown>;

const fromHtml = (name: string) => `Attributes have their names from HTML: "${name}".`;

/** What people bring along from React. A browser would ignore it without a word. */
const ADVICE = /* @__PURE__ */ new Map([
  ["className", fromHtml("class")],
  ["htmlFor", fromHtml("for")],
  ["defaultValue", fromHtml("value")],
  ["defaultChecked", fromHtml("checked")],
  ["strokeWidth", fromHtml("stroke-width")],
  ["strokeLinecap", fromHtml("stroke-linecap")],
  ["strokeLinejoin", fromHtml("stroke-linejoin")],
  ["fillRule", fromHtml("fill-rule")],
  ["clipRule", fromHtml("clip-rule")],
  ["dangerouslySetInnerHTML", "Put raw(html) between the tags."],
]);

/** A call takes a plain object as attributes. Between tags it is data that was meant to be shown. */
export function checkChild(child: unknown, owner: string): void {
  if (typeof child !== "object" || child === null || child instanceof NodeBase) return;
  if (Array.isArray(child) || child instanceof Set) for (const inner of child) checkChild(inner, owner);
  else if (isPlain(child)) throw cannotTake(owner, child, "Turn data into a string, and give attributes as props.");
}

function modifiersIn(value: unknown, owner: string): Item {
  const leaves = flatten(value, owner);
  const isModifier = (leaf: unknown) =>
    leaf instanceof Modifier || isPlain(leaf) || (leaf instanceof NodeBase && leaf.applyTo !== undefined);
  if (leaves.every(isModifier)) return leaves;
  throw new TypeError(`"with" on ${owner} takes modifiers. Put content between the tags.`);
}

/** The item for a prop that is no attribute. It is `undefined` for one that is, and `null` for one that does nothing. */
function specialItem(name: string, value: unknown, owner: string): Item {
  switch (name) {
    case "children":
    case "key":
      return null;
    case "is":
      return Array.isArray(value) ? is(...(value as never[])) : is(value as never);
    case "has":
      return Array.isArray(value) ? has(...(value as never[])) : has(value as never);
    case "with":
      return modifiersIn(value, owner);
    default:
      if (ADVICE.has(name)) throw new TypeError(`${owner} has no "${name}". ${ADVICE.get(name)}`);
      if (typeof value !== "function" || !/^on[A-Z]/.test(name)) return undefined;
      throw new TypeError(
        `"${name}" on ${owner} cannot take a handler. In a browser, use with={on("${name.slice(2).toLowerCase()}", …)}.`,
      );
  }
}

/** Applies props in their order. This saves the object that `itemsOf` makes for each attribute. */
export function applyProps(element: Element, props: Props): void {
  for (const name in props) {
    if (name === "children" || !Object.prototype.hasOwnProperty.call(props, name)) continue;
    const item = specialItem(name, props[name], element._tag.label);
    if (item === undefined) setAttribute(element, name, props[name]);
    else if (item instanceof Modifier) item.applyTo(element);
    else element.with(item);
  }
}

/** The items that a call would be given for these props, and then the children. */
export function itemsOf(props: Props, owner: string): unknown[] {
  checkChild(props.children, owner);
  const items = Object.entries(props).map(([name, value]) => {
    const item = value === undefined ? null : specialItem(name, value, owner);
    return item === undefined ? { [name]: value } : item;
  });
  return [...items, props.children].filter((item) => item !== null && item !== undefined);
}
