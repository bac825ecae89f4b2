// The `select` of several stays the control. This mirrors it as chips, and adds to it from a searchable list of one.
import { delegate } from "../../assets/delegate.client.js";
import { announceChange, keepInStep } from "../../assets/in-step.client.js";
import { fill } from "../../words/fill.js";
import { complain } from "../form/complaint.client.js";
import { holdSubmit, unmatched } from "../form/hold-submit.client.js";
import { folded } from "../values/fold.js";

const ADDER = ".bk-chips select";

/** Each is a request, if the options are the server's. */
const MAX_PASTED = 100;

interface Choice {
  value: string;
  label: string;
}

function partsOf(inside: Element) {
  const box = inside.closest(".bk-chips") as HTMLElement;
  return {
    box,
    control: box.previousElementSibling?.querySelector("select") as HTMLSelectElement,
    adder: box.querySelector("select") as HTMLSelectElement,
    template: box.lastElementChild as HTMLTemplateElement,
  };
}

const chipsOf = (box: Element) => [...box.querySelectorAll<HTMLButtonElement>(":scope > button")];
const chosenIn = (control: HTMLSelectElement) =>
  [...control.options].filter(({ selected, value }) => selected && value !== "");

function chipFor({ value, label }: Choice, { content, dataset }: HTMLTemplateElement): HTMLButtonElement {
  const chip = document.importNode(content.firstElementChild as HTMLButtonElement, true);
  (chip.firstElementChild as Element).textContent = label;
  return Object.assign(chip, { value, ariaLabel: fill(dataset.bkRemove ?? "", { name: label }) });
}

/** A form has what is chosen as checkboxes, for a page without scripts. */
function takeOverTicks(control: HTMLSelectElement, box: Element): void {
  const ticks = box.parentElement?.querySelector(":scope > .bk-ticked");
  if (!ticks) return;
  const options = new Map([...control.options].map((option) => [option.value, option]));
  for (const { value, checked } of ticks.querySelectorAll("input"))
    Object.assign(options.get(value) ?? {}, { hidden: false, defaultSelected: true, selected: checked });
  ticks.remove();
}

keepInStep(".bk-chips > template", (last) => {
  const { box, control, adder, template } = partsOf(last);
  takeOverTicks(control, box);
  const chosen = chosenIn(control);
  const values = new Set(chosen.map(({ value }) => value));
  for (const choice of box.querySelectorAll<HTMLElement>("[role=option]"))
    choice.toggleAttribute("data-bk-chosen", values.has(choice.dataset.value as string));
  const chips = chipsOf(box);
  if (chips.length !== chosen.length || chips.some(({ value }, index) => value !== chosen[index]?.value)) {
    for (const chip of chips) chip.remove();
    box.prepend(...chosen.map((option) => chipFor(option, template)));
  }
  adder.disabled = control.disabled;
  chipsOf(box).forEach((chip, index) => (chip.disabled = control.disabled || chosen[index]?.disabled === true));
  // It is out of sight, yet can take the focus from its label or from the browser's check.
  Object.assign(control, { tabIndex: -1, ariaHidden: "true" });
  adder.ariaLabel = control.ariaLabel ?? control.labels[0]?.textContent ?? null;
  adder.ariaRequired = control.required ? "true" : control.ariaRequired;
  for (const name of ["aria-labelledby", "aria-describedby", "aria-invalid"])
    if (control.hasAttribute(name) && !adder.hasAttribute(name))
      adder.setAttribute(name, control.getAttribute(name) ?? "");
  box.toggleAttribute("hidden", control.hidden === true);
});

delegate("focusin", ".select:has(+ .bk-chips:not([hidden]))", (wrapper) =>
  wrapper.nextElementSibling?.querySelector("select")?.focus(),
);

/** Gives the list of one all the options. Without those that are chosen, their names would find others that are like them. */
function offerOptions(inside: Element): void {
  const { control, adder } = partsOf(inside);
  const offered = [...control.options].filter((option) => option.value !== "" && !option.matches(":disabled,[hidden]"));
  adder.replaceChildren(adder.options[0] as Node, ...offered.map(({ label, value }) => new Option(label, value)));
  adder.value = "";
}

for (const type of ["click", "keydown"] as const) delegate(type, ADDER, offerOptions, true);

function add(inside: Element, choices: Choice[]): void {
  const { control, adder } = partsOf(inside);
  for (const { value, label } of choices) {
    const known = [...control.options].find((option) => option.value === value);
    (known ?? control.appendChild(new Option(label, value))).selected = true;
  }
  adder.value = "";
  announceChange(control);
}

delegate("change", ADDER, (adder: HTMLSelectElement) => adder.value === "" || add(adder, [...adder.selectedOptions]));

// Whoever chooses with the pointer is likely to choose more.
delegate("click", ".bk-chips [role=option]", (choice) => partsOf(choice).adder.click());
delegate("click", ".bk-chips", (box, { target }) => target === box && partsOf(box).adder.click());

function remove(chip: HTMLButtonElement): void {
  const { control, adder } = partsOf(chip);
  for (const option of chosenIn(control)) option.selected = option.value !== chip.value;
  adder.focus();
  announceChange(control);
}

delegate("click", ".bk-chips > button", remove);

delegate("keydown", ADDER, (adder, { key }) => {
  const last = key === "Backspace" && chipsOf(partsOf(adder).box).findLast(({ disabled }) => !disabled);
  if (last) remove(last);
});

async function findByLabel(inside: Element, text: string): Promise<Choice | undefined> {
  const { control, adder } = partsOf(inside);
  let choices: Choice[] = [...control.options].filter((option) => !option.matches(":disabled"));
  if (adder.dataset.bkSearch) {
    const url = new URL(adder.dataset.bkSearch, document.baseURI);
    url.searchParams.set("q", text);
    choices = (await (await fetch(url)).json()) as Choice[];
  }
  const found = choices.filter(({ label }) => folded(label) === folded(text));
  return found.length === 1 ? found[0] : undefined;
}

/** Cells from a spreadsheet are each a choice. Those that name none, or more than one, are told. */
async function addPasted(inside: Element, texts: string[]): Promise<void> {
  const { adder, template } = partsOf(inside);
  const found = await Promise.all(
    texts.slice(0, MAX_PASTED).map((text) => findByLabel(inside, text).catch(() => undefined)),
  );
  add(
    inside,
    found.filter((one) => one !== undefined),
  );
  const missed = texts.filter((_, index) => !found[index]);
  if (missed.length === 0) return;
  unmatched.add(adder);
  complain(adder, fill(template.dataset.bkNotFound ?? "", { names: missed.join(", ") }));
}

delegate("paste", "html", (_, event) => {
  // A browser may aim a paste at the selection, and not at a `select` that has the focus.
  const focused = document.activeElement;
  const texts = (event.clipboardData?.getData("text/plain") ?? "").split(/[\t\r\n]/).map((text) => text.trim());
  const names = texts.filter(Boolean);
  if (!focused?.closest(".bk-chips") || names.length < (focused.matches("input") ? 2 : 1)) return;
  event.preventDefault();
  focused.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", bubbles: true }));
  holdSubmit(partsOf(focused).adder, addPasted(focused, names));
});
