// A message beside a control, for what only the browser knows of.

/** On the control, since two scripts have a copy of this. */
const MARK = "data-bk-complaint";

const describe = (control: Element, change: (ids: string[]) => string[]) =>
  control.setAttribute(
    "aria-describedby",
    change(control.getAttribute("aria-describedby")?.match(/\S+/g) ?? []).join(" "),
  );

export function withdraw(control: Element): void {
  const id = control.getAttribute(MARK);
  if (id === null) return;
  control.removeAttribute(MARK);
  document.getElementById(id)?.remove();
  control.removeAttribute("aria-invalid");
  describe(control, (all) => all.filter((one) => one !== id));
}

export function complain(control: Element, text: string): void {
  withdraw(control);
  const id = `bk-complaint-${Math.random()}`;
  control.setAttribute(MARK, id);
  const message = Object.assign(document.createElement("p"), { id, className: "help is-danger", role: "alert" });
  message.textContent = text;
  (control.closest(".control") ?? control.closest(".bk-searchable, .bk-range, .bk-with-unit") ?? control).after(
    message,
  );
  control.setAttribute("aria-invalid", "true");
  describe(control, (all) => [id, ...all]);
}
