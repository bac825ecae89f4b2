// What the kit's forms promise when htmx posts them, and no page load follows.
import { isFirstLoad } from "../../components/assets/delegate.client.js";
import { store, stored, wasTurnedAway } from "../../components/dashboard/form/stored-draft.client.js";
import { addressOf, type Answer, type Asking } from "./requests.client.js";

const KITS = "form:is(.bk-form, .bk-post, .bk-bulk, .bk-actions > *)";
const NOTICE = "data-bk-failed";

/** Milliseconds within which a second click is part of a double click. */
const DOUBLE_CLICK = 500;

const sentAt = new WeakMap<Element, number>();
const underWay = new WeakSet<Element>();

const submitterOf = ({ cause }: Asking) => (cause as SubmitEvent | undefined)?.submitter;

/** The kit's form whose submission this request is, if it is one that changes something. */
function postedForm(asking: Asking): Element | undefined {
  const form = asking.cause?.type === "submit" ? (asking.cause.target as Element) : undefined;
  return !asking.isGet && form?.matches(KITS) ? form : undefined;
}

/** Sends a boosted form where the browser would. */
export function correctAddress(asking: Asking): void {
  if (asking.cause?.type !== "submit" || !("HX-Boosted" in asking.headers)) return;
  // htmx 2 misses a button outside the form, such as that of a question, unless it was named from the start.
  const address = addressOf(submitterOf(asking)?.getAttribute("formaction") || asking.address);
  // htmx 4 keeps the old query, and with it a filter whose box was cleared.
  if (asking.isGet) address.search = "";
  asking.address = address.href.slice(origin.length);
}

export function noteSent(asking: Asking): void {
  const form = postedForm(asking);
  if (!form) return;
  underWay.add(form);
  sentAt.set(form, performance.now());
  form.querySelector(`[${NOTICE}]`)?.remove();
}

/** A form that comes back with its errors is shown. An error page never takes the place of what was typed. */
export function decideOnError(answer: Answer): void {
  const { asking, status, text } = answer;
  const form = postedForm(asking);
  if (!form || status < 400) return;
  // An action has no input to keep, and htmx 2 would show nothing.
  if (!form.matches(".bk-form")) return void (answer.isShown ||= asking.isNavigation && text !== "");
  const page = new DOMParser().parseFromString(text, "text/html");
  if (page.querySelector(".bk-form .bk-summary, .bk-form[data-bk-unsaved=edited]")) answer.isShown = true;
  else if (asking.target?.contains(form) && !page.querySelector(".bk-form")) {
    answer.isShown = false;
    const words = page.querySelector("h1")?.textContent || page.title || page.body.textContent.trim().slice(0, 200);
    const notice = Object.assign(document.createElement("p"), { className: "notification is-danger", tabIndex: -1 });
    notice.setAttribute(NOTICE, "");
    notice.role = "alert";
    notice.textContent = words.includes(`${status}`) ? words : `${words} (${status})`.trim();
    form.prepend(notice);
    form.closest<HTMLDialogElement>("dialog:not([open])")?.showModal();
    notice.focus();
  }
}

export function noteEnd(asking: Asking, status: number): void {
  const form = postedForm(asking);
  if (!form) return;
  underWay.delete(form);
  submitterOf(asking)?.closest<HTMLDialogElement>(".bk-confirm[open]")?.close();
  const hasFailed = status === 0 || status >= 400;
  if (hasFailed) sentAt.delete(form);
  if (hasFailed && form.hasAttribute("data-bk-unsaved")) form.setAttribute("data-bk-unsaved", "edited");
  const draft = stored();
  if (draft && !wasTurnedAway(draft.path)) store(undefined);
}

// Before htmx, which would send the second one when the first is answered.
function dropRepeat(event: SubmitEvent): void {
  const form = event.target as Element;
  if (!underWay.has(form) && event.timeStamp - (sentAt.get(form) ?? -Infinity) > DOUBLE_CLICK) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

if (isFirstLoad) {
  addEventListener("submit", dropRepeat, true);
  addEventListener("input", ({ target }) => sentAt.delete((target as HTMLInputElement).form ?? document.body));
}
