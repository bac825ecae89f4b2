import { BOUND, KEY } from "./pass.js";

/** What tells an element from its siblings, short of its place among those like it. */
function signature(element: Element): string {
  return `${element.localName} ${element.getAttribute(KEY) ?? `.${element.classList[0]}`}`;
}

/** Names elements within a list, by a name of their own and a count of those before them with that name. */
function numbered(elements: Iterable<Element>, nameOf: (element: Element) => string): Map<Element, string> {
  const counts = new Map<string, number>();
  const names = new Map<Element, string>();
  for (const element of elements) {
    const name = nameOf(element);
    counts.set(name, (counts.get(name) ?? 0) + 1);
    names.set(element, `${counts.get(name)} ${name}`);
  }
  return names;
}

/** The controls that are known by a name: their own, or that of the property that they are bound to. */
export const NAMED = `[name], [${BOUND}]`;

function controlName(control: Element): string {
  const value = control.matches("[type=radio], [type=checkbox]") ? control.getAttribute("value") : "";
  return `${control.localName} ${control.getAttribute("name") ?? control.getAttribute(BOUND)} ${value}`;
}

/** Not `children`, which a form's field of that name would hide. */
export function elementsIn(parent: ParentNode | undefined): Element[] {
  return [...(parent?.childNodes ?? [])].filter((node) => node instanceof Element);
}

/**
 * Returns a function that finds what an element in the page has become in a new render. A named control is found by
 * its name within its list item, so a field that appears above it does not take its place. Others, by their path.
 */
export function counterparts(page: Element, next: ParentNode): (element: Element) => Element | undefined {
  const byName = new Map<Element, Element | undefined>();
  const byPath = new Map<Element, Element | undefined>();

  function pair(
    pairs: typeof byName,
    before: Iterable<Element>,
    after: Iterable<Element>,
    nameOf: typeof signature,
  ): void {
    const named = new Map([...numbered(after, nameOf)].map(([element, name]) => [name, element]));
    for (const [element, name] of numbered(before, nameOf)) pairs.set(element, named.get(name));
  }

  /** An element whose first class changed is left over on both sides, and is then paired by its tag alone. */
  function pairChildren(before: Element[], after: Element[]): void {
    pair(byPath, before, after, signature);
    const taken = new Set(before.map((element) => byPath.get(element)));
    const lost = before.filter((element) => !byPath.get(element));
    const spare = after.filter((element) => !taken.has(element));
    pair(byPath, lost, spare, (element) => `${element.localName} ${element.getAttribute(KEY)}`);
  }

  function parentFor(parent: Element): ParentNode | undefined {
    return parent === page ? next : find(parent);
  }

  function find(element: Element): Element | undefined {
    const parent = element.parentElement as Element;
    const isControl = element.matches(NAMED) && !element.hasAttribute(KEY);
    const pairs = isControl ? byName : byPath;
    if (pairs.has(element)) return pairs.get(element);
    if (isControl) {
      const item = parent.closest(`[${KEY}]`);
      const within = item && page.contains(item) ? item : page;
      pair(pairs, ownControls(within), ownControls(parentFor(within)), controlName);
    } else pairChildren(elementsIn(parent), elementsIn(parentFor(parent)));
    return pairs.get(element);
  }

  function ownControls(root: ParentNode | undefined): Element[] {
    return [...(root?.querySelectorAll(NAMED) ?? [])].filter((control) => {
      const item = control.closest(`[${KEY}]`);
      return !item || item === root || !root?.contains(item);
    });
  }

  return find;
}
