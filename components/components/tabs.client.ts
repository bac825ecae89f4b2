import { delegate, isFirstLoad, onPage } from "../assets/delegate.client.js";
import { moveFocus } from "./focus.client.js";

const TAB = ".bk-tabs>.tabs [role=tab]";

const tabsOf = (whole: Element) => [...whole.querySelectorAll<HTMLElement>(":scope>.tabs [role=tab]")];
const wholeOf = (inside: Element) => inside.closest(".bk-tabs") as Element;
const panelsOf = (whole: Element) => [...whole.querySelectorAll<HTMLElement>(":scope>[role=tabpanel]")];

const storageKey = () => `bk-tabs ${location.pathname}`;

/** Storage can be blocked, and then a reload shows the tab that the server chose. */
function withStorage(use: (storage: Storage) => void): void {
  try {
    use(sessionStorage);
  } catch {
    // Nothing is remembered.
  }
}

/** The element that the address's fragment names. */
function addressed(): Element | undefined {
  const ids = location.hash ? [...document.querySelectorAll("[id]")] : [];
  return ids.find(({ id }) => [id, encodeURI(id)].includes(location.hash.slice(1)));
}

/** Pairs tabs with panels by their order, which holds even where a fragment repeats a generated id. */
function select(chosen: HTMLElement | undefined): void {
  if (!chosen) return;
  const whole = wholeOf(chosen);
  const panels = panelsOf(whole);
  tabsOf(whole).forEach((tab, index) => {
    const isChosen = tab === chosen;
    tab.setAttribute("aria-selected", `${isChosen}`);
    tab.tabIndex = isChosen ? 0 : -1;
    tab.parentElement?.classList.toggle("is-active", isChosen);
    panels[index]?.toggleAttribute("hidden", !isChosen);
  });
  const ids = [...document.querySelectorAll(`${TAB}[aria-selected=true]`)].map(({ id }) => id);
  withStorage((storage) => storage.setItem(storageKey(), ids.join(" ")));
}

/** Selects every panel that the element is in. */
function reveal(element: Element | null | undefined): void {
  const panel = element?.closest<HTMLElement>(".bk-tab-panel[hidden]");
  if (!panel) return;
  select(tabsOf(wholeOf(panel))[panelsOf(wholeOf(panel)).indexOf(panel)]);
  reveal(panel.parentElement);
}

delegate("click", TAB, (tab: HTMLAnchorElement, event) => {
  event.preventDefault();
  select(tab);
  // An address that is copied now must not lead to the panel that was left.
  if (addressed()?.closest(".bk-tab-panel[hidden]"))
    history.replaceState(history.state, "", location.href.replace(/#.*/, tab.hash));
});

// The browser focuses the panel that an address names, and would draw a box around it. Tab still goes on from there.
delegate("focusin", ".bk-tab-panel:target", (panel, { target, relatedTarget }) => {
  if (target === panel && !relatedTarget) panel.blur();
});

delegate("keydown", TAB, (tab, event) => {
  const keys: [string, string] = ["ArrowLeft", "ArrowRight"];
  if (getComputedStyle(tab).direction === "rtl") keys.reverse();
  if (event.key === " ") event.preventDefault();
  // A click, and not `select`, so that a tab that loads its panel when clicked does so from the keyboard too.
  (event.key === " " ? tab : moveFocus(tabsOf(wholeOf(tab)), event, ...keys))?.click();
});

// The browser reports a form's first invalid field, and cannot while that is hidden.
delegate(
  "invalid",
  ".bk-tab-panel :invalid",
  (field: HTMLInputElement) => field === field.form?.querySelector(":not(fieldset):invalid") && reveal(field),
  true,
);

/** After a reload or Back, the tabs are as they were left. A new visit starts afresh. */
function restore(how: string | undefined): void {
  let ids: string[] | undefined;
  withStorage((storage) => {
    if (how === "navigate") storage.removeItem(storageKey());
    ids = storage.getItem(storageKey())?.split(" ");
  });
  reveal(addressed());
  for (const tab of document.querySelectorAll<HTMLElement>(`${TAB}[aria-selected=false]`)) {
    if (!ids?.includes(tab.id)) continue;
    select(tab);
    // For a tab that loads its panel when clicked, once the script that does so has started.
    setTimeout(() => tab.click());
  }
}

onPage(restore);
if (isFirstLoad) addEventListener("hashchange", () => reveal(addressed()));
