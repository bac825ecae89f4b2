// The steps that are left to the browser. Above all, it asks before unsaved input is left, and htmx does not.
import { isFirstLoad } from "../../components/assets/delegate.client.js";
import { addressOf, type Answer, type Asking } from "./requests.client.js";

/** Where the visitor last typed. After Back, the address bar no longer tells. */
let typedAt = { address: location.href, state: history.state as unknown };
if (isFirstLoad) addEventListener("input", () => (typedAt = { address: location.href, state: history.state }), true);

/** The dashboard's script knows what each form held at first. */
function holdsUnsaved(element: Element): boolean {
  return !dispatchEvent(new CustomEvent("bk-leave", { cancelable: true, detail: element }));
}

/** Back or Forward has changed the address, and not yet the page. True if the browser takes it from here. */
export function askBeforeReturn(): boolean {
  if (!holdsUnsaved(document.body)) return false;
  const destination = location.href;
  // A visitor who stays is at the form's address again.
  history.pushState(typedAt.state, "", typedAt.address);
  location.assign(destination);
  return true;
}

function submitWithoutHtmx({ target, submitter }: SubmitEvent): void {
  const stop = (event: Event) => event.stopPropagation();
  addEventListener("submit", stop, true);
  HTMLFormElement.prototype.requestSubmit.call(target, submitter);
  removeEventListener("submit", stop, true);
}

function loadAsPage({ address, values }: Asking): void {
  const url = addressOf(address);
  for (const [name, value] of values) if (typeof value === "string") url.searchParams.append(name, value);
  location.assign(url);
}

/** True if htmx would get this request wrong, and the browser now makes it instead. */
export function leaveToBrowser(asking: Asking): boolean {
  const { target, cause, isGet, isNavigation, isReturn, headers } = asking;
  if (isReturn) return askBeforeReturn();
  const submit = cause instanceof SubmitEvent && "HX-Boosted" in headers ? cause : undefined;
  // Such a button sends nothing. A table's bulk form has one, so that Enter in a checkbox does no harm.
  const onlyCloses = submit?.submitter?.matches("[formmethod=dialog i]");
  if (!onlyCloses && !(isNavigation && target && holdsUnsaved(target))) return false;
  // A form cannot be submitted from within its own event.
  if (submit) setTimeout(() => submitWithoutHtmx(submit));
  else if (isGet) loadAsPage(asking);
  return submit !== undefined || isGet;
}

/** htmx would show a file in place of the page. One from a post is not asked for again, so only text can be saved. */
export function downloadInstead(answer: Answer): void {
  const { asking, headers, text } = answer;
  const disposition = headers.get("content-disposition") ?? "";
  if (!asking.isNavigation || !/^attachment/i.test(disposition)) return;
  answer.isShown = false;
  if (asking.isGet) return loadAsPage(asking);
  const type = headers.get("content-type") ?? "";
  if (!/^text\/|json|xml(;|$)/.test(type)) return console.error('Give a form that downloads a file hx-boost="false".');
  // Reading the text has dropped the mark by which Excel knows UTF-8.
  const file = new Blob([type.includes("csv") ? "\ufeff" : "", text], { type });
  const download = /filename="?([^";]+)/i.exec(disposition)?.[1] ?? "";
  Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download }).click();
}
