// Serves the dropdowns of a navbar too. Those open in place, and the others as popovers.
import { keepBeside } from "../assets/beside.client.js";
import { delegate } from "../assets/delegate.client.js";
import { moveFocus, tabStops } from "./focus.client.js";

const ROOT = "[data-bk-dropdown]";
const TOGGLE = "[data-bk-toggle]";
/** A toggle that leads to a page of its own. Hover and the arrow keys open its dropdown. */
const LINK = "[data-bk-toggle=link]";
const OPEN = "is-active";

const openOnes = () => [...document.querySelectorAll<HTMLElement>(`${ROOT}.${OPEN}`)];
const isOpen = (root: Element) => root.classList.contains(OPEN);
const toggleOf = (root: Element) => root.querySelector(TOGGLE) as HTMLElement;
const panelOf = (root: Element) => root.querySelector(".dropdown-menu,.navbar-dropdown") as HTMLElement;

/** False for a navbar's dropdown on a narrow screen. That pushes the other items away, so hover does not open it. */
const floats = (root: Element) => getComputedStyle(panelOf(root)).position !== "static";

/** False when a modal lies between the two. */
const isInReach = (root: Element, target: Element) => root.closest("dialog") === target.closest("dialog");

function mark(root: Element, open: boolean): void {
  root.classList.toggle(OPEN, open);
  toggleOf(root).setAttribute("aria-expanded", `${open}`);
}

function place(root: Element): void {
  keepBeside(panelOf(root), root, {
    isAbove: root.matches(".is-up"),
    align: root.matches(".is-right") ? "end" : "start",
    onLost: () => setOpen(root, false),
  });
}

function setOpen(root: Element, open: boolean): void {
  const panel = panelOf(root);
  if (!open && panel.contains(document.activeElement)) toggleOf(root).focus({ preventScroll: true });
  if (panel.popover) {
    // The browser would close it on a press of any trigger but a button, only for the click to open it again.
    if (open) panel.popover = "manual";
    panel.togglePopover(open);
    place(root);
  }
  mark(root, open);
}

function closeOutside(target: Element): void {
  for (const root of openOnes()) if (!root.contains(target)) setOpen(root, false);
}

// Keeps up with a menu that another script shows or hides.
delegate(
  "beforetoggle",
  `${ROOT}>[popover]`,
  (panel, { target, newState }) => {
    if (target !== panel) return;
    const root = panel.parentElement as Element;
    mark(root, newState === "open");
    requestAnimationFrame(() => place(root));
  },
  true,
);

delegate("click", "*", closeOutside, true);
// After a press of the mouse, the click closes it: closing sooner would move things under the pointer.
delegate("focusin", ":focus-visible", closeOutside);

delegate("click", ROOT, (root, event) => {
  const target = event.target as Element;
  if (toggleOf(root).contains(target)) {
    if (toggleOf(root).matches(LINK)) return;
    event.preventDefault();
    const isHovered = root.matches(".is-hoverable") && event.pointerType === "mouse" && floats(root);
    setOpen(root, isHovered || !isOpen(root));
  } else if (target.closest(":is(a,button):is(.dropdown-item,.navbar-item)")) {
    // A dialog or an invalid field would be hidden along with the menu.
    if (!panelOf(root).querySelector("dialog,form:has([type=submit]:focus):invalid")) setOpen(root, false);
  }
});

for (const type of ["pointerover", "pointerout"] as const) {
  delegate(type, `${ROOT}.is-hoverable`, (root, { pointerType, relatedTarget, target }) => {
    if (!isInReach(root, target as Element)) return;
    if (pointerType === "mouse" && floats(root) && !root.contains(relatedTarget as Node))
      setOpen(root, type === "pointerover");
  });
}

delegate("keydown", "*", (target, event) => {
  const { key } = event;
  const root = key === "Escape" ? openOnes().findLast((open) => isInReach(open, target)) : target.closest(ROOT);
  if (target.matches(`${TOGGLE}:not(button,${LINK})`) && (key === " " || key === "Enter")) {
    event.preventDefault();
    target.click();
  } else if (root && key === "Escape") {
    // Leaves a modal around it open.
    event.preventDefault();
    setOpen(root, false);
  } else if (root && isInReach(root, target) && !target.matches("input:not([type=checkbox]),select,textarea")) {
    if (/^Arrow(Up|Down)/.test(key)) setOpen(root, true);
    if (isOpen(root)) moveFocus(tabStops(panelOf(root)), event, "ArrowUp", "ArrowDown");
  }
});
