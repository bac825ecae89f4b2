import { keepBeside } from "../../assets/beside.client.js";
import { delegate } from "../../assets/delegate.client.js";

const ROOT = ".bk-tooltip";

function setShown(root: Element, isShown: boolean): void {
  const hint = root.lastElementChild as HTMLElement;
  // Until now the stylesheet has shown it, as it does without this script.
  hint.popover = "manual";
  hint.togglePopover(isShown);
  if (isShown) keepBeside(hint, root, { isAbove: true, align: "centre", onLost: () => setShown(root, false) });
}

const crosses = (root: Element, { relatedTarget }: FocusEvent | PointerEvent) => !root.contains(relatedTarget as Node);

delegate("pointerover", ROOT, (root, event) => crosses(root, event) && setShown(root, true));
delegate("focusin", `${ROOT} :focus-visible`, (inside) => setShown(inside.closest(ROOT) as Element, true));

delegate("pointerout", ROOT, (root, event) => {
  // A finger leaves as it lifts, so its hint stays until the next press.
  if (event.pointerType !== "touch" && crosses(root, event) && !root.matches(":has(:focus-visible)"))
    setShown(root, false);
});

delegate("focusout", ROOT, (root, event) => crosses(root, event) && setShown(root, false));

function hideAll(except?: Element): void {
  for (const root of document.querySelectorAll(`${ROOT}:has(> :popover-open)`))
    if (!except || !root.contains(except)) setShown(root, false);
}

delegate("pointerdown", "*", hideAll);
delegate("keydown", "html", (_, { key }) => key === "Escape" && hideAll());
// A hint would outlive a modal that closes under the pointer.
delegate("close", "dialog", () => hideAll(), true);
