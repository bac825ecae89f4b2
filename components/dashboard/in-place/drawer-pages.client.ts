// The pages in a drawer. One is shown. Those with unsaved input stay there too, hidden, until they are opened again.
import { adopt } from "./update/adopt.client.js";
import { type Answer, ask, SHOWN_PAGE } from "./update/ask.client.js";
import { addAssets } from "./update/assets.client.js";
import { announceUpdate, update } from "./update/parts.client.js";
import { resetControls } from "./update/patch.client.js";

/** The element that holds a drawer's pages. */
export const PAGES = "[data-bk-pages]";

/** The mark by which the dashboard's script warns before the tab is left. */
export const UNSAVED = "form[data-bk-unsaved=edited]";

export const markUnsaved = (form: Element) => form.setAttribute("data-bk-unsaved", "edited");
export const dialogOf = (inside: Element) => inside.closest("dialog.bk-drawer") as HTMLDialogElement;
export const holderOf = (page: Element) => page.parentElement as HTMLElement;
export const mainOf = (page: Document) => page.querySelector("main") ?? page.body;
export const pathOf = (address: string | undefined) => new URL(address ?? "", location.href).pathname;

const pagesIn = (holder: Element) => [...holder.querySelectorAll<HTMLElement>(`:scope > ${SHOWN_PAGE}`)];

/** An address without the kit's own parameters, which say where to go back to, and change with each sort. */
function subjectOf(address: string): string {
  const { pathname, searchParams } = new URL(address);
  return JSON.stringify([pathname, [...searchParams].filter(([name]) => !name.startsWith("bk-"))]);
}

const loads = new WeakMap<Element, AbortController>();

export function stopLoading(holder: HTMLElement): void {
  loads.get(holder)?.abort();
  holder.ariaBusy = null;
}

/** Hides the drawer's other pages, and drops those that have nothing to lose. */
function putAway(holder: Element, except?: Element): void {
  for (const page of pagesIn(holder)) {
    page.hidden = page !== except;
    if (page.hidden && !page.querySelector(UNSAVED)) page.remove();
  }
}

function showHeading(holder: HTMLElement, address: string, title?: string): void {
  const [heading, link] = holder.previousElementSibling?.children as unknown as [HTMLElement, HTMLAnchorElement];
  heading.dataset.bkTitle ??= heading.textContent;
  heading.textContent = title || heading.dataset.bkTitle;
  link.href = address;
}

/** Shows a page, and opens its drawer if that is closed. */
export function bringUp(page: HTMLElement): void {
  const [holder, dialog] = [holderOf(page), dialogOf(page)];
  stopLoading(holder);
  putAway(holder, page);
  showHeading(holder, page.dataset.bkFrom as string, page.dataset.bkTitle);
  if (!dialog.open) dialog.showModal();
  holder.scrollTop = 0;
  const first = page.querySelector<HTMLElement>("[data-bk-note], [autofocus]");
  (first ?? page).focus({ preventScroll: !first });
}

/** Shows a page with one of the drawer's notes above it. */
export function showWithNote(page: HTMLElement, name: "failed" | "signed-out" | "kept", detail?: string): void {
  const notes = holderOf(page).querySelector<HTMLTemplateElement>(":scope > template")?.content;
  const note = notes?.querySelector(`[data-bk-note=${name}]`)?.cloneNode(true) as HTMLElement;
  note.querySelector("a")?.setAttribute("href", page.dataset.bkFrom as string);
  if (detail) note.append(Object.assign(document.createElement("p"), { textContent: detail }));
  page.querySelector("[data-bk-note]")?.remove();
  page.prepend(note);
  bringUp(page);
}

/** A toast is outside a page's main content, and the server says it only once. */
export function moveToasts({ page }: Answer): void {
  const stack = document.querySelector(".bk-toasts") ?? document.body;
  stack.append(...page.querySelectorAll(".bk-toast"));
}

/** What a drawer shows of an answer: the element that the address names, or else the main content. */
export function pageFrom({ page: source, response }: Answer, hash = ""): HTMLElement {
  const page = Object.assign(source.createElement("div"), { tabIndex: -1 });
  const named = source.getElementById(hash.slice(1));
  page.append(...(named ? [named] : mainOf(source).childNodes));
  const heading = page.querySelector("h1");
  Object.assign(page.dataset, { bkFrom: response.url, bkTitle: heading?.textContent ?? "" });
  heading?.remove();
  page.querySelector(".bk-page-header .breadcrumb")?.remove();
  // A draft is for a page that is left, and here the form stays.
  for (const form of page.querySelectorAll("[data-bk-draft]")) form.removeAttribute("data-bk-draft");
  // Its links and forms stay in the drawer, and htmx would show their answers in place of the page.
  for (const name of ["hx-boost", "hx-boost:inherited"]) page.setAttribute(name, "false");
  return page;
}

/** Puts a new page into a drawer, hidden. */
export function addPage(holder: HTMLElement, page: HTMLElement, replaced?: HTMLElement): void {
  replaced?.remove();
  adopt(page, page.dataset.bkFrom as string);
  page.hidden = true;
  holder.append(page);
  announceUpdate(page);
}

/** Only the query differs, as when a table in the page is sorted. So the page stays where it is. */
function updatePage(page: HTMLElement, next: HTMLElement): void {
  const typedInto = document.activeElement;
  update(page, next, next.dataset.bkFrom as string);
  resetControls(page, typedInto);
  showHeading(holderOf(page), page.dataset.bkFrom as string, page.dataset.bkTitle);
}

/** Shows the page at an address. `from` is the page in the drawer that leads there, if one does. */
export async function load(holder: HTMLElement, address: URL, from?: HTMLElement): Promise<void> {
  stopLoading(holder);
  const isSamePage = from !== undefined && pathOf(from.dataset.bkFrom) === address.pathname;
  const kept = pagesIn(holder).find(
    (page) => subjectOf(page.dataset.bkFrom as string) === subjectOf(address.href) && page.querySelector(UNSAVED),
  );
  if (kept && !isSamePage) return showWithNote(kept, "kept");

  const controller = new AbortController();
  loads.set(holder, controller);
  if (!from) {
    putAway(holder);
    showHeading(holder, address.href);
    holder.ariaBusy = "true";
    if (!dialogOf(holder).open) dialogOf(holder).showModal();
  }
  const answer = await ask(address, { redirect: "manual", signal: controller.signal });
  const isPage = answer?.response.ok && answer.page.body.hasChildNodes();
  if (isPage) await addAssets(answer);
  if (controller.signal.aborted) return;
  if (!isPage) {
    // A download leaves the page as it is, and so does Back from the next one.
    if (!from) dialogOf(holder).close();
    return location.assign(address);
  }
  moveToasts(answer);
  const page = pageFrom(answer, address.hash);
  if (isSamePage) return updatePage(from, page);
  holder.dataset.bkPrevious = from ? pathOf(from.dataset.bkFrom) : location.pathname;
  addPage(holder, page);
  bringUp(page);
}
