// A table that loads whole pages tells the next one where it was: how far down, and how far it was scrolled sideways.
import { delegate, onPage } from "../../assets/delegate.client.js";

const KEY = "bk-place";

interface Place {
  /** The path and the query of the page that it is for. */
  address: string;
  /** Which of the page's tables it is. */
  index: number;
  top: number;
  left: number;
}

const tables = () => [...document.querySelectorAll(".bk-data")];
const addressWith = (query: string | string[][]) => `${location.pathname}?${new URLSearchParams(query).toString()}`;

/** Stores a place, and gives the one before. Storage can be blocked, and then the next page starts at its top. */
function exchange(place: Place | null): Place | null {
  try {
    const before = sessionStorage.getItem(KEY);
    if (place) sessionStorage.setItem(KEY, JSON.stringify(place));
    else sessionStorage.removeItem(KEY);
    return JSON.parse(before ?? "null") as Place | null;
  } catch {
    return null;
  }
}

function note(inside: Element, query: string | string[][]): void {
  const table = inside.closest(".bk-data:not([data-bk-in-place])");
  if (!table) return;
  const left = table.querySelector(".bk-scroll")?.scrollLeft ?? 0;
  const { top } = table.getBoundingClientRect();
  exchange({ address: addressWith(query), index: tables().indexOf(table), top, left });
}

/** Opens the tabs, folds and dialogs that an element is in, from the outside. */
function unfold({ parentElement: parent }: Element): void {
  if (!parent) return;
  unfold(parent);
  if (parent.matches("details, dialog.modal")) parent.toggleAttribute("open", true);
  if (parent.matches("[role=tabpanel][hidden]"))
    document.getElementById(parent.getAttribute("aria-labelledby") ?? "")?.click();
}

function restore(): void {
  const place = exchange(null);
  const table = place?.address === addressWith(location.search) && tables()[place.index];
  if (!place || !table) return;
  unfold(table);
  const box = place.left === 0 ? null : table.querySelector(".bk-scroll");
  // While it was hidden, it seemed to fit.
  box?.classList.remove("bk-fits");
  box?.scrollTo({ left: place.left, behavior: "instant" });
  // If its head was above the screen, the new rows are read from their start.
  if (place.top < 0) table.scrollIntoView({ behavior: "instant" });
  else scrollBy({ top: table.getBoundingClientRect().top - place.top, behavior: "instant" });
}

delegate("click", '.bk-data a[href^="?"]', (link: HTMLAnchorElement) => note(link, link.search));
delegate("submit", ".bk-toolbar form", (form: HTMLFormElement) => note(form, [...new FormData(form)] as string[][]));

// After the other scripts have done what they do at that moment, such as choosing a tab.
onPage(() => requestAnimationFrame(restore));
