import { delegate } from "../assets/delegate.client.js";

/** Focuses the first control after an element that will take the focus, or else the last one before it. */
function focusBeside(leaving: Element, byPointer: boolean): void {
  // After a tap, a field would bring up the on-screen keyboard.
  const selector = `a[href],button,summary,[tabindex]${byPointer ? "" : ",input,select,textarea"}`;
  const after: HTMLElement[] = [];
  const before: HTMLElement[] = [];
  for (const control of document.querySelectorAll<HTMLElement>(selector)) {
    if (control.tabIndex < 0 || leaving.contains(control)) continue;
    (leaving.compareDocumentPosition(control) & Node.DOCUMENT_POSITION_FOLLOWING ? after : before).push(control);
  }
  for (const control of [...after, ...before.reverse()]) {
    control.focus({ preventScroll: byPointer });
    if (document.activeElement === control) return;
  }
}

delegate("click", "[data-bk-dismiss]", (button, event) => {
  const dismissed = button.parentElement?.closest(".notification,.message,.tag,.tags.has-addons");
  if (!dismissed) return;
  // In a grouped field, an empty control would leave a gap.
  const leaving = dismissed.matches(".control>:only-child") ? (dismissed.parentElement as Element) : dismissed;
  if (leaving.contains(document.activeElement)) focusBeside(leaving, event.detail > 0);
  leaving.remove();
});
