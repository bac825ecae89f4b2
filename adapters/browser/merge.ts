import { elementsIn } from "./counterparts.js";
import { BOUND } from "./pass.js";

/** What the last render said of an element, which is not what the visitor or a script has made of it since. */
interface Rendered {
  /** Its content. */
  html: string;
  attributes: Map<string, string>;
}

const rendered = /* @__PURE__ */ new WeakMap<Element, Rendered>();
const leftAlone = /* @__PURE__ */ new WeakMap<Element, Set<string>>();

/** The attributes that hold a control's first state, and the property that holds its present one. */
const STATE = ["value", "checked", "selected"] as const;

function isControl(element: Element): element is HTMLInputElement {
  return element.matches("input, textarea, option");
}

function attributesOf(element: Element): Map<string, string> {
  const attributes = new Map([...element.attributes].map(({ name, value }) => [name, value]));
  return element instanceof HTMLTextAreaElement ? attributes.set("value", element.defaultValue) : attributes;
}

/** Notes what a node that was just added, and all inside it, were rendered as. */
export function noteAdded(node: Node): void {
  if (!(node instanceof Element) || rendered.has(node)) return;
  rendered.set(node, { html: node.innerHTML, attributes: attributesOf(node) });
  for (const child of elementsIn(node)) noteAdded(child);
}

/** Whether a patch is to leave this attribute as it is in the page. */
export function isLeftAlone(element: Element, name: string): boolean {
  // `prepareMerge` has dealt with a control's state.
  return (
    (isControl(element) && (STATE as readonly string[]).includes(name)) || leftAlone.get(element)?.has(name) === true
  );
}

/**
 * Limits a patch to what the view changed since its last render, so that an open dialog, a chosen tab and typed text
 * survive. Returns false if there is nothing left for the patch to do.
 */
export function prepareMerge(element: Element, next: Element): boolean {
  const last = rendered.get(element);
  const html = next.innerHTML;
  const now = attributesOf(next);
  if (
    last?.html === html &&
    last.attributes.size === now.size &&
    [...now].every(([name, value]) => last.attributes.get(name) === value)
  )
    return false;
  const before = last?.attributes ?? attributesOf(element);
  rendered.set(element, { html, attributes: now });

  // Markup from the server has no last render, and is patched in full, except that a visitor may have opened it.
  const names = last ? [...element.getAttributeNames(), ...now.keys()] : [];
  const unchanged = last ? names.filter((name) => name !== "id" && before.get(name) === now.get(name)) : ["open"];
  const [oldClasses = [], newClasses = []] = [before, now].map((attributes) => attributes.get("class")?.split(" "));
  // With another first class it is another component, which must not inherit this one's state.
  const isSame = oldClasses.length === 0 || newClasses.length === 0 || oldClasses[0] === newClasses[0];
  leftAlone.set(element, new Set(isSame ? unchanged : []));
  if (isSame && last && before.get("class") !== now.get("class") && element.hasAttribute("class")) {
    next.classList.add(...[...element.classList].filter((name) => !oldClasses.includes(name)));
    next.classList.remove(...oldClasses.filter((name) => !element.classList.contains(name)));
  }
  if (isControl(element)) updateState(element, next, before, now);
  if (last?.html !== html || !isSame) return true;

  // Idiomorph cannot patch the attributes alone, and what a script drew inside has to stay.
  for (const name of new Set(names)) {
    const attribute = next.getAttributeNode(name);
    if (isLeftAlone(element, name) || element.getAttribute(name) === attribute?.value) continue;
    if (attribute) element.setAttributeNode(attribute.cloneNode() as Attr);
    else element.removeAttribute(name);
  }
  return false;
}

/** What a control's own script added to it, such as the tags that were entered, is the visitor's. */
export function mayRemove(node: Node): boolean {
  const parent = node.parentElement;
  return !(
    node instanceof Element &&
    !rendered.has(node) &&
    elementsIn(parent ?? undefined).some((sibling) => sibling.hasAttribute("data-bk-control")) &&
    rendered.has(parent as Element)
  );
}

function updateState(
  control: HTMLInputElement,
  next: Element,
  before: Map<string, string>,
  now: Map<string, string>,
): void {
  // A control that now has another name is another control, and must not keep what was typed into this one.
  const isOther = before.get("name") !== now.get("name");
  for (const name of STATE) {
    const value = now.get(name);
    if (value === before.get(name) && !isOther) continue;
    // A bound control is written to by its binding, which knows when to leave the text alone.
    if (name === "value" && next.hasAttribute(BOUND) && !isOther && !control.matches("[type=radio], [type=checkbox]"))
      continue;
    if (value === undefined) control.removeAttribute(name);
    else if (!(control instanceof HTMLTextAreaElement)) control.setAttribute(name, value);
    const holdsText = !control.matches("option, [type=radio], [type=checkbox]");
    if (name !== "value" ? name in control : holdsText)
      Object.assign(control, { [name]: name === "value" ? (value ?? "") : value !== undefined });
  }
}
