// A visitor can be quicker than the server, and press Save while a choice is yet to be made, or has just failed.
import { delegate } from "../../assets/delegate.client.js";

const pending = new WeakMap<Element, Set<Promise<void>>>();

/** The selects whose search found nothing, until the visitor has had a chance to see that. Each stops one save. */
export const unmatched = new WeakSet<Element>();

/** A save waits for this work. */
export function holdSubmit(select: HTMLSelectElement, work: Promise<void>): void {
  const waiting = pending.get(select.form ?? select) ?? new Set();
  const done: Promise<void> = work.finally(() => waiting.delete(done));
  pending.set(select.form ?? select, waiting.add(done));
}

delegate(
  "submit",
  "form",
  (form: HTMLFormElement, event) => {
    const waiting = [...(pending.get(form) ?? [])];
    const missed = [...form.querySelectorAll("select")].filter((select) => unmatched.delete(select));
    if (waiting.length === 0 && missed.length === 0) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (missed[0]) missed[0].focus();
    else void Promise.all(waiting).then(() => HTMLFormElement.prototype.requestSubmit.call(form, event.submitter));
  },
  true,
);
