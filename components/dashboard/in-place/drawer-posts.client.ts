// Posts a form from a drawer. Unless the answer shows that it was read, the form stays as it is, files and all.
import { lostFilesName, unsavedName } from "../form/draft-names.js";
import {
  addPage,
  bringUp,
  dialogOf,
  holderOf,
  mainOf,
  markUnsaved,
  moveToasts,
  pageFrom,
  pathOf,
  showWithNote,
  UNSAVED,
} from "./drawer-pages.client.js";
import { type Answer, ask, here } from "./update/ask.client.js";
import { addAssets } from "./update/assets.client.js";
import { pageParts, updateParts } from "./update/parts.client.js";

/** The characters that are quoted of an error page. */
const MAX_DETAIL = 300;

const WITH_ERRORS = "[data-bk-errors], :has([aria-invalid=true])";

const controlsOf = (form: Element, selector: string) => [...form.querySelectorAll<HTMLInputElement>(selector)];
const named = (name: string) => `[name="${CSS.escape(name)}"]`;

/** The entries as a browser sends them, which writes each line break as two characters. */
export function encoded(entries: FormData): URLSearchParams {
  const textOf = (value: FormDataEntryValue) => (typeof value === "string" ? value : value.name);
  return new URLSearchParams([...entries].map(([name, value]) => [name, textOf(value).replace(/\r?\n|\r/g, "\r\n")]));
}

/** After a failure the visitor may have signed in again, and then has other tokens. */
async function renewTokens(page: HTMLElement, form: HTMLFormElement): Promise<void> {
  const names = JSON.parse(holderOf(page).dataset.bkRenewed ?? "[]") as string[];
  const answer = names.length > 0 ? await ask(page.dataset.bkFrom as string, { redirect: "manual" }) : undefined;
  for (const name of answer?.response.ok ? names : []) {
    const fresh = answer?.page.querySelector<HTMLInputElement>(named(name));
    for (const input of controlsOf(form, named(name))) input.value = fresh?.value ?? input.value;
  }
}

/** Reads and clears the cookie by which a server says that it did not read a post. */
function takeRefusal(action: string): boolean {
  const name = unsavedName(pathOf(action));
  const isRefused = document.cookie.split("; ").includes(`${name}=1`);
  document.cookie = `${name}=; Path=/; Max-Age=0`;
  return isRefused;
}

/** The posted form, if the answer shows it again: with errors, another row, or its next step. */
function formAgain({ page, response }: Answer, action: string): HTMLFormElement | undefined {
  // Some servers redirect to a form's errors.
  const forms = [...mainOf(page).querySelectorAll<HTMLFormElement>("form[method=post i]")].filter(
    (form) => !response.redirected || form.matches(WITH_ERRORS),
  );
  return forms.find((form) => new URL(form.getAttribute("action") ?? "", response.url).pathname === pathOf(action));
}

function asksForPassword({ page }: Answer, form: HTMLFormElement): boolean {
  const selector = ".bk-sign-in, [type=password]:not([autocomplete=new-password])";
  return page.querySelector(selector) !== null && !form.querySelector("[type=password]");
}

/** No server can put files and passwords back into a form, so they come from the one that was posted. */
function carryOver(form: HTMLFormElement, next: HTMLFormElement): void {
  for (const { name, type, files, value } of controlsOf(form, "[type=file], [type=password]")) {
    const input = next.querySelector<HTMLInputElement>(`[type=${type}]${named(name)}`);
    // What the server refused is to be given anew.
    if (!input || value === "" || input.closest(".bk-invalid")) continue;
    if (!files) input.value = value;
    else {
      input.files = files;
      // The server asks for them again, and need not.
      for (const lost of controlsOf(next, named(lostFilesName(name)))) lost.remove();
      input.closest(".field")?.querySelector(":scope > .help.is-danger")?.remove();
      input.removeAttribute("aria-invalid");
    }
  }
}

/** Shows the answer in place of the page. The page's other forms keep what was typed into them. */
function replacePage(page: HTMLElement, form: HTMLFormElement, answer: Answer): HTMLElement {
  const next = pageFrom(answer);
  const [before, after] = [[...page.querySelectorAll("form")], [...next.querySelectorAll("form")]];
  const isSamePage = pathOf(page.dataset.bkFrom) === pathOf(next.dataset.bkFrom) && before.length === after.length;
  form.removeAttribute("data-bk-unsaved");
  const others = before.filter((other) => other.matches(UNSAVED));
  // Otherwise the old page stays, hidden, for the sake of those.
  addPage(holderOf(page), next, isSamePage || others.length === 0 ? page : undefined);
  for (const other of isSamePage ? others : []) after[before.indexOf(other)]?.replaceWith(other);
  return next;
}

/** The post was read. The page beneath shows what has changed, and the drawer what follows, if anything. */
async function goOn(page: HTMLElement, form: HTMLFormElement, answer: Answer, beneath?: Answer): Promise<void> {
  const { response } = answer;
  const isDone = pathOf(response.url) === location.pathname || !answer.page.body.hasChildNodes();
  const [dialog, address] = [dialogOf(page), here()];
  const isShown = dialog.open && !page.hidden;
  form.removeAttribute("data-bk-unsaved");
  if (isDone && page.querySelector(UNSAVED)) HTMLFormElement.prototype.reset.call(form);
  else if (isDone) {
    page.remove();
    if (isShown) dialog.close();
    if (isShown && pageParts().length === 0) return location.reload();
  }
  if (beneath?.response.ok) await updateParts(pageParts(), beneath, () => here() === address);
  moveToasts(answer);
  if (isDone) return;
  const next = replacePage(page, form, answer);
  if (isShown) bringUp(next);
}

async function settle(page: HTMLElement, form: HTMLFormElement, action: string, answer?: Answer): Promise<void> {
  const isRefused = takeRefusal(action);
  if (!answer) return showWithNote(page, isRefused ? "signed-out" : "failed");
  const { ok, status, redirected, url } = answer.response;
  const again = formAgain(answer, action);
  const isSignIn = status === 401 || (asksForPassword(answer, form) && !again?.matches(".bk-form"));
  if (isSignIn || (isRefused && redirected)) return showWithNote(page, "signed-out");
  if (!again && !ok) {
    const lines = [...answer.page.querySelectorAll("h1, main p")].map(({ textContent }) => textContent);
    return showWithNote(page, "failed", lines.join(" · ").slice(0, MAX_DETAIL));
  }
  if (again) {
    await addAssets(answer);
    moveToasts(answer);
    const next = replacePage(page, form, answer);
    carryOver(form, again);
    // A `Form` that does not say whether it holds unsaved input may do so, as a step with a password does.
    if (!ok || again.matches(`${WITH_ERRORS}, .bk-form:not([data-bk-unsaved])`)) markUnsaved(again);
    bringUp(next);
    if (!again.matches(UNSAVED)) await updateBeneath();
    return;
  }
  const beneath = url === here() ? answer : await ask(here());
  // A sign-in with no password is known by this: the page beneath now leads there too.
  if (redirected && beneath !== answer && beneath?.response.redirected && pathOf(beneath.response.url) === pathOf(url))
    return showWithNote(page, "signed-out");
  await addAssets(answer);
  return goOn(page, form, answer, beneath);
}

/** For a form that may have been saved, and is shown again. */
async function updateBeneath(): Promise<void> {
  const [address, parts] = [here(), pageParts()];
  const answer = parts.length > 0 ? await ask(address, { redirect: "manual" }) : undefined;
  if (answer?.response.ok) await updateParts(parts, answer, () => here() === address);
}

export async function post(page: HTMLElement, form: HTMLFormElement, action: string, submitter: HTMLElement | null) {
  // The dashboard's script has just taken it for saved.
  markUnsaved(form);
  if (page.ariaBusy) return;
  const focused = document.activeElement as HTMLElement;
  // What was typed meanwhile would be missing from the answer.
  Object.assign(page, { ariaBusy: "true", inert: true });
  for (const question of page.querySelectorAll("dialog")) question.close();
  if (page.querySelector("[data-bk-note]")) await renewTokens(page, form);
  const entries = new FormData(form, submitter);
  const type = submitter?.getAttribute("formenctype") ?? form.getAttribute("enctype");
  takeRefusal(action);
  const answer = await ask(action, {
    method: "POST",
    body: type === "multipart/form-data" ? entries : encoded(entries),
  });
  page.inert = false;
  focused.focus({ preventScroll: true });
  await settle(page, form, action, answer);
  if (answer?.response.ok) dispatchEvent(new Event("bk-saved"));
  page.ariaBusy = null;
}
