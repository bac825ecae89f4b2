import { adopt } from "./adopt.client.js";
import { addressOf, type Answer, SHOWN_PAGE } from "./ask.client.js";
import { addAssets } from "./assets.client.js";
import { patch, recountTicks } from "./patch.client.js";

/** It has the time of its answer, since three scripts have a copy of this. */
type Part = HTMLElement & { bkAskedAt?: number };

const PART = "[data-bk-part]";

/** The parts of a page, without those of the pages in its drawers. */
function partsIn(root: Element): Part[] {
  const page = root.closest(SHOWN_PAGE);
  return [...root.querySelectorAll<Part>(PART)].filter((part) => part.closest(SHOWN_PAGE) === page);
}

/** The parts that show what this page's address gives. */
export const pageParts = () => partsIn(document.body).filter(({ dataset }) => !dataset.bkSource);

/** What the answer has for a part. Those with one name are told apart by their order. */
export function counterpart(part: Part, { page }: Answer): Part | undefined {
  const namesakes = (root: Element) => partsIn(root).filter(({ dataset }) => dataset.bkPart === part.dataset.bkPart);
  const found = namesakes(page.body);
  return found[part.dataset.bkSource ? 0 : namesakes(part.closest(SHOWN_PAGE) ?? document.body).indexOf(part)];
}

/** Tells other scripts that an element has new content. */
export function announceUpdate(element: Element): void {
  (window as { htmx?: { process(element: Element): void } }).htmx?.process(element);
  element.dispatchEvent(new Event("bk-update", { bubbles: true }));
}

const standInFor = (element: Element) =>
  element.querySelector<HTMLElement>(".bk-scroll") ??
  element.querySelector<HTMLElement>("[type=search], [href], button");

/** Patches an element, and keeps the focus in it. */
export function update(element: Element, next: Element, address: string): void {
  const focused = document.activeElement as HTMLElement;
  const hadFocus = element.contains(focused);
  adopt(next, address, element);
  patch(element, next);
  // What had it may have been moved, or be gone.
  if (hadFocus && document.activeElement !== focused)
    (focused.isConnected ? focused : standInFor(element))?.focus({ preventScroll: true });
  recountTicks(element);
  announceUpdate(element);
}

/** Patches the answer into the parts. `isWanted` is asked once its assets have loaded. */
export async function updateParts(parts: Part[], answer: Answer, isWanted: (part: Part) => boolean): Promise<void> {
  await addAssets(answer);
  for (const part of parts) {
    const next = counterpart(part, answer);
    if (!next || !isWanted(part) || (part.bkAskedAt ?? 0) > answer.askedAt) continue;
    part.bkAskedAt = answer.askedAt;
    // A copy, since another part may be inside it, or have the same name.
    update(part, next.cloneNode(true) as Element, addressOf(part));
  }
}
