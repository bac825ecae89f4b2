import { delegate } from "../../assets/delegate.client.js";

// Asks a row's question in the table's dialog, which then posts the row's own form.
delegate("click", ".bk-actions [popovertarget]", (opener: HTMLButtonElement, event) => {
  const form = opener.popoverTargetElement;
  const dialog = opener.closest(".bk-data")?.querySelector<HTMLDialogElement>(":scope > [data-bk-row-question]");
  const [heading, submit] = [dialog?.querySelector("h2"), dialog?.querySelector("[type=submit]")];
  if (!(form instanceof HTMLFormElement) || !dialog || !heading || !submit) return;
  event.preventDefault();
  const label = form.lastElementChild;
  const isDanger = opener.matches(".bk-danger");
  heading.textContent = label?.previousSibling?.textContent ?? "";
  submit.textContent = label?.textContent ?? "";
  submit.classList.toggle("is-danger", isDanger);
  submit.classList.toggle("is-link", !isDanger);
  submit.setAttribute("form", opener.getAttribute("popovertarget") ?? "");
  // The address that was asked about, even if the rows change while the dialog is open.
  submit.setAttribute("formaction", form.getAttribute("action") ?? "");
  dialog.showModal();
});
