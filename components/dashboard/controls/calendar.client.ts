// The two inputs stay the controls. Presets and the calendar only fill them in.
import { keepBeside } from "../../assets/beside.client.js";
import { delegate } from "../../assets/delegate.client.js";
import { announceChange, keepInStep } from "../../assets/in-step.client.js";
import { addDays, addMonths, monthOf, monthTable, placeInWeek, todayIn } from "./calendar-months.client.js";

const DAY = ".bk-calendar [data-day]";

/** What an open calendar shows: its first month, the day with the focus, and the first end while the second is awaited. */
interface View {
  month: string;
  cursor: string;
  anchor?: string | undefined;
}

const views = new WeakMap<Element, View>();

const inputsOf = (inside: Element) =>
  [...(inside.closest(".bk-range")?.querySelectorAll(":scope > input") ?? [])] as [HTMLInputElement, HTMLInputElement];
const panelOf = (inside: Element) => inside.closest(".bk-calendar") as HTMLElement;
const viewOf = (inside: Element) => views.get(panelOf(inside)) as View;
const rangeOf = (inside: Element) => inputsOf(inside).map(({ value }) => value);

/** The nearest day that the inputs take. */
function withinLimits(inside: Element, day: string): string {
  const [{ min, max }] = inputsOf(inside);
  return [min || "1000-01-01", day, max || "9998-12-31"].sort()[1] as string;
}

function setRange(inside: Element, days: string[]): void {
  const inputs = inputsOf(inside);
  const sorted = [...days].sort();
  inputs.forEach((input, index) => (input.value = sorted[index] ?? ""));
  inputs.forEach(announceChange);
}

// A preset that stayed chosen would count before days that were typed after it.
keepInStep<HTMLSelectElement>(".bk-periods select", (select) => {
  const range = rangeOf(select).join("/");
  if (select.value !== range) select.value = [...select.options].some(({ value }) => value === range) ? range : "";
});

delegate(
  "input",
  ".bk-periods select",
  (select: HTMLSelectElement) => select.value && setRange(select, select.value.split("/")),
  true,
);

/** Marks the range. While its second end is awaited, that is the day under the pointer or the focus. */
function mark(panel: HTMLElement, pointed = viewOf(panel).cursor): void {
  const { anchor, cursor } = viewOf(panel);
  const [from = "", to = ""] = anchor ? [anchor, pointed].sort() : rangeOf(panel);
  const today = todayIn(panel.dataset.bkZone);
  for (const cell of panel.querySelectorAll<HTMLElement>("[data-day]")) {
    const day = cell.dataset.day as string;
    const isEnd = day === from || day === to;
    cell.ariaSelected = `${isEnd || (from !== "" && day > from && day < to)}`;
    cell.toggleAttribute("data-end", isEnd);
    cell.ariaCurrent = day === today ? "date" : null;
    cell.ariaDisabled = withinLimits(panel, day) === day ? null : "true";
    cell.tabIndex = day === cursor ? 0 : -1;
  }
}

const monthCount = () => (matchMedia("(min-width: 44rem)").matches ? 2 : 1);

/** Puts the cursor on a day, and turns as few months as show it. */
function show(panel: HTMLElement, wanted: string): HTMLElement | null {
  const view = viewOf(panel);
  const { bkLocale, bkWeekday } = panel.dataset;
  const count = monthCount();
  view.cursor = withinLimits(panel, wanted);
  const own = monthOf(view.cursor);
  view.month = [addMonths(own, 1 - count), view.month, own].sort()[1] as string;
  const months = Array.from({ length: count }, (_, index) => addMonths(view.month, index));
  const place = panel.querySelector(".bk-months > div") as HTMLElement;
  if (place.dataset.months !== months.join() || !place.firstChild)
    place.replaceChildren(...months.map((month) => monthTable(month, bkLocale, Number(bkWeekday))));
  place.dataset.months = months.join();
  mark(panel);
  return place.querySelector("[tabindex='0']");
}

function close(inside: Element): void {
  const panel = panelOf(inside);
  panel.hidePopover();
  (panel.previousElementSibling as HTMLElement).focus({ preventScroll: true });
}

delegate("click", ".bk-periods > [popovertarget]", (button, event) => {
  const panel = button.nextElementSibling as HTMLElement;
  if (panel.matches(":popover-open")) return;
  event.preventDefault();
  const cursor = withinLimits(
    panel,
    rangeOf(panel).find((day) => /^\d{4}-\d\d-\d\d$/.test(day) && Date.parse(day)) ?? todayIn(panel.dataset.bkZone),
  );
  views.set(panel, { cursor, month: monthOf(cursor) });
  const cell = show(panel, cursor);
  panel.showPopover();
  keepBeside(panel, button, { align: "end", onLost: () => panel.hidePopover() });
  cell?.focus({ preventScroll: true });
});

/** The first choice is a range of that one day, so that leaving after it loses nothing. */
function choose(cell: HTMLElement): void {
  const view = viewOf(cell);
  const day = cell.dataset.day as string;
  if (cell.ariaDisabled) return;
  setRange(cell, [view.anchor ?? day, day]);
  if (view.anchor) return close(cell);
  view.anchor = day;
  show(panelOf(cell), day)?.focus();
}

delegate("click", DAY, choose);
delegate("pointerover", DAY, (cell) => viewOf(cell).anchor && mark(panelOf(cell), cell.dataset.day));

delegate("click", ".bk-calendar [data-bk-turn]", (button) => {
  const [view, by] = [viewOf(button), Number(button.dataset.bkTurn)];
  view.month = addMonths(view.month, by);
  show(panelOf(button), addMonths(view.cursor, by));
});

delegate("click", ".bk-presets button", (button: HTMLButtonElement) => {
  setRange(button, button.value.split("/"));
  close(button);
});

delegate("keydown", DAY, (cell, event) => {
  const panel = panelOf(cell);
  const day = cell.dataset.day as string;
  const forward = cell.matches(":dir(rtl)") ? -1 : 1;
  const place = placeInWeek(day, Number(panel.dataset.bkWeekday));
  const days: Record<string, number> = {
    ArrowLeft: -forward,
    ArrowRight: forward,
    ArrowUp: -7,
    ArrowDown: 7,
    Home: -place,
    End: 6 - place,
  };
  const months: Record<string, number> = { PageUp: event.shiftKey ? -12 : -1, PageDown: event.shiftKey ? 12 : 1 };
  const [byDays, byMonths] = [days[event.key], months[event.key]];
  if (event.key === "Enter" || event.key === " ") choose(cell);
  else if (byDays !== undefined) show(panel, addDays(day, byDays))?.focus();
  else if (byMonths !== undefined) show(panel, addMonths(day, byMonths))?.focus();
  else return;
  event.preventDefault();
});

delegate("keydown", ".bk-calendar", (panel, event) => {
  if (event.key !== "Escape") return;
  event.preventDefault();
  close(panel);
});

delegate("focusout", ".bk-calendar", (panel, { relatedTarget }) => {
  if (relatedTarget && !panel.parentElement?.contains(relatedTarget as Node)) panel.hidePopover();
});
