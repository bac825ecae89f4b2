// A field that does not apply is only hidden. What was typed into it stays, for the case that it applies again.
import { keepInStep } from "../../assets/in-step.client.js";
import { isMet, type Test } from "./condition-test.js";

/** What the controls of this name hold, also if they are disabled. */
function textsOf(form: HTMLFormElement, name: string): string[] {
  return [...document.getElementsByName(name)].flatMap((control) => {
    const { form: own, type, checked, value } = control as HTMLInputElement;
    if (own !== form || (/^(checkbox|radio)$/.test(type) && !checked)) return [];
    return control instanceof HTMLSelectElement ? [...control.selectedOptions].map(({ value }) => value) : value;
  });
}

keepInStep<HTMLInputElement>("form [data-bk-when]", (marker) => {
  const field = marker.closest(".field, .bk-rows") as HTMLElement;
  const row = field.closest(".bk-row")?.firstElementChild as HTMLInputElement | undefined;
  const applies = (JSON.parse(marker.dataset.bkWhen as string) as Test[]).every(([key, texts, isInRow]) =>
    isMet(textsOf(marker.form as HTMLFormElement, isInRow ? `${row?.name}.${row?.value}.${key}` : key), texts),
  );
  marker.disabled = true;
  // A message must be seen, but only until the field has applied once more.
  if (applies) field.dataset.bkApplied = "";
  const hasMessage = field.matches(".bk-invalid:not([data-bk-applied])");
  field.toggleAttribute("hidden", !applies && !hasMessage);
  field.toggleAttribute("data-bk-idle", !applies);
});
