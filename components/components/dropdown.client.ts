// Serves the dropdowns of a navbar too. Those open in place, and the others as popovers.
import { delegate, isFirstLoad } from "../assets/delegate.client.js";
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

function setOpen(root: Element, open: boolean): void {
  const panel = panelOf(root);
  if (!open && panel.contains(document.activeElement)) toggleOf(root).focus();
  if (panel.popover) {
    // The browser would close it on a press of any trigger but a button, only for the click to open it again.
    if (open) panel.popover = "manual";
    panel.togglePopover(open);
  }
  mark(root, open);
}

function closeOutside(target: Element): void {
  for (const root of openOnes()) if (!root.contains(target)) setOpen(root, false);
}

/** Does the work of anchor positioning, where the browser lacks it. */
function place(): void {
  for (const root of openOnes()) {
    const panel = panelOf(root);
    if (!panel.popover || !panel.matches(":popover-open")) continue;
    const { top, bottom, left, right } = root.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = panel;
    const up = top >= height && (root.matches(".is-up") || bottom + height > innerHeight);
    const x = Math.min(root.matches(".is-right") ? right - width : left, document.documentElement.clientWidth - width);
    const y = up ? top - height : Math.min(bottom, innerHeight - height);
    panel.style.inset = `${y}px auto auto ${Math.max(x, 0)}px`;
    panel.style.margin = "0";
  }
}

if (isFirstLoad && !CSS.supports("anchor-scope:all")) {
  for (const type of ["beforetoggle", "scroll", "resize"]) {
    addEventListener(type, () => requestAnimationFrame(place), true);
  }
}

// Keeps up with a menu that another script shows or hides.
delegate(
  "beforetoggle",
  `${ROOT}>[popover]`,
  (panel, event) => event.target === panel && mark(panel.parentElement as Element, event.newState === "open"),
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
