// A table with `inPlace` follows its own links, and sends its own forms, without a page load.
import { delegate, isFirstLoad } from "../../../assets/delegate.client.js";
import { type Answer, ask, isPlainClick, SHOWN_PAGE } from "./ask.client.js";
import { addAssets } from "./assets.client.js";
import { counterpart, pageParts, updateParts } from "./parts.client.js";
import { resetControls } from "./patch.client.js";

const TABLE = "[data-bk-in-place]";
const FORM = `${TABLE} > .bk-toolbar form`;

/** Milliseconds without a key, after which the server is asked. */
const PAUSE = 200;

const tableOf = (inside: Element) => inside.closest(TABLE) as HTMLElement;
const tables = () => pageParts().filter((part) => part.matches(TABLE));
const state = () => location.pathname + location.search;

/** The address that the tables show, and the search box whose typing made its entry in the history. */
let shown = state();
let typedInto: Element | undefined;

/** What has been asked for, and is not shown yet. */
let awaited: { query: URLSearchParams; controller: AbortController } | undefined;

/**
 * A link or a form knows only what was shown. So one that is used before an answer has come adds its change to what is
 * awaited. `isDecided` tells the parameters that it sets in any case.
 */
function withAwaited(query: URLSearchParams, isDecided?: (name: string) => unknown): URLSearchParams {
  if (!awaited) return query;
  const before = new URLSearchParams(location.search);
  for (const name of new Set([...before.keys(), ...awaited.query.keys()])) {
    const isChanged = query.getAll(name).join() !== before.getAll(name).join();
    if (isChanged || name.endsWith("page") || isDecided?.(name)) continue;
    query.delete(name);
    for (const value of awaited.query.getAll(name)) query.append(name, value);
  }
  return query;
}

/** A menu may have links to this page with a filter, of which another is now the current one. */
function markCurrentLinks({ page }: Answer): void {
  const current = [...page.querySelectorAll(".menu a[aria-current]")].map((link) => link.getAttribute("href"));
  for (const link of document.querySelectorAll<HTMLAnchorElement>(".menu a[href]")) {
    if (link.pathname !== location.pathname || link.hash) continue;
    link.ariaCurrent = link.classList.toggle("is-active", current.includes(link.getAttribute("href"))) ? "page" : null;
  }
}

/** Says how many rows there are, and keeps the table and the focus where the visitor can find them. */
function settle(table: HTMLElement, focused: Element | null): void {
  const find = (selector: string) => table.querySelector<HTMLElement>(selector);
  find(":scope > [role=status]")?.replaceChildren(find(".bk-data-footer > p, .bk-empty p")?.textContent ?? "");
  find(".bk-scroll")?.scrollTo({ top: 0 });
  // The numbers of the pages move along, and a link that led to the end is one no more.
  if (focused?.matches(".pagination-link, .pagination > :not([href])"))
    find(".is-current")?.focus({ preventScroll: true });
  const { top, bottom } = table.getBoundingClientRect();
  // The scroll stays, unless over a screen of the new rows would be missed, as on a phone.
  if (top < -innerHeight || bottom < innerHeight / 4) table.scrollIntoView();
}

/** With no `table`, the history has moved to this query, and all of them follow. `box` is a search being typed. */
async function show(query: URLSearchParams, table?: HTMLElement, box?: Element, pause = 0): Promise<void> {
  awaited?.controller.abort();
  const { signal } = (awaited = { query, controller: new AbortController() }).controller;
  const address = new URL(location.href);
  if (table) address.search = query.toString();
  if (pause) await new Promise((resolve) => setTimeout(resolve, pause));
  const changing = table ? [table] : tables();
  const dimming = table?.querySelector("tbody")?.animate({ opacity: 0.5 }, { delay: 300, fill: "forwards" });
  const answer = await ask(address, { redirect: "manual", signal });
  const isUsable = answer?.response.ok && changing.every((one) => counterpart(one, answer));
  if (isUsable) await addAssets(answer);
  dimming?.cancel();
  if (signal.aborted) return;
  awaited = undefined;
  // Another script has moved on to another page.
  if (table?.isConnected === false) return;
  const isNew = address.href !== location.href;
  if (!isUsable) return isNew ? location.assign(address) : location.reload();

  if (isNew) history[box && box === typedInto ? "replaceState" : "pushState"]({ bkInPlace: true }, "", address);
  if (isNew || !box) typedInto = box;
  shown = state();
  document.title = answer.page.title;
  markCurrentLinks(answer);
  const focused = document.activeElement;
  // The other parts too, since the links of each table carry the state of all.
  await updateParts(pageParts(), answer, () => true);
  for (const one of changing) resetControls(one, table && focused);
  if (table) settle(table, focused);
}

function send(form: HTMLFormElement, box?: Element, pause?: number): void {
  // A drawer sends the forms of its pages.
  if (form.closest(SHOWN_PAGE)) return form.requestSubmit();
  const hasControl = (name: string) => form.querySelector(`[name="${CSS.escape(name)}"]:not([type=hidden])`);
  const entries = [...new FormData(form)].filter(([name, value]) => value !== "" || !hasControl(name));
  // The locale of typed numbers and days says nothing without them.
  const hasRange = entries.some(([name]) => /\.(from|to)$/.test(name));
  const query = new URLSearchParams(entries.filter(([name]) => hasRange || !name.endsWith("bk-typed")) as string[][]);
  // The list for sorting shows only on a phone. Elsewhere it may be behind a heading that was just clicked.
  const isDecided = (name: string) => hasControl(name)?.checkVisibility();
  void show(withAwaited(query, isDecided), tableOf(form), box, pause);
}

delegate("click", `${TABLE} a[href^="?"]`, (link: HTMLAnchorElement, event) => {
  if (!isPlainClick(link, event) || link.closest("tbody")) return;
  event.preventDefault();
  void show(withAwaited(new URLSearchParams(link.search)), tableOf(link));
});

delegate("submit", FORM, (form: HTMLFormElement, event) => {
  if (event.defaultPrevented || form.closest(SHOWN_PAGE)) return;
  event.preventDefault();
  const panel = event.submitter?.closest("details");
  if (panel && !panel.querySelector("[role=alert]")) {
    panel.open = false;
    panel.querySelector("summary")?.focus();
  }
  send(form, form.querySelector(".bk-search :focus") ?? undefined);
});

for (const type of ["input", "compositionend"] as const) {
  delegate(type, `${FORM} .bk-search input`, (box: HTMLInputElement, event) => {
    if (!(event as InputEvent).isComposing) send(box.form as HTMLFormElement, box, PAUSE);
  });
}

// A date changes with each key, and a closed list with each arrow.
delegate("change", `${FORM} [name]:not([type=search])`, ({ form, type }: HTMLInputElement) =>
  send(form as HTMLFormElement, undefined, type === "checkbox" ? 0 : PAUSE),
);

if (isFirstLoad) {
  addEventListener("popstate", (event) => {
    const entry = event.state as { htmx?: boolean; bkInPlace?: boolean } | null;
    awaited?.controller.abort();
    awaited = undefined;
    if (entry?.htmx) shown = state();
    else if (tables().length > 0) {
      if (shown !== state()) void show(new URLSearchParams(location.search));
    } else if (entry?.bkInPlace) location.reload();
  });
}
