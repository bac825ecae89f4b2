import { delegate, isFirstLoad } from "../../assets/delegate.client.js";
import { onArrival } from "../arrivals.client.js";
import { recall, remember } from "../storage.client.js";

const COLLAPSED = "bk-collapsed";
const TOGGLE = ".bk-sidebar-toggle";
const isWide = matchMedia("(min-width: 1024px)");
const { classList } = document.documentElement;

function markToggle(toggle: HTMLElement): void {
  // As the opener of a drawer, the browser tells its state.
  toggle.ariaExpanded = isWide.matches ? `${!classList.contains(COLLAPSED)}` : null;
  toggle.setAttribute("popovertargetaction", isWide.matches ? "hide" : "toggle");
}

if (isFirstLoad) {
  // This runs in the head, so the first paint is already right.
  classList.toggle(COLLAPSED, recall(COLLAPSED) !== null);
  isWide.addEventListener("change", () => {
    document.querySelector<HTMLElement>(".bk-sidebar:popover-open")?.hidePopover();
    document.querySelectorAll<HTMLElement>(TOGGLE).forEach(markToggle);
  });
}

onArrival(TOGGLE, markToggle);

delegate("click", TOGGLE, (toggle) => {
  if (!isWide.matches) return;
  remember(COLLAPSED, classList.toggle(COLLAPSED) ? "1" : null);
  markToggle(toggle);
});

const groupKey = (group: Element) => `bk-folded ${group.id || group.firstElementChild?.textContent}`;

// The list arrives after the label, so by then the group can be told by its text.
onArrival(".bk-group > ul", ({ parentElement }) => {
  const group = parentElement as HTMLDetailsElement;
  if (recall(groupKey(group)) !== null) group.open = false;
});

onArrival(".bk-group [aria-current]", (link) => {
  for (let group = link.closest("details"); group; group = group.parentElement?.closest("details") ?? null)
    group.open = true;
});

delegate("click", ".bk-group > summary", ({ parentElement }) => {
  const group = parentElement as HTMLDetailsElement;
  remember(groupKey(group), group.open ? "1" : null);
});
