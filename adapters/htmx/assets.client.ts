// htmx drops the head of an answer, and a fragment has none. This gives the page the assets of both.
import { addAssets } from "../../components/dashboard/in-place/update/assets.client.js";
import { ASSETS_HEADER, LOCAL, PLACEHOLDER, TRAILER } from "./protocol.js";
import { type Answer, type Asking, isWholePage } from "./requests.client.js";

/** The address that the page gave to `LocalAssets`, and otherwise the kit's files that are written into it. */
const { bkLocal, bkHas = "" } = document.currentScript?.dataset ?? {};
let written = bkHas;

/** The app's stylesheets that came with a later page, and go again with it. */
const visiting = new Set<Element>();

/** Tells the kit's server functions which assets a fragment need not bring. */
export function nameAssets({ headers }: Asking): void {
  headers[ASSETS_HEADER] = bkLocal === undefined ? `inline ${written}`.trim() : LOCAL;
}

/** An answer as a page with no content, if it is a whole page. */
export function frameOf(text: string): Document | undefined {
  if (!isWholePage(text)) return undefined;
  const page = new DOMParser().parseFromString(text, "text/html");
  page.body.replaceChildren();
  return page;
}

function load(assets: ParentNode, headers: Headers): Promise<void> {
  const { htmx } = window as { htmx?: { config: { allowScriptTags?: boolean } } };
  const unwanted = [
    "noscript",
    "script[type*=json]",
    ...(htmx?.config.allowScriptTags === false ? ["script:not([src*='/bulmakit/'])"] : []),
    // Trimmed icons fetch the rest by themselves.
    ...(document.querySelector("link[href*='/bulmakit/icons.']") ? ["link[href*='fontawesome-free@']"] : []),
  ];
  for (const element of assets.querySelectorAll(unwanted.join())) element.remove();
  return addAssets({ page: assets, response: { headers } });
}

/** Adds what a page's head has. If that page takes this one's place, its stylesheets do too. */
export function loadHead(page: Document, headers: Headers, replaces: boolean): Promise<void> {
  const sheetsIn = (root: ParentNode) => [...root.querySelectorAll("link[rel=stylesheet]")];
  const isKits = (sheet: Element) => /\/(bulmakit\/|bulma@|fontawesome-free@)/.test(sheet.getAttribute("href") ?? "");
  const before = new Set(sheetsIn(document));
  const loading = load(page.head.cloneNode(true) as Element, headers);
  if (!replaces) return loading;

  written = page.querySelector<HTMLElement>("script[data-bk-has]")?.dataset.bkHas ?? "";
  const wanted = sheetsIn(page).map((sheet) => sheet.getAttribute("href"));
  for (const sheet of visiting)
    if (!wanted.includes(sheet.getAttribute("href")) && visiting.delete(sheet)) sheet.remove();
  for (const sheet of sheetsIn(document)) if (!before.has(sheet) && !isKits(sheet)) visiting.add(sheet);
  return loading;
}

/** Takes the assets off the end of a fragment, and adds them. */
export function loadTrailer(answer: Answer): Promise<void> | undefined {
  const start = answer.text.lastIndexOf(`<template ${TRAILER}`);
  if (start < 0) return undefined;
  // Parsed whole, since the same letters in an attribute's value would be no element.
  const whole = Object.assign(document.createElement("template"), { innerHTML: answer.text }).content;
  const trailer = whole.lastChild;
  if (!(trailer instanceof HTMLTemplateElement) || !trailer.hasAttribute(TRAILER)) return undefined;
  answer.text = answer.text.slice(0, start);
  written = [...new Set(`${written} ${trailer.getAttribute(TRAILER)}`.split(" "))].sort().join(" ").trim();
  for (const name of ["href", "src"])
    for (const asset of trailer.content.querySelectorAll(`[${name}^="${PLACEHOLDER}/"]`))
      asset.setAttribute(name, `${bkLocal}${asset.getAttribute(name)?.slice(PLACEHOLDER.length)}`);
  return load(trailer.content, answer.headers);
}
