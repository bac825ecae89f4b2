import { delegate, isFirstLoad } from "../../assets/delegate.client.js";

const POSTS = "form:is(.bk-form, .bk-post, .bk-actions > *)[method=post i]";

/** Milliseconds after which a form can be sent again. The answer may be a download, which leaves the page as it is. */
const PATIENCE = 20_000;

/** When each form was sent, and by which button. */
let sent = new WeakMap<Element, { at: number; button: string }>();

if (isFirstLoad) {
  // On the window, so that it comes after any script that sends the form its own way.
  addEventListener("submit", (event) => {
    const form = event.target as Element;
    if (event.defaultPrevented || !form.matches(POSTS) || event.submitter?.matches("[formmethod=dialog]")) return;
    const button = ["formaction", "name", "value"].map((name) => event.submitter?.getAttribute(name)).join();
    const last = sent.get(form);
    if (last?.button === button && event.timeStamp - last.at < PATIENCE) event.preventDefault();
    else sent.set(form, { at: event.timeStamp, button });
  });

  // Back can bring the page from the browser's memory, as it was when it was left.
  addEventListener("pageshow", ({ persisted }) => {
    if (!persisted) return;
    sent = new WeakMap();
    for (const dialog of document.querySelectorAll<HTMLDialogElement>(".bk-confirm[open]:not(.is-active)"))
      dialog.close();
  });
}

delegate("input", "input, select, textarea", ({ form }: HTMLInputElement) => form && sent.delete(form));
