// A page that htmx swaps in gets what a page load would have given it.
import { isFirstLoad } from "../../components/assets/delegate.client.js";
import { frameOf, loadHead } from "./assets.client.js";
import { askBeforeReturn } from "./leaving.client.js";
import { type Asking, headersOf, onHtmx } from "./requests.client.js";

/** The classes that the kit gives to `html` and `body`. The collapsed sidebar is the visitor's own choice. */
const ROOT_CLASS = /^(bk-(?!collapsed)|css-|has-.*navbar)/;

/** htmx 2 keeps a page as markup, in which a form has lost its input, and a question or a toast is still there. */
const UNFIT_FOR_COPY = /\bbk-(form|dropzone|toast)(?!\w)|<dialog[^>]* open/;

interface Frame {
  page: Document;
  headers: Headers;
}

/** The pages that were shown, without their content, by their addresses. htmx 2 keeps only the content. */
const frames = new Map<string, Frame>();
let arriving: { frame: Frame; loading: Promise<void>; isReturn: boolean } | undefined;

const here = () => location.pathname.replace(/(?<=.)\/+$/, "") + location.search;

let latest: Asking | undefined;

export function noteNavigation(asking: Asking): void {
  if (asking.isNavigation) latest = asking;
}

/** As in a browser, a slow page does not replace one that was asked for later. The answer to a post is never dropped. */
export const isOvertaken = (asking: Asking) =>
  asking.isNavigation && asking.isGet && asking !== latest && asking.target === latest?.target;

function copyRoots(page: Document): void {
  for (const root of ["documentElement", "body"] as const) {
    const { classList } = document[root];
    classList.remove(...[...classList].filter((name) => ROOT_CLASS.test(name)));
    classList.add(...[...page[root].classList].filter((name) => ROOT_CLASS.test(name)));
  }
  const { lang, dir } = page.documentElement;
  if (lang) Object.assign(document.documentElement, { lang, dir });
}

/** A page is about to take this one's place. */
export function startArrival(frame: Frame, isReturn: boolean): void {
  arriving = { frame, isReturn, loading: loadHead(frame.page, frame.headers, true) };
  copyRoots(frame.page);
}

/** Tells the kit's scripts of the new page, once those that it brought have loaded. */
export function finishArrival(): void {
  if (!arriving) return;
  const { frame, loading, isReturn } = arriving;
  arriving = undefined;
  frames.set(here(), frame);
  void loading.then(() =>
    dispatchEvent(new CustomEvent("bk-page", { detail: isReturn ? "back_forward" : "navigate" })),
  );
}

function rememberFirstPage(): void {
  const page = document.implementation.createHTMLDocument();
  for (const root of ["documentElement", "body"] as const) page[root].className = document[root].className;
  Object.assign(page.documentElement, { lang: document.documentElement.lang, dir: document.documentElement.dir });
  frames.set(here(), { page, headers: new Headers() });
}

if (isFirstLoad) addEventListener("DOMContentLoaded", rememberFirstPage);

onHtmx("historyCacheHit", ({ item }: { item: { content: string } }, event) => {
  const frame = frames.get(here());
  if (askBeforeReturn()) event.preventDefault();
  else if (frame && !UNFIT_FOR_COPY.test(item.content)) startArrival(frame, true);
  else {
    event.preventDefault();
    location.reload();
  }
});

onHtmx("historyCacheMiss", (_, event) => askBeforeReturn() && event.preventDefault());

onHtmx("historyCacheMissLoad", ({ xhr }: { xhr: XMLHttpRequest }) => {
  const page = frameOf(xhr.responseText);
  if (page) startArrival({ page, headers: headersOf(xhr) }, true);
});
