import { Idiomorph } from "idiomorph";
import { counterparts, NAMED } from "./counterparts.js";
import { isLeftAlone, mayRemove, noteAdded, prepareMerge } from "./merge.js";
import { withCssEscape } from "./missing-globals.js";
import { KEY } from "./pass.js";

/** Generated ids start with this. They count up in page order, so they say nothing about which element is which. */
export const GENERATED = "bk-live";

const pins = /* @__PURE__ */ new WeakMap<Element, string>();
let pinCount = 0;

function setId(element: Element, id: string | null): void {
  if (id === null) element.removeAttribute("id");
  else element.setAttribute("id", id);
}

/**
 * Idiomorph keeps the elements that have the same id on both sides. So each element with state to lose shares one
 * with its counterpart while it runs. Returns a function that puts the real ids back.
 */
function pin(target: Element, next: ParentNode, others: Element[]): () => void {
  const find = counterparts(target, next);
  const stateful = new Set([...target.querySelectorAll(`[${KEY}], ${NAMED}, [id^=${GENERATED}], details`), ...others]);
  const pairs = [...stateful]
    .filter((element) => (element.getAttribute("id") ?? GENERATED).startsWith(GENERATED))
    .map((element) => [element, find(element)] as const);
  const ids = pairs.map(([element, counterpart]) => {
    const id = (counterpart ?? element).getAttribute("id");
    if (!pins.has(element)) pins.set(element, `bk-pin-${++pinCount}`);
    for (const side of [element, counterpart]) side?.setAttribute("id", pins.get(element) as string);
    return [element, id] as const;
  });
  return () => ids.forEach(([element, id]) => setId(element, id));
}

/** The server's generated ids are not the view's, and an element with another id would be replaced. */
function forgetIds(target: Element, next: ParentNode): void {
  const kept = new Set([...next.querySelectorAll("[id]")].map((element) => element.getAttribute("id")));
  for (const element of target.querySelectorAll("[id]"))
    if (!kept.has(element.getAttribute("id"))) setId(element, null);
}

/** Changes what is in `target` into `next`. `scrolled` holds the elements that have been scrolled. */
export function patch(target: Element, next: DocumentFragment, first: boolean, scrolled: Set<Element>): void {
  const isInside = (element: Element | null): element is HTMLElement => element !== target && target.contains(element);
  for (const element of scrolled) if (!isInside(element)) scrolled.delete(element);
  const offsets = [...scrolled].map((element) => [element, element.scrollLeft, element.scrollTop] as const);
  const focused = document.activeElement;

  if (first) forgetIds(target, next);
  const unpin = first ? undefined : pin(target, next, [...scrolled, focused].filter(isInside));
  withCssEscape(() =>
    Idiomorph.morph(target, next, {
      morphStyle: "innerHTML",
      callbacks: {
        beforeNodeMorphed: (node, other) => !(node instanceof Element) || prepareMerge(node, other as Element),
        beforeAttributeUpdated: (name, element) => !isLeftAlone(element, name),
        beforeNodeRemoved: mayRemove,
        afterNodeAdded: noteAdded,
      },
    }),
  );
  unpin?.();

  // Moving an element can cost it its focus and its scroll position.
  if (isInside(focused) && document.activeElement === document.body) focused.focus({ preventScroll: true });
  for (const [element, left, top] of offsets) {
    if (element.scrollLeft !== left || element.scrollTop !== top) element.scrollTo({ left, top, behavior: "instant" });
  }
}
