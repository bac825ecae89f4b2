import { delegate, isFirstLoad } from "../../assets/delegate.client.js";
import { keepInStep, setText } from "../../assets/in-step.client.js";
import { type Entry, matching, pageEntries, searchPageEntry, serverEntries } from "./entries.client.js";
import { isShortcut, LAZY_BOX } from "./shortcut.client.js";

const ROOT = ".bk-palette";
const DIALOG = ".bk-palette-dialog";
const OPTION = `${DIALOG} [role=option]`;

/** Milliseconds without a key, after which the server is asked. */
const PAUSE = 150;

/** More rows than this would only make each key slow. */
const MAX_SHOWN = 100;

/** The palette that is open. There is only ever one. */
let current: { root: Element; dialog: HTMLDialogElement; own: Entry[]; found: Entry[] } | undefined;
let asking: AbortController | undefined;
/** What the visitor has moved to since the last letter, which an answer must not take the highlight from. */
let picked: Entry | undefined;
const entries = new WeakMap<Element, Entry>();

function partsOf(dialog: Element) {
  const find = <Part extends HTMLElement>(role: string) => dialog.querySelector(`[role=${role}]`) as Part;
  return { box: find<HTMLInputElement>("combobox"), list: find("listbox"), status: find("status") };
}

function highlight(dialog: Element, option: Element | undefined): void {
  const { box, list } = partsOf(dialog);
  for (const one of list.children) one.ariaSelected = `${one === option}`;
  box.setAttribute("aria-activedescendant", option?.id ?? "");
}

function optionFor(entry: Entry, id: string): HTMLElement {
  const create = (tag: string, properties: object) => Object.assign(document.createElement(tag), properties);
  const option = create("a", { id, role: "option", tabIndex: -1, ...(entry.href && { href: entry.href }) });
  const icon = create("span", { ariaHidden: "true" });
  icon.append(entry.icon?.cloneNode(true) ?? "");
  option.append(icon, create("span", { textContent: entry.label }), create("small", { textContent: entry.hint }));
  entries.set(option, entry);
  return option;
}

function show(progress?: "bkLoading" | "bkFailed"): void {
  if (!current) return;
  const { root, dialog, own, found } = current;
  const { box, list, status } = partsOf(dialog);
  const text = box.value.trim();
  const near = matching(own, text).slice(0, MAX_SHOWN);
  const results = [...near, ...found.filter(({ href }) => !near.some((one) => one.href === href))];
  const shown = [...results, ...searchPageEntry(root, text, dialog.dataset.bkSearchFor ?? "")];
  list.replaceChildren(...shown.map((entry, index) => optionFor(entry, `${list.id}-${index}`)));
  list.hidden = shown.length === 0;
  box.ariaExpanded = `${!list.hidden}`;
  dialog.toggleAttribute("data-bk-busy", progress === "bkLoading");
  const isQuiet = progress !== "bkFailed" && (shown.length > 0 || text === "");
  setText(status, isQuiet ? "" : (dialog.dataset[progress ?? "bkNone"] ?? ""));
  const kept = shown.findIndex(({ label, href }) => label === picked?.label && href === picked.href);
  const option = list.children[Math.max(kept, 0)];
  highlight(dialog, option);
  option?.scrollIntoView({ block: "nearest" });
}

async function search(): Promise<void> {
  const palette = current;
  if (!palette) return;
  asking?.abort();
  picked = undefined;
  const text = partsOf(palette.dialog).box.value.trim();
  const source = text === "" ? undefined : palette.dialog.dataset.bkSource;
  // Of the last answer only what still matches stays, or Enter would follow a result for what was typed before.
  palette.found = source ? matching(palette.found, text) : [];
  show(source ? "bkLoading" : undefined);
  if (!source) return;
  const { signal } = (asking = new AbortController());
  try {
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
    palette.found = await serverEntries(source, text, signal);
    show();
  } catch {
    if (!signal.aborted) show("bkFailed");
  }
}

function open(root: Element): void {
  const dialog = root.querySelector<HTMLDialogElement>(DIALOG);
  if (!dialog) return;
  // In a folded sidebar or a closed tab it would not show, and yet make the page inert.
  if (!root.checkVisibility()) document.body.append(dialog);
  current = { root, dialog, own: pageEntries(root), found: [] };
  const { box } = partsOf(dialog);
  // What was typed into a plain box goes on here.
  const plain = root.querySelector<HTMLInputElement>(LAZY_BOX);
  box.value = plain?.value ?? "";
  if (plain) plain.value = "";
  dialog.showModal();
  box.focus();
  void search();
}

/** Closes it, if the browser has not yet, and puts it back where it came from. */
function close(): void {
  if (!current) return;
  const { root, dialog } = current;
  current = undefined;
  asking?.abort();
  dialog.close();
  if (dialog.parentElement !== root) root.append(dialog);
}

delegate(
  "click",
  `${ROOT} > button`,
  (button, event) => {
    event.preventDefault();
    close();
    open(button.parentElement as Element);
  },
  true,
);

function openFrom(plain: Element): void {
  close();
  open(plain.closest(ROOT) as Element);
}

delegate("click", LAZY_BOX, openFrom);
delegate("input", LAZY_BOX, (plain, event) => event.isComposing || openFrom(plain));

// A visitor who only passes the box with Tab has not asked for the palette.
const waiting = document.querySelector<HTMLInputElement>(`${LAZY_BOX}:focus`);
const isWanted = waiting && (waiting.value !== "" || waiting.matches("[data-bk-wanted], :hover"));
if (isFirstLoad && isWanted) openFrom(waiting);

// The event comes late, when the palette may have been opened again.
delegate("close", DIALOG, () => current?.dialog.open || close(), true);

delegate("keydown", "html", (_, event) => {
  const roots = [...document.querySelectorAll(ROOT)];
  const root = roots.find((one) => one.checkVisibility()) ?? roots[0];
  if (!isShortcut(event) || !root) return;
  event.preventDefault();
  if (event.repeat) return;
  const wasOpen = current?.dialog.matches(":modal");
  close();
  if (!wasOpen) open(root);
});

delegate("input", `${DIALOG} input`, () => void search());

delegate("keydown", `${DIALOG} input`, (box, event) => {
  // These keys belong to an input method. Safari ends the composition before its Enter, and tells that by the code.
  if (event.isComposing || event.keyCode === 229) return;
  const dialog = box.closest(DIALOG) as Element;
  const options = [...dialog.querySelectorAll<HTMLElement>(OPTION)];
  const at = options.findIndex(({ ariaSelected }) => ariaSelected === "true");
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step === undefined && event.key !== "Enter") return;
  event.preventDefault();
  if (step === undefined) return options[at]?.click();
  const next = options.at((at + step) % options.length);
  picked = next && entries.get(next);
  highlight(dialog, next);
  next?.scrollIntoView({ block: "nearest" });
});

// Not `pointerover`, which also comes when the rows move under a pointer that rests.
delegate("pointermove", OPTION, (option, { movementX, movementY }) => {
  if (!movementX && !movementY) return;
  picked = entries.get(option);
  highlight(option.closest(DIALOG) as Element, option);
});

// The focus stays in the box, so that typing can go on.
delegate("mousedown", OPTION, (_, event) => event.preventDefault());

delegate("click", OPTION, (option, event) => {
  const { original, href } = entries.get(option) ?? {};
  const isForNewTab = href !== undefined && (event.ctrlKey || event.metaKey || event.shiftKey);
  if (isForNewTab) return;
  close();
  if (!original?.isConnected) return;
  event.preventDefault();
  original.click();
});

if (/Mac|iPhone|iPad/.test(navigator.platform)) keepInStep(`${ROOT} > button > kbd`, (keys) => setText(keys, "⌘K"));
