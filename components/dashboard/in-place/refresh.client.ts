import { isFirstLoad } from "../../assets/delegate.client.js";
import { addressOf, ask } from "./update/ask.client.js";
import { updateParts } from "./update/parts.client.js";

/** Milliseconds between looks at what is due, and after which an answer is given up. */
const TICK = 250;
const PATIENCE = 30_000;

const askedAt = new WeakMap<Element, number>();
const underWay = new Set<string>();

const sourceOf = (part: HTMLElement) => part.dataset.bkSource ?? addressOf(part);

function isDue(part: HTMLElement): boolean {
  // One with a source of its own may be in a prepared menu, and so be old when it arrives.
  if (!askedAt.has(part)) askedAt.set(part, part.dataset.bkSource ? -Infinity : performance.now());
  return performance.now() - (askedAt.get(part) as number) >= Number(part.dataset.bkEvery) * 1000;
}

/** Nothing changes beneath a question, an open menu or selected text. */
function isInUse(part: HTMLElement): boolean {
  const selection = getSelection();
  const hasSelection = selection?.isCollapsed === false && part.contains(selection.anchorNode);
  return hasSelection || part.querySelector("dialog[open], :popover-open, .bk-bulk [name=all]:checked") !== null;
}

async function refresh(source: string, parts: HTMLElement[]): Promise<void> {
  underWay.add(source);
  for (const part of parts) askedAt.set(part, performance.now());
  const answer = await ask(source, { redirect: "manual", signal: AbortSignal.timeout(PATIENCE) });
  // Nobody asked for this, so a failure must not take the page away from its visitor.
  for (const part of parts) part.toggleAttribute("data-bk-stale", !answer?.response.ok);
  if (answer?.response.ok) await updateParts(parts, answer, (part) => sourceOf(part) === source && !isInUse(part));
  underWay.delete(source);
}

function refreshDue(): void {
  if (document.hidden) return;
  const due = [...document.querySelectorAll<HTMLElement>("[data-bk-every]")].filter(
    (part) => !part.closest("dialog:not([open]), [data-bk-from][hidden]") && isDue(part),
  );
  for (const source of new Set(due.map(sourceOf))) {
    const parts = due.filter((part) => sourceOf(part) === source);
    if (!underWay.has(source)) void refresh(source, parts);
  }
}

if (isFirstLoad) {
  setInterval(refreshDue, TICK);
  // A drawer has updated the parts that come from the page. Those with a source of their own are due now.
  addEventListener("bk-saved", () => {
    for (const part of document.querySelectorAll("[data-bk-every][data-bk-source]")) askedAt.delete(part);
  });
}
