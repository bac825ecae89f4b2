/*
 * What a form sends is kept in its tab until the next page. If the server says by a cookie that it turned the post
 * away, it is kept longer: when its owner is back at the form, it is posted again, only to be shown.
 */
import { delegate, onPage } from "../../assets/delegate.client.js";
import { lostFilesName, RESTORE, unsavedName } from "./draft-names.js";
import { type Draft, store, stored, wasTurnedAway } from "./stored-draft.client.js";

const FORM = "form[data-bk-draft][method=post i]";
const SECRET = /pass(word|phrase|wd)|secret|one-time-code|\bcc-/i;

const here = () => location.pathname + location.search;
const actionOf = (form: HTMLFormElement) => new URL(form.getAttribute("action") || location.href, document.baseURI);
const forms = () => [...document.querySelectorAll<HTMLFormElement>(FORM)];
const forgetRefusal = (path: string) => (document.cookie = `${unsavedName(path)}=; Path=/; Max-Age=0`);

/** The texts that a form would post: those that may be kept, and those that come from the page each time. */
function entriesOf(form: HTMLFormElement): Record<"kept" | "renewed", Draft["entries"]> {
  const secrets = [...form.querySelectorAll<HTMLInputElement>("input, textarea")].filter(
    ({ type, name, autocomplete }) => SECRET.test(`${type} ${name} ${autocomplete}`),
  );
  const names = new Set([
    ...(JSON.parse(form.dataset.bkRenewed ?? "[]") as string[]),
    ...secrets.map(({ name }) => name),
  ]);
  const all = [...new FormData(form)].flatMap(([name, value]): Draft["entries"] =>
    typeof value === "string" ? [[name, value]] : value.name ? [[lostFilesName(name), value.name]] : [],
  );
  const kept = all.filter(([name]) => !names.has(name));
  return {
    kept: kept.map(([name, text]) => [name, name === "bk-was" ? withoutSecrets(text) : text]),
    renewed: all.filter(([name]) => names.has(name)),
  };
}

/** The admin's form carries the record as it was, by the names of its fields. */
function withoutSecrets(json: string): string {
  return JSON.stringify(JSON.parse(json), (name, value: unknown) =>
    SECRET.test(name) && typeof value === "string" ? undefined : value,
  );
}

delegate("submit", FORM, (form: HTMLFormElement) => {
  const { pathname: path } = actionOf(form);
  forgetRefusal(path);
  const owner = form.dataset.bkDraft as string;
  store({ owner, page: here(), path, place: forms().indexOf(form), entries: entriesOf(form).kept });
});

function postAgain(form: HTMLFormElement, { entries }: Draft): void {
  const again = Object.assign(document.createElement("form"), {
    method: "post",
    action: actionOf(form).href,
    hidden: true,
  });
  again.enctype = form.getAttribute("enctype") ?? "";
  for (const [name, value] of [...entries, ...entriesOf(form).renewed, ["bk-do", RESTORE]])
    again.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
  document.body.append(again);
  HTMLFormElement.prototype.submit.call(again);
}

/** After Back: whether the post led on to another address, as a save does. Not every browser tells. */
function wasRedirected({ path }: Draft): boolean {
  type Entries = { entries(): { url: string | null }[]; currentEntry: { index: number } | null };
  const { navigation } = window as unknown as { navigation?: Entries };
  const next = navigation?.entries()[(navigation.currentEntry?.index ?? NaN) + 1]?.url;
  return typeof next === "string" && new URL(next).pathname !== path;
}

function giveBack(how: string | undefined): void {
  const draft = stored();
  if (!draft) return;
  const form = draft.page === here() ? forms()[draft.place] : undefined;
  // Back from the browser's own error page, or from a proxy's, which sets no cookie.
  const isUnsaved =
    wasTurnedAway(draft.path) || (form !== undefined && how === "back_forward" && !wasRedirected(draft));
  const isOthers = forms().some(({ dataset }) => dataset.bkDraft !== draft.owner);
  if (isUnsaved && !isOthers && !form) return;
  forgetRefusal(draft.path);
  // It stays until that post is answered.
  if (isUnsaved && !isOthers && form && !form.matches("[data-bk-errors], [data-bk-unsaved=edited]"))
    postAgain(form, draft);
  else store(undefined);
}

onPage(giveBack);
