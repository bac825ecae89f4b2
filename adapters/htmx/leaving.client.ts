// The browser asks before a page with unsaved input is left, and htmx does not. So such a step is left to the browser.
import { isFirstLoad } from "../../components/assets/delegate.client.js";
import { addressOf, type Asking } from "./requests.client.js";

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

/** True if this request would drop unsaved input, and the browser now makes it instead. */
export function askBeforeLeaving(asking: Asking): boolean {
  const { target, cause, isGet, isNavigation, isReturn, values } = asking;
  if (isReturn) return askBeforeReturn();
  if (!isNavigation || !target || !holdsUnsaved(target)) return false;
  if (isGet) {
    const address = addressOf(asking.address);
    for (const [name, value] of values) if (typeof value === "string") address.searchParams.append(name, value);
    location.assign(address);
    return true;
  }
  if (cause?.type !== "submit" || !("HX-Boosted" in asking.headers)) return false;
  // A form cannot be submitted from within its own event.
  setTimeout(() => submitWithoutHtmx(cause as SubmitEvent));
  return true;
}
