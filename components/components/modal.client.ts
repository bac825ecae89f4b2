import { delegate, isFirstLoad } from "../assets/delegate.client.js";
import { tabStops } from "./focus.client.js";

const DIALOG = "dialog.modal";

/** Where focus was when each dialog opened. The browser returns it on closing, but not if the dialog is removed. */
const openers = new Map<Element, Element | null>();

function close(inside: HTMLElement, value?: string): void {
  const modal = inside.closest(".modal");
  modal?.classList.remove("is-active");
  if (modal instanceof HTMLDialogElement) modal.close(value);
}

/** Markup can only make a dialog open, and not modal, so that is done here for each one that arrives. */
function keepUp(): void {
  if (document.readyState === "loading") return;
  for (const [dialog, opener] of openers) {
    if (dialog.isConnected) continue;
    openers.delete(dialog);
    if (document.activeElement === document.body) (opener as HTMLElement | null)?.focus();
  }
  for (const dialog of document.querySelectorAll<HTMLDialogElement>(`${DIALOG}[open]:not(:modal)`)) {
    dialog.open = false;
    dialog.showModal();
  }
  // A morph that takes `open` away hides the dialog, and leaves the page inert.
  for (const dialog of document.querySelectorAll<HTMLDialogElement>(`${DIALOG}:modal:not([open])`)) {
    dialog.open = true;
    dialog.close();
  }
}

if (isFirstLoad) {
  new MutationObserver(keepUp).observe(document, { childList: true, subtree: true, attributeFilter: ["open"] });
  document.addEventListener("DOMContentLoaded", keepUp);
  keepUp();
}

delegate(
  "beforetoggle",
  DIALOG,
  (dialog, { target, newState }) => {
    if (target !== dialog) return;
    if (newState === "open") openers.set(dialog, document.activeElement);
    else openers.delete(dialog);
  },
  true,
);

delegate("click", "[command=show-modal]", (button, event) => {
  const modal = document.getElementById(button.getAttribute("commandfor") ?? "");
  if (!(modal instanceof HTMLDialogElement)) modal?.classList.add("is-active");
  else if (!("commandForElement" in button)) {
    event.preventDefault();
    modal.showModal();
  }
});

// By place and not by `commandfor`, since content that was swapped in does not know the id of its modal.
delegate("click", "[data-bk-close]", (button: HTMLButtonElement, event) => {
  // Or the browser would close it once more, and warn that it is closed.
  if (button.type === "button") event.preventDefault();
  close(button, button.value);
});

delegate("click", `${DIALOG}:not([closedby=none],[closedby=closerequest])>.modal-background`, (background) => {
  // As with Escape, a listener for `cancel` can refuse.
  if (background.parentElement?.dispatchEvent(new Event("cancel", { cancelable: true }))) close(background);
});

let edge: HTMLElement | undefined;

// The browser lets Tab leave for its own toolbar. A stop at the edge, there for one keystroke, sends it round.
delegate("keydown", DIALOG, (dialog, { key, shiftKey }) => {
  if (key !== "Tab") return;
  // Quick keys can come before the timer does.
  edge?.remove();
  const stop = tabStops(dialog).at(shiftKey ? -1 : 0) ?? dialog;
  const own = (edge = document.createElement("span"));
  own.tabIndex = 0;
  own.onfocus = () => stop.focus();
  dialog[shiftKey ? "prepend" : "append"](own);
  setTimeout(() => own.remove());
});
