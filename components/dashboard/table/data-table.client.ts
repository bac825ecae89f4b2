import { delegate } from "../../assets/delegate.client.js";
import { onArrival } from "../arrivals.client.js";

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
  const { bkWords = "", bkTotal = "" } = status.dataset;
  status.textContent = count > 0 ? bkWords.replace("{count}", all?.checked ? bkTotal : `${count}`) : "";
}

delegate("change", ".bk-data", (table, { target }) => showSelection(table, target));

// Going back restores the checkboxes without an event.
addEventListener("pageshow", () => document.querySelectorAll(".bk-data").forEach((table) => showSelection(table)));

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
