// A date that is typed in part, or does not exist, is posted as empty. That would erase the stored one.
import { delegate } from "../../assets/delegate.client.js";
import { onArrival } from "../arrivals.client.js";
import { complain, withdraw } from "./complaint.client.js";
import { reveal } from "./reveal.client.js";

const FORM = "form[data-bk-unfinished]";

// Without a script, the browser checks such a form. With one, it is checked here and by the server.
onArrival(FORM, (form) => form.setAttribute("novalidate", ""));
// A morph may have taken that away.
delegate("click", FORM, (form) => form.setAttribute("novalidate", ""), true);

const isLeftOut = (input: Element) =>
  input.closest("[data-bk-idle]") ?? input.closest(".bk-row")?.querySelector(".bk-remove :checked");

delegate(
  "submit",
  FORM,
  (form, event) => {
    if (event.submitter?.matches("[formnovalidate]")) return;
    const inputs = [...form.querySelectorAll<HTMLInputElement>("input:enabled")];
    const unfinished = inputs.filter((input) => input.validity.badInput && !isLeftOut(input));
    inputs.forEach(withdraw);
    if (!unfinished[0]) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    for (const input of unfinished) complain(input, form.dataset.bkUnfinished as string);
    reveal(unfinished[0]);
    unfinished[0].focus();
  },
  true,
);

delegate("input", `${FORM} input`, (input: HTMLInputElement) => input.validity.badInput || withdraw(input));
