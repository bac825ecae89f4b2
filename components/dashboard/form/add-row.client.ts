import { delegate } from "../../assets/delegate.client.js";
import { fill } from "../../words/fill.js";

const REFERENCES = [
  "id",
  "for",
  "aria-labelledby",
  "aria-describedby",
  "aria-details",
  "aria-controls",
  "popovertarget",
];

/** Gives the template's row, whose id is "n", names and element ids of its own. */
function rename(row: HTMLElement, id: string): void {
  const list = (row.firstElementChild as HTMLInputElement).name;
  const ids = new Set([...row.querySelectorAll("[id]")].map((element) => element.id));
  for (const element of row.querySelectorAll("*")) {
    const change = (name: string, to: (value: string) => string) => {
      const value = element.getAttribute(name);
      if (value !== null) element.setAttribute(name, to(value));
    };
    const inRow = (text: string) => text.replace(`${list}.n.`, () => `${list}.${id}.`);
    for (const name of REFERENCES)
      change(name, (value) => value.replace(/\S+/g, (one) => (ids.has(one) ? `${one}-${id}` : one)));
    change("name", inRow);
    if (element.matches("button")) change("value", inRow);
    if (element.matches(".bk-row > :first-child, .bk-remove > input")) change("value", () => id);
    // A tag's checkbox comes from a template of its own.
    for (const input of element instanceof HTMLTemplateElement ? element.content.querySelectorAll("input") : [])
      input.name = inRow(input.name);
  }
}

delegate("click", ".bk-add-row", (button, event) => {
  event.preventDefault();
  const template = button.previousElementSibling as HTMLTemplateElement;
  const { bkLimit, bkWords = "", bkLanguage } = template.dataset;
  const markers = [...(button.parentElement?.querySelectorAll<HTMLInputElement>(".bk-row > :first-child") ?? [])];
  if (markers.length >= Number(bkLimit)) return;
  const row = document.importNode(template.content.firstElementChild as HTMLElement, true);
  rename(row, `n${Math.max(-1, ...markers.map(({ value }) => Number(value.replace("n", "")))) + 1}`);
  row.setAttribute("aria-label", fill(bkWords, { number: markers.length + 1 }, bkLanguage));
  template.before(row);
  row.querySelector<HTMLElement>("input:not([type=hidden]), select, textarea")?.focus();
});
