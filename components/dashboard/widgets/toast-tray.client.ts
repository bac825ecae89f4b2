// All that is outside a modal dialog is inert, even in the top layer. So toasts move into it for as long as it is open.
import { isFirstLoad } from "../../assets/delegate.client.js";

const tray = Object.assign(document.createElement("div"), { className: "bk-toasts" });

/** The mark that each toast in the tray has left in its place. */
const marks = new Map<Element, Comment>();

function keepOnTop(): void {
  // Of several modals, only the top one can have the focus.
  const modal = document.activeElement?.closest("dialog:modal") ?? document.querySelector("dialog:modal");
  for (const [toast, mark] of marks) {
    if (modal && mark.isConnected) continue;
    marks.delete(toast);
    // One that was dismissed stays away, and one whose place was swapped out goes with it.
    mark.replaceWith(toast.parentNode === tray ? tray.removeChild(toast) : "");
  }
  if (!modal) return tray.remove();
  for (const toast of document.querySelectorAll(".bk-toast:not(dialog *,[hidden] *)")) {
    const mark = new Comment();
    marks.set(toast, mark);
    toast.replaceWith(mark);
    tray.append(toast);
  }
  if (tray.firstChild && tray.parentNode !== modal) modal.append(tray);
}

if (isFirstLoad)
  new MutationObserver(keepOnTop).observe(document, { childList: true, subtree: true, attributeFilter: ["open"] });
