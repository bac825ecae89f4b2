// What a palette can offer: from the page, from the server, and the way to the page of all results.
import { fill } from "../../words/fill.js";
import { folded, ranked } from "../values/fold.js";
import { LAZY_BOX } from "./shortcut.client.js";

export interface Entry {
  label: string;
  /** Where it is, or what kind of thing. */
  hint?: string | undefined;
  href?: string | undefined;
  icon?: Element | null | undefined;
  /** The page's own link or button. A click on that does all that the app has tied to it. */
  original?: HTMLElement;
}

const MENU_LINKS = ".menu-list a[href], a.navbar-item[href]";
const MAX_FOUND = 50;

/** An element's words, without its counts. */
function labelOf(element: Element | null | undefined): string {
  if (!element) return "";
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const words: string[] = [];
  while (texts.nextNode())
    if (!texts.currentNode.parentElement?.closest(".bk-badge, .tag")) words.push(texts.currentNode.textContent ?? "");
  return words.join(" ").replace(/\s+/g, " ").trim() || (element.ariaLabel ?? "");
}

/** The name of what a link is under: another link, a group, or a menu's label. */
function placeOf(link: Element): string {
  const list = link.closest("ul");
  const above = list?.parentElement?.closest("li");
  const heading = list?.previousElementSibling?.matches(".menu-label") ? list.previousElementSibling : undefined;
  return labelOf(above?.querySelector("a, label, summary") ?? heading);
}

/** The palette's own links and buttons, and then the menus' links. Each address comes once. */
export function pageEntries(root: Element): Entry[] {
  const commands = root.querySelectorAll<HTMLElement>("[data-bk-commands] :is(a[href], button:enabled):not(dialog *)");
  const links = [...document.querySelectorAll<HTMLElement>(MENU_LINKS)].filter(
    (link) => !link.closest("[hidden], [aria-disabled=true]"),
  );
  const seen = new Set<unknown>();
  return [...commands, ...links].flatMap((original) => {
    const href = original instanceof HTMLAnchorElement ? original.href : undefined;
    const label = labelOf(original);
    if (label === "" || seen.has(href ?? original)) return [];
    seen.add(href ?? original);
    return { label, href, original, hint: placeOf(original), icon: original.querySelector(".icon") };
  });
}

/** Those that have every word that is typed, best first. */
export function matching(entries: Entry[], typed: string): Entry[] {
  const words = folded(typed).split(/\s+/);
  const matches = ({ label, hint = "" }: Entry) => words.every((word) => folded(`${label} ${hint}`).includes(word));
  return ranked(entries.filter(matches), typed);
}

function withText(address: string, name: string, text: string): string {
  const url = new URL(address, document.baseURI);
  url.searchParams.set(name, text);
  return url.href;
}

/** An address from the server may be a user's text, and `javascript:` would run it. */
function webAddress(given: unknown): string | undefined {
  const url = typeof given === "string" && URL.canParse(given, document.baseURI) && new URL(given, document.baseURI);
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}

/** It throws unless the answer is a list. */
export async function serverEntries(source: string, text: string, signal: AbortSignal): Promise<Entry[]> {
  const response = await fetch(withText(source, "q", text), { signal, headers: { accept: "application/json" } });
  if (!response.ok) throw new Error(`${source} answered with ${response.status}.`);
  const found = (await response.json()) as { label: string; href?: string; value?: string; hint?: string | null }[];
  return found
    .map(({ label, href, value, hint }) => ({ label: `${label}`, href: webAddress(href ?? value), hint: hint ?? "" }))
    .filter(({ href }) => href !== undefined)
    .slice(0, MAX_FOUND);
}

/** What the form would ask for with JavaScript off. */
export function searchPageEntry(root: Element, text: string, words: string): Entry[] {
  const box = root.querySelector<HTMLInputElement>(`:scope > form > input, ${LAZY_BOX}`);
  if (!box || text === "") return [];
  const href = withText(box.form?.getAttribute("action") ?? "", box.name, text);
  return [{ label: fill(words, { text }), href, icon: box.form?.querySelector("svg, .icon") }];
}
