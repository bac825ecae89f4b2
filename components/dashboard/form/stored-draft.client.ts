// The draft in the tab's storage. Every dashboard page has this part, so that the page after a save deletes it.
import { isFirstLoad } from "../../assets/delegate.client.js";
import { unsavedName } from "./draft-names.js";

const KEY = "bk-draft";

export interface Draft {
  owner: string;
  /** The address of the form's page, the path that it posts to, and which of the page's forms it is. */
  page: string;
  path: string;
  place: number;
  entries: [name: string, text: string][];
}

export const wasTurnedAway = (path: string) => document.cookie.split("; ").includes(`${unsavedName(path)}=1`);

/** Storage can be blocked or full, and then nothing is kept. */
export function store(draft: Draft | undefined): void {
  try {
    sessionStorage.removeItem(KEY);
    if (draft) sessionStorage.setItem(KEY, JSON.stringify(draft));
  } catch {
    // The browser's own Back is then all that there is.
  }
}

export function stored(): Draft | undefined {
  try {
    return (JSON.parse(sessionStorage.getItem(KEY) ?? "null") as Draft | null) ?? undefined;
  } catch {
    return undefined;
  }
}

function forgetIfSaved(): void {
  const draft = stored();
  if (draft && !wasTurnedAway(draft.path) && !document.querySelector("[data-bk-draft]")) store(undefined);
}

if (isFirstLoad) addEventListener("DOMContentLoaded", forgetIfSaved);
