// What opens a drawer, and what the links and forms of its pages do.
import { delegate, isFirstLoad } from "../../assets/delegate.client.js";
import {
  dialogOf,
  holderOf,
  load,
  markUnsaved,
  PAGES,
  showWithNote,
  stopLoading,
  UNSAVED,
} from "./drawer-pages.client.js";
import { encoded, post } from "./drawer-posts.client.js";
import { isPlainClick, SHOWN_PAGE } from "./update/ask.client.js";

const ROW = "tr[data-bk-drawer]";

/** What stands for a whole row. */
const ROW_OPENER = "[data-bk-opener]";

const holderIn = (drawer: Element) => drawer.querySelector<HTMLElement>(`:scope > * > ${PAGES}`);
const pageOf = (inside: Element) => inside.closest(SHOWN_PAGE) as HTMLElement;

function drawerNamed(id: string | null | undefined): HTMLDialogElement | undefined {
  const found = document.getElementById(id ?? "");
  return found?.matches(".bk-drawer") ? (found as HTMLDialogElement) : undefined;
}

// Before the kit's script, which opens a modal on any click, also one that asks for a new tab.
delegate(
  "click",
  "a[href][commandfor]",
  (link: HTMLAnchorElement, event) => {
    const drawer = drawerNamed(link.getAttribute("commandfor"));
    const holder = drawer && holderIn(drawer);
    if (drawer && !isPlainClick(link, event)) event.stopPropagation();
    else if (holder) {
      event.preventDefault();
      void load(holder, new URL(link.href));
    }
  },
  true,
);

// Before htmx too, which may have boosted the row's link.
delegate(
  "click",
  `${ROW} a[href]`,
  (link: HTMLAnchorElement, event) => {
    const drawer = drawerNamed(link.closest<HTMLElement>(ROW)?.dataset.bkDrawer);
    const holder = drawer && holderIn(drawer);
    const isOthers = link.matches("[hx-get], [data-hx-get], [commandfor]") || link.closest(SHOWN_PAGE);
    if (!drawer || isOthers || !isPlainClick(link, event) || !(holder ?? link.matches(ROW_OPENER))) return;
    event.preventDefault();
    if ("htmx" in window) event.stopPropagation();
    // So that it gets the focus back. Safari gives a link none on a click.
    link.focus({ preventScroll: true });
    if (holder) void load(holder, new URL(link.href));
    else drawer.showModal();
  },
  true,
);

delegate("click", ROW, (row, { target, ctrlKey, metaKey, shiftKey }) => {
  const isControl = (target as Element).closest(
    "a, button, input, select, textarea, label, summary, td:not([data-label])",
  );
  const isSelecting = getSelection()?.isCollapsed === false;
  if (!isControl && !isSelecting && !ctrlKey && !metaKey && !shiftKey) {
    const opener = row.querySelector<HTMLElement>(ROW_OPENER);
    opener?.focus({ preventScroll: true });
    opener?.click();
  }
});

delegate("click", `${SHOWN_PAGE} a[href]:not([href^="#"])`, (link: HTMLAnchorElement, event) => {
  if (!isPlainClick(link, event)) return;
  const page = pageOf(link);
  const isBeneath = link.pathname === location.pathname;
  // The page beneath with another query is a page to go to.
  if (isBeneath && link.search !== "" && link.search !== location.search) return;
  event.preventDefault();
  // Among a form's buttons, a link back to where the visitor came from is its "Cancel".
  if (link.matches("form .button") && (isBeneath || link.pathname === holderOf(page).dataset.bkPrevious))
    link.closest("form")?.removeAttribute("data-bk-unsaved");
  if (isBeneath) dialogOf(page).close();
  else void load(holderOf(page), new URL(link.href), page);
});

delegate("submit", `${SHOWN_PAGE} form`, (form: HTMLFormElement, event) => {
  const { submitter } = event;
  const setting = (name: string) => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
  const [page, method] = [pageOf(form), setting("method")?.toLowerCase()];
  const action = new URL(setting("action") ?? "", location.href);
  if (event.defaultPrevented || method === "dialog" || setting("target") || action.origin !== origin) return;
  event.preventDefault();
  if (method === "post") return void post(page, form, action.href, submitter);
  action.search = encoded(new FormData(form, submitter)).toString();
  void load(holderOf(page), action, page);
});

for (const type of ["input", "change"] as const)
  delegate(type, `${SHOWN_PAGE} form[method=post i]:not(.bk-bulk)`, markUnsaved, true);

delegate("click", "[data-bk-note=kept] button", (button) => {
  const page = pageOf(button);
  for (const form of page.querySelectorAll(UNSAVED)) form.removeAttribute("data-bk-unsaved");
  void load(holderOf(page), new URL(page.dataset.bkFrom as string));
});

/** A drawer with an address of its own loads it, however it was opened. One that is closed waits for nothing. */
function onToggle(drawer: Element): void {
  const holder = holderIn(drawer);
  const address = holder?.dataset.bkAddress;
  if (holder && !drawer.matches("[open]")) stopLoading(holder);
  else if (holder && address && !holder.ariaBusy && !holder.querySelector("[data-bk-note]:focus"))
    void load(holder, new URL(address, location.href));
}

if (isFirstLoad) {
  new MutationObserver((changes) => {
    for (const target of new Set(changes.map(({ target }) => target as Element))) onToggle(target);
  }).observe(document, { subtree: true, attributeFilter: ["open"] });

  // The browser is about to ask whether to leave. This shows what it asks about.
  addEventListener("beforeunload", () => {
    const form = document.querySelector(`${SHOWN_PAGE} ${UNSAVED}`);
    if (form && (pageOf(form).hidden || !dialogOf(form).open)) showWithNote(pageOf(form), "kept");
  });
}
