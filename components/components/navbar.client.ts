import { delegate } from "../assets/delegate.client.js";

const BURGER = ".navbar-burger[data-bk-toggle]";

function setOpen(burger: HTMLElement, open?: boolean): void {
  const menu =
    burger.closest(".navbar")?.querySelector(".navbar-menu") ??
    document.getElementById(burger.getAttribute("aria-controls") ?? "");
  const isOpen = (menu ?? burger).classList.toggle("is-active", open);
  burger.classList.toggle("is-active", isOpen);
  burger.setAttribute("aria-expanded", `${isOpen}`);
}

const openBurger = (inside: Element) => inside.closest(".navbar")?.querySelector<HTMLElement>(`${BURGER}.is-active`);

delegate("click", BURGER, (burger) => setOpen(burger));

// A link within the page, or one that htmx follows, would leave the menu over what it leads to.
delegate("click", ".navbar-menu a[href]", (link) => {
  const burger = openBurger(link);
  if (burger) setOpen(burger, false);
});

// An open dropdown has had the key first.
delegate("keydown", ".navbar,dialog", (inside, event) => {
  const burger = inside.matches(".navbar") && openBurger(inside);
  if (!burger || event.key !== "Escape" || event.defaultPrevented) return;
  setOpen(burger, false);
  burger.focus();
});
