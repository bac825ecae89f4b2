import { delegate } from "../../assets/delegate.client.js";

const HUSHED = "bk-hushed";

delegate("keydown", "html", (_, event) => {
  if (event.key !== "Escape") return;
  for (const tooltip of document.querySelectorAll(".bk-tooltip:is(:hover,:focus-within)"))
    tooltip.classList.add(HUSHED);
});

for (const type of ["pointerout", "focusout"] as const) {
  delegate(type, `.${HUSHED}`, (tooltip, { relatedTarget }) => {
    if (!tooltip.contains(relatedTarget as Node | null)) tooltip.classList.remove(HUSHED);
  });
}
