import { delegate } from "../../assets/delegate.client.js";

const SELECT = ".bk-searchable select:not(:disabled,[multiple])";
const SEARCH = ".bk-choices input";
const GAP = 4;

const folded = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function partsOf(inside: Element) {
  const root = inside.closest(".bk-searchable") as HTMLElement;
  const panel = root.querySelector(".bk-choices") as HTMLElement;
  const [search, list, status] = panel.children as unknown as [HTMLInputElement, HTMLElement, HTMLElement];
  return { select: root.querySelector("select") as HTMLSelectElement, panel, search, list, status };
}

function highlight(search: HTMLInputElement, list: HTMLElement, choice: Element | null | undefined): void {
  list.querySelector("[aria-selected=true]")?.setAttribute("aria-selected", "false");
  choice?.setAttribute("aria-selected", "true");
  choice?.scrollIntoView({ block: "nearest" });
  search.setAttribute("aria-activedescendant", choice?.id ?? "");
}

function fill(inside: Element): void {
  const { select, search, list, status } = partsOf(inside);
  const words = folded(search.value).split(/\s+/);
  const choices = [...select.options]
    .filter(
      (option) => !option.matches(":disabled,[hidden]") && words.every((word) => folded(option.label).includes(word)),
    )
    .map(({ index, label }) =>
      Object.assign(document.createElement("div"), { id: `${list.id}-${index}`, role: "option", textContent: label }),
    );
  list.replaceChildren(...choices);
  list.hidden = choices.length === 0;
  status.textContent = list.hidden ? (status.dataset.bkWords ?? "") : "";
  const current = search.value === "" && choices.find(({ id }) => id === `${list.id}-${select.selectedIndex}`);
  highlight(search, list, current || choices[0]);
}

function place(select: HTMLElement, { style }: HTMLElement): void {
  const { left, top, bottom, width } = select.getBoundingClientRect();
  const [above, below] = [top - 2 * GAP, innerHeight - bottom - 2 * GAP];
  const opensUp = below < 200 && above > below;
  style.inset = opensUp ? `auto auto ${innerHeight - top + GAP}px ${left}px` : `${bottom + GAP}px auto auto ${left}px`;
  style.width = `${width}px`;
  style.maxHeight = `${Math.min(opensUp ? above : below, 320)}px`;
}

function open(select: HTMLElement, typed = ""): void {
  const { panel, search } = partsOf(select);
  search.value = typed;
  place(select, panel);
  panel.showPopover();
  fill(select);
  search.focus();
}

function close(inside: Element, choice?: Element | null): void {
  const { select, panel, list } = partsOf(inside);
  const index = choice ? Number(choice.id.slice(list.id.length + 1)) : select.selectedIndex;
  panel.hidePopover();
  select.focus();
  if (index === select.selectedIndex) return;
  select.selectedIndex = index;
  for (const type of ["input", "change"]) select.dispatchEvent(new Event(type, { bubbles: true }));
}

// The browser's own list opens on the press. Ours waits for the click, or letting go would dismiss it.
delegate("mousedown", SELECT, (_, event) => event.preventDefault());
delegate("click", SELECT, (select) => open(select));

delegate("keydown", SELECT, (select, event) => {
  const isTyping = event.key.length === 1 && !event.ctrlKey && !event.metaKey;
  if (!isTyping && !/^(Enter|ArrowDown|ArrowUp)$/.test(event.key)) return;
  event.preventDefault();
  open(select, isTyping ? event.key.trim() : "");
});

delegate("input", SEARCH, fill);
delegate("click", ".bk-choices [role=option]", (choice) => close(choice, choice));

delegate("keydown", SEARCH, (search: HTMLInputElement, event) => {
  const { list } = partsOf(search);
  const current = list.querySelector("[aria-selected=true]");
  if (event.isComposing) return;
  // Tab goes on from the select, where the focus then is.
  if (event.key === "Tab") return close(search);
  if (event.key === "ArrowDown") highlight(search, list, current?.nextElementSibling ?? list.firstElementChild);
  else if (event.key === "ArrowUp") highlight(search, list, current?.previousElementSibling ?? list.lastElementChild);
  else if (event.key === "Enter" || event.key === "Escape") close(search, event.key === "Enter" ? current : null);
  else return;
  event.preventDefault();
});

for (const type of ["scroll", "resize"]) {
  const follow = () =>
    document
      .querySelectorAll<HTMLElement>(".bk-choices:popover-open")
      .forEach((panel) => place(partsOf(panel).select, panel));
  addEventListener(type, follow, true);
}
