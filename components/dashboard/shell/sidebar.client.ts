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

const FOLDED = "bk-folded ";

/** A group's label, without the counts in it. */
function nameOf(group: Element): string {
  const label = group.firstElementChild?.cloneNode(true) as Element | undefined;
  label?.querySelectorAll(".bk-badge,.tag").forEach((count) => count.remove());
  return label?.textContent ?? "";
}

/** Groups with one name are told apart by their order. */
function groupKey(group: Element): string {
  const name = nameOf(group);
  const namesakes = [...document.querySelectorAll(".bk-group")].filter((other) => nameOf(other) === name);
  return FOLDED + (group.id || name + "\n".repeat(namesakes.indexOf(group)));
}

// The list arrives after the label, so by then the group can be told by its text.
onArrival(".bk-group > ul", ({ parentElement }) => {
  const group = parentElement as HTMLDetailsElement;
  const key = groupKey(group);
  // Up to 0.2.0, the key had the count in it.
  const label = group.firstElementChild?.textContent;
  if (label !== nameOf(group) && recall(FOLDED + label) !== null) {
    remember(FOLDED + label, null);
    remember(key, "1");
  }
  if (recall(key) !== null) group.open = false;
});

onArrival(".bk-group [aria-current]", (link) => {
  for (let group = link.closest("details"); group; group = group.parentElement?.closest("details") ?? null)
    group.open = true;
});

delegate("click", ".bk-group > summary", ({ parentElement }) => {
  const group = parentElement as HTMLDetailsElement;
  remember(groupKey(group), group.open ? "1" : null);
});

// A link gets its size as the page shows, and again as a drawer or a collapsed sidebar opens.
onArrival(".bk-sidebar [aria-current]", (link) =>
  new ResizeObserver(() => {
    const { top, bottom } = link.getBoundingClientRect();
    if (top < 0 || bottom > innerHeight) link.closest(".bk-sidebar")?.scrollBy(0, top - innerHeight / 2);
  }).observe(link),
);
