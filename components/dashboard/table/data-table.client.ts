import { delegate } from "../../assets/delegate.client.js";
import { fill } from "../../words/fill.js";
import { onArrival } from "../arrivals.client.js";

function worded({ dataset }: HTMLElement, count: number): string {
  return fill(dataset.bkWords ?? "", { count }, dataset.bkLanguage);
}

function showSelection(table: Element, changed?: EventTarget | null): void {
  const rows = [...table.querySelectorAll<HTMLInputElement>(".bk-pick [name=selected]")];
  const page = table.querySelector<HTMLInputElement>(".bk-pick-page");
  const all = table.querySelector<HTMLInputElement>(".bk-bulk [name=all]");
  const status = table.querySelector<HTMLElement>(".bk-count");
  if (!page || !status) return;
  if (changed === page || (all && changed === all))
    for (const row of rows) row.checked = (changed as HTMLInputElement).checked;

  const count = rows.filter((row) => row.checked).length;
  page.checked = count === rows.length;
  page.indeterminate = count > 0 && !page.checked;
  // A row that was left out must not be acted on after all.
  if (all && !page.checked) all.checked = false;
  status.textContent = count === 0 ? "" : all?.checked ? (status.dataset.bkAll ?? "") : worded(status, count);
  for (const note of table.querySelectorAll<HTMLElement>(".bk-covers-ticked")) note.textContent = worded(note, count);
}

delegate("change", ".bk-data", (table, { target }) => showSelection(table, target));

// A page that Back takes from the browser's memory is as it was left: with the next search typed, or its rows ticked.
addEventListener("pageshow", ({ persisted }) => {
  const forms = persisted ? document.querySelectorAll<HTMLFormElement>(".bk-toolbar form, .bk-bulk") : [];
  for (const form of forms) HTMLFormElement.prototype.reset.call(form);
  document.querySelectorAll(".bk-data").forEach((table) => showSelection(table));
});

// A header cannot stick to the page from inside a box that scrolls, so the box scrolls only if the table is too wide.
const widths = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    const box = target.closest<HTMLElement>(".bk-scroll");
    if (!box?.isConnected) widths.unobserve(target);
    else {
      const fits = box.scrollWidth <= box.clientWidth;
      box.classList.toggle("bk-fits", fits);
      box.tabIndex = fits ? -1 : 0;
    }
  }
});

onArrival(".bk-scroll, .bk-scroll > table", (element) => widths.observe(element));
