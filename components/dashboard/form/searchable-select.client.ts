import { keepBeside } from "../../assets/beside.client.js";
import { delegate } from "../../assets/delegate.client.js";
import { announceChange } from "../../assets/in-step.client.js";
import { fill as fillIn } from "../../words/fill.js";
import { folded, ranked } from "../values/fold.js";
import { complain, withdraw } from "./complaint.client.js";
import { holdSubmit, unmatched } from "./hold-submit.client.js";

const SELECT = ".bk-searchable select:not(:disabled,[multiple])";
const SEARCH = ".bk-choices input";

/** Milliseconds without a key, after which the server is asked. */
const PAUSE = 150;

/** More rows than this would only make each key slow. */
const MAX_SHOWN = 500;

interface Entry {
  value: string;
  label: string;
}

/** The search that each select has under way, and whether it has been typed or moved in since it was opened. */
const asking = new WeakMap<Element, { controller: AbortController; answered: Promise<Entry[] | undefined> }>();
const touched = new WeakSet<Element>();

function partsOf(inside: Element) {
  const root = inside.closest(".bk-searchable") as HTMLElement;
  const panel = root.querySelector(".bk-choices") as HTMLElement;
  const [search, list, status] = panel.children as unknown as [HTMLInputElement, HTMLElement, HTMLElement];
  return { select: root.querySelector("select") as HTMLSelectElement, panel, search, list, status };
}

function highlight(search: HTMLInputElement, list: HTMLElement, choice: Element | null | undefined): void {
  list.querySelector("[aria-selected=true]")?.setAttribute("aria-selected", "false");
  choice?.setAttribute("aria-selected", "true");
  choice?.scrollIntoView({ block: "nearest" });
  search.setAttribute("aria-activedescendant", choice?.id ?? "");
}

function show(inside: Element, entries: Entry[], problem?: string): void {
  const { select, search, list, status } = partsOf(inside);
  const current = search.value === "" ? entries.findIndex(({ value }) => value === select.value) : 0;
  const start = Math.max(current - MAX_SHOWN / 2, 0);
  const choices = entries.slice(start, start + MAX_SHOWN).map(({ value, label }, index) => {
    const choice = Object.assign(document.createElement("div"), {
      id: `${list.id}-${index}`,
      role: "option",
      textContent: label,
    });
    choice.dataset.value = value;
    return choice;
  });
  list.replaceChildren(...choices);
  list.hidden = choices.length === 0;
  list.ariaBusy = null;
  status.textContent = problem ?? (list.hidden ? (status.dataset.bkWords ?? "") : "");
  highlight(search, list, choices[Math.max(current, 0) - start]);
}

/** The options that match what is typed, best first. */
function ownMatches(select: HTMLSelectElement, typed: string): HTMLOptionElement[] {
  const words = folded(typed).split(/\s+/);
  const matches = (option: HTMLOptionElement) => words.every((word) => folded(option.label).includes(word));
  return ranked(
    [...select.options].filter((option) => !option.matches(":disabled,[hidden]") && matches(option)),
    typed,
  );
}

/** Gives nothing if the search failed. It shows the answer, unless the list has moved on. */
async function askServer(inside: Element, address: string, signal: AbortSignal): Promise<Entry[] | undefined> {
  const { select, search, list } = partsOf(inside);
  const typed = search.value;
  // Or Enter would choose an answer to what was typed before.
  highlight(search, list, null);
  list.ariaBusy = "true";
  const url = new URL(address, document.baseURI);
  url.searchParams.set("q", typed);
  // With nothing typed, the blank and the present choice come first.
  const own = typed === "" ? [...select.options] : [];
  const first = own.filter(({ value, selected, hidden }) => !hidden && (selected || value === ""));
  let entries: Entry[] | undefined;
  try {
    if (typed !== "") await new Promise((resolve) => setTimeout(resolve, PAUSE));
    const found = (await (await fetch(url, { signal })).json()) as Entry[];
    entries = [...first, ...found.filter((one) => !first.some(({ value }) => value === one.value))];
  } catch {
    // The list says so.
  }
  if (!signal.aborted && asking.get(select)?.controller.signal === signal)
    show(inside, entries ?? [], entries ? undefined : select.dataset.bkFailed);
  return entries;
}

function fill(inside: Element): void {
  const { select, search } = partsOf(inside);
  const { bkSearch } = select.dataset;
  if (!bkSearch) return show(inside, ownMatches(select, search.value));
  asking.get(select)?.controller.abort();
  const controller = new AbortController();
  asking.set(select, { controller, answered: askServer(inside, bkSearch, controller.signal) });
}

function open(select: HTMLElement, typed = ""): void {
  const { panel, search } = partsOf(select);
  search.value = typed;
  touched[typed ? "add" : "delete"](select);
  unmatched.delete(select);
  withdraw(select);
  panel.showPopover();
  fill(select);
  keepBeside(panel, select, { onLost: () => close(select) });
  search.focus();
}

const entryOf = (choice: Element | null | undefined): Entry | undefined =>
  choice ? { value: choice.getAttribute("data-value") as string, label: choice.textContent } : undefined;

function choose(select: HTMLSelectElement, entry: Entry | undefined): void {
  if (!entry || entry.value === select.value) return;
  if (![...select.options].some(({ value }) => value === entry.value)) select.add(new Option(entry.label, entry.value));
  select.value = entry.value;
  announceChange(select);
}

/** For a list that was left: what is highlighted is chosen, or the best match once the server has answered. */
function chooseHighlighted(inside: Element): void {
  const { select, search, list, status } = partsOf(inside);
  if (!touched.delete(select)) return;
  const text = search.value;
  function settle(entry: Entry | undefined, hasFailed: boolean): void {
    if (entry || text.trim() === "") return choose(select, entry);
    unmatched.add(select);
    complain(select, (hasFailed && select.dataset.bkFailed) || fillIn(status.dataset.bkUnchosen ?? "", { text }));
  }
  const underWay = list.ariaBusy && asking.get(select);
  if (!underWay)
    return settle(entryOf(list.querySelector("[aria-selected=true]")), status.textContent === select.dataset.bkFailed);
  if (text.trim() === "") return;
  // Among several choices, the next search does not take the place of this one.
  if (select.closest(".bk-chips")) asking.delete(select);
  const settled = underWay.answered.then(
    (entries) => void (underWay.controller.signal.aborted || settle(entries?.[0], !entries)),
  );
  holdSubmit(select, settled);
}

function hide(inside: Element): void {
  const { select, panel } = partsOf(inside);
  panel.hidePopover();
  select.focus({ preventScroll: true });
}

/** With no choice, it stays as it was. */
function close(inside: Element, choice?: Element | null): void {
  const { select } = partsOf(inside);
  touched.delete(select);
  asking.get(select)?.controller.abort();
  hide(inside);
  choose(select, entryOf(choice));
}

// A click outside closes it too.
delegate(
  "beforetoggle",
  ".bk-choices",
  (panel, { newState }) => newState === "closed" && chooseHighlighted(panel),
  true,
);

// The browser's own list opens on the press. Ours waits for the click, or letting go would dismiss it.
delegate("mousedown", SELECT, (_, event) => event.preventDefault());
delegate("click", SELECT, (select) => open(select));

delegate("keydown", SELECT, (select, event) => {
  const isTyping = event.key.length === 1 && !event.ctrlKey && !event.metaKey;
  if (!isTyping && !/^(Enter|ArrowDown|ArrowUp)$/.test(event.key)) return;
  event.preventDefault();
  open(select, isTyping ? event.key.trim() : "");
});

delegate("input", SEARCH, (search) => {
  touched.add(partsOf(search).select);
  fill(search);
});
delegate("click", ".bk-choices [role=option]", (choice) => close(choice, choice));

delegate("keydown", SEARCH, (search: HTMLInputElement, event) => {
  const { select, list } = partsOf(search);
  const current = list.querySelector("[aria-selected=true]");
  if (event.isComposing) return;
  // Tab goes on from the select, where the focus then is.
  if (event.key === "Tab") return hide(search);
  if (/^Arrow(Up|Down)$/.test(event.key)) touched.add(select);
  if (event.key === "ArrowDown") highlight(search, list, current?.nextElementSibling ?? list.firstElementChild);
  else if (event.key === "ArrowUp") highlight(search, list, current?.previousElementSibling ?? list.lastElementChild);
  else if (event.key === "Escape") close(search);
  else if (event.key === "Enter" && current) close(search, current);
  else if (event.key === "Enter") hide(search);
  else return;
  event.preventDefault();
});
