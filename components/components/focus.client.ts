/** The elements inside that Tab stops at. */
export function tabStops(within: Element): HTMLElement[] {
  return [
    ...within.querySelectorAll<HTMLElement>(":is(a[href],button,input,select,textarea,summary,[tabindex])"),
  ].filter((stop) => stop.tabIndex >= 0 && !stop.matches(":disabled") && stop.getClientRects().length > 0);
}

/** Moves focus among `stops` if the key is Home, End or one of the two given, and returns where it went. */
export function moveFocus(stops: HTMLElement[], event: KeyboardEvent, back: string, forth: string) {
  const at = stops.indexOf(event.target as HTMLElement);
  const index = { Home: 0, End: -1, [back]: Math.max(at, 0) - 1, [forth]: (at + 1) % stops.length }[event.key];
  if (index === undefined || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  event.preventDefault();
  stops.at(index)?.focus();
  return stops.at(index);
}
