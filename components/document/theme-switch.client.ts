import { delegate, isFirstLoad } from "../assets/delegate.client.js";

const KEY = "bk-theme";
const BUTTONS = "[data-bk-theme]";
const root = document.documentElement;

function apply(theme: string | null | undefined): void {
  if (theme === "system") delete root.dataset.theme;
  else if (theme === "light" || theme === "dark") root.dataset.theme = theme;
}

function restore(): void {
  try {
    apply(localStorage.getItem(KEY));
  } catch {
    // Storage is blocked, so the page keeps the theme that it has.
  }
}

function markPressed(): void {
  for (const button of document.querySelectorAll<HTMLElement>(BUTTONS)) {
    const isPressed = button.dataset.bkTheme === (root.dataset.theme ?? "system");
    if (button.ariaPressed !== `${isPressed}`) button.ariaPressed = `${isPressed}`;
    for (const name of ["is-link", "is-selected"]) button.classList.toggle(name, isPressed);
  }
}

delegate("click", BUTTONS, ({ dataset: { bkTheme = "" } }) => {
  apply(bkTheme);
  try {
    localStorage.setItem(KEY, bkTheme);
  } catch {
    // Storage is blocked or full, so the choice lasts as long as the page.
  }
});

if (isFirstLoad) {
  // An observer runs before the next paint, both while the page is parsed and when content is swapped in.
  // It watches `aria-pressed` too, since morphing a switch resets that without adding a node.
  new MutationObserver(markPressed).observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: ["data-theme", "aria-pressed"],
  });
  restore();
  markPressed();
  // Paper is light.
  addEventListener("beforeprint", () => {
    const onScreen = root.dataset.theme ?? "system";
    apply("light");
    addEventListener("afterprint", () => apply(onScreen), { once: true });
  });
  // The choice may have changed in another tab, or while this page waited in the back-forward cache.
  addEventListener("storage", ({ key }) => key === KEY && restore());
  addEventListener("pageshow", ({ persisted }) => persisted && restore());
}
