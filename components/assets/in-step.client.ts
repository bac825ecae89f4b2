import { isFirstLoad } from "./delegate.client.js";

/**
 * Calls `update` for each element that matches: before it is first painted, and after all that can change a control,
 * such as typing, a reset, Back or a morph. When nothing is out of step, `update` must add and remove no node.
 */
export function keepInStep<Target extends Element = HTMLElement>(
  selector: string,
  update: (element: Target) => void,
): void {
  if (!isFirstLoad) return;
  const updateAll = () => document.querySelectorAll<Target>(selector).forEach((element) => update(element));
  new MutationObserver(updateAll).observe(document, { childList: true, subtree: true, attributeFilter: ["hidden"] });
  for (const type of ["input", "change"]) addEventListener(type, updateAll);
  // The controls get their values after these events.
  for (const type of ["reset", "pageshow"]) addEventListener(type, () => setTimeout(updateAll));
  updateAll();
}

/** Changes an element's text only if it is another. */
export function setText(element: Element | null | undefined, text: string): void {
  if (element && element.textContent !== text) element.textContent = text;
}

/** Tells listeners of a value that a script has set for the visitor. */
export function announceChange(control: Element): void {
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
}
