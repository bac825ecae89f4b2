import { delegate } from "../../assets/delegate.client.js";

const TREE = ".bk-tree";

const branchOf = (row: Element) => row.querySelector<HTMLDetailsElement>(":scope > details");
const rowAbove = (row: Element) => row.parentElement?.closest(`${TREE} li`);
const isFoldedAway = (row: Element) => row.closest(`${TREE} details:not([open])`) !== null;

/** What takes the focus for a row: its link, its input or its summary. */
const stopOf = (row: Element | null | undefined) =>
  row?.querySelector<HTMLElement>(":scope > a, :scope > label > :enabled, :scope > details > summary");

/** Does what a key does in a row, and gives the row to go to. Other keys give `null`. */
function follow(key: string, row: Element): Element | null | undefined {
  const rows = [...(row.closest(TREE) as Element).querySelectorAll("li")].filter(
    (one) => stopOf(one) && !isFoldedAway(one),
  ) as Element[];
  const [at, branch] = [rows.indexOf(row), branchOf(row)];
  const [inwards, outwards] = row.matches(":dir(rtl)") ? ["ArrowLeft", "ArrowRight"] : ["ArrowRight", "ArrowLeft"];
  if (branch && key === (branch.open ? outwards : inwards)) return void (branch.open = !branch.open);
  const moves: Record<string, Element | undefined> = {
    ArrowDown: rows[at + 1],
    ArrowUp: rows[at - 1],
    Home: rows[0],
    End: rows.at(-1),
    [inwards]: branch?.contains(rows[at + 1] ?? null) ? rows[at + 1] : undefined,
    [outwards]: rowAbove(row) ?? undefined,
  };
  return Object.hasOwn(moves, key) ? moves[key] : null;
}

// Among radio buttons the arrows are the browser's.
delegate("keydown", `${TREE} li :is(a, summary, [type=checkbox])`, (stop, event) => {
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  const next = follow(event.key, stop.closest("li") as Element);
  if (next === null) return;
  event.preventDefault();
  stopOf(next)?.focus();
});

// The browser cannot point at a choice that is folded away, and would refuse the form in silence.
delegate(
  "invalid",
  `${TREE} input`,
  (input: HTMLInputElement) => {
    const isFirst = input === input.closest(TREE)?.querySelector("input:invalid");
    if (!isFirst || !isFoldedAway(input.closest("li") as Element)) return;
    for (let row = rowAbove(input.closest("li") as Element); row; row = rowAbove(row))
      branchOf(row)?.toggleAttribute("open", true);
    // WebKit can focus it only after the next paint.
    requestAnimationFrame(() =>
      setTimeout(() => document.activeElement?.matches(":invalid") || input.reportValidity()),
    );
  },
  true,
);
