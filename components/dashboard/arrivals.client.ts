import { isFirstLoad } from "../assets/delegate.client.js";

/** Calls `prepare` once for each element that matches, before it is first painted, whether parsed or swapped in. */
export function onArrival<Target extends Element = HTMLElement>(
  selector: string,
  prepare: (element: Target) => void,
): void {
  if (!isFirstLoad) return;
  const seen = new WeakSet<Element>();
  const look = () => {
    for (const element of document.querySelectorAll<Target>(selector)) {
      if (seen.has(element)) continue;
      seen.add(element);
      prepare(element);
    }
  };
  new MutationObserver(look).observe(document, { childList: true, subtree: true });
  look();
}
