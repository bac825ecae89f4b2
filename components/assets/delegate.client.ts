/** Set when the script is bundled. */
declare const BUNDLE_NAME: string;

const LOADED = Symbol.for(`bulmakit ${BUNDLE_NAME}`);

/** False if the page has run this script before, in which case it must do nothing more. */
export const isFirstLoad = !(LOADED in document);
Object.assign(document, { [LOADED]: true });

/**
 * Handles an event for every element that matches, those added later included.
 * Events that do not bubble, such as `toggle` and `close`, need `capture`.
 */
export function delegate<Type extends keyof HTMLElementEventMap, Target extends Element = HTMLElement>(
  type: Type,
  selector: string,
  handle: (target: Target, event: HTMLElementEventMap[Type]) => void,
  capture = false,
): void {
  if (!isFirstLoad) return;
  const listener = (event: Event) => {
    const target = event.target instanceof Element && event.target.closest<Target>(selector);
    if (target) handle(target, event as HTMLElementEventMap[Type]);
  };
  document.addEventListener(type, listener, capture);
}

/**
 * Calls `start` for each page: the one that was loaded, and each that htmx puts in its place.
 * It is told how the visitor came, in the words of the browser's navigation timing.
 */
export function onPage(start: (how: string | undefined) => void): void {
  if (!isFirstLoad) return;
  for (const type of ["DOMContentLoaded", "bk-page"])
    addEventListener(type, (event) => {
      const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
      start((event as CustomEvent<string | undefined>).detail ?? visit?.type);
    });
}
