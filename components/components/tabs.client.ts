import { delegate, isFirstLoad } from "../assets/delegate.client.js";
import { moveFocus } from "./focus.client.js";

const TAB = ".bk-tabs>.tabs [role=tab]";

const tabsOf = (whole: Element) => [...whole.querySelectorAll<HTMLElement>(":scope>.tabs [role=tab]")];
const wholeOf = (inside: Element) => inside.closest(".bk-tabs") as Element;
const panelsOf = (whole: Element) => [...whole.querySelectorAll<HTMLElement>(":scope>[role=tabpanel]")];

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
}

/** Selects every panel that the element is in. */
function reveal(element: Element | null): void {
  const panel = element?.closest<HTMLElement>(".bk-tab-panel[hidden]");
  if (!panel) return;
  select(tabsOf(wholeOf(panel))[panelsOf(wholeOf(panel)).indexOf(panel)]);
  reveal(panel.parentElement);
}

delegate("click", TAB, (tab, event) => {
  event.preventDefault();
  select(tab);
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

for (const type of isFirstLoad ? ["DOMContentLoaded", "hashchange"] : []) {
  addEventListener(type, () => reveal(document.getElementById(location.hash.slice(1))));
}
