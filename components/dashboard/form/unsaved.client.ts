import { delegate, isFirstLoad } from "../../assets/delegate.client.js";

const FORM = "form[data-bk-unsaved]";

/** What each form held before it was first touched, or when it was last sent. */
const saved = new WeakMap<Element, string>();

function stateOf(form: HTMLFormElement): string {
  const entries = [...new FormData(form)].filter(([name]) => !name.endsWith(".q"));
  return JSON.stringify(entries.map(([name, value]) => [name, typeof value === "string" ? value : value.name]));
}

function isUnsaved(form: HTMLFormElement): boolean {
  if (form.getAttribute("data-bk-unsaved") === "edited") return true;
  return saved.has(form) && saved.get(form) !== stateOf(form);
}

for (const type of ["focusin", "pointerdown"] as const)
  delegate(type, FORM, (form: HTMLFormElement) => saved.has(form) || saved.set(form, stateOf(form)), true);

// A password manager changes a control without touching it first.
delegate("input", FORM, (form) => saved.has(form) || saved.set(form, ""), true);

delegate(
  "submit",
  FORM,
  (form: HTMLFormElement) => {
    form.setAttribute("data-bk-unsaved", "");
    saved.set(form, stateOf(form));
  },
  true,
);

if (isFirstLoad) {
  // The second is for an element that htmx is about to replace.
  for (const type of ["beforeunload", "bk-leave"])
    addEventListener(type, (event) => {
      const left = (event as CustomEvent<Element | undefined>).detail ?? document;
      if ([...document.querySelectorAll<HTMLFormElement>(FORM)].some((form) => left.contains(form) && isUnsaved(form)))
        event.preventDefault();
    });
}
