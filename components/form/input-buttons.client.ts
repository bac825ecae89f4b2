import { delegate } from "../assets/delegate.client.js";
import { announceChange } from "../assets/in-step.client.js";

const inputOf = (inside: Element) => inside.closest(".bk-buttoned")?.firstElementChild as HTMLInputElement;

function setShown(button: Element, isShown: boolean): void {
  inputOf(button).type = isShown ? "text" : "password";
  button.ariaPressed = `${isShown}`;
}

delegate("click", ".bk-buttoned [aria-pressed]", (button) => setShown(button, button.ariaPressed !== "true"));

// Sent as text, it would go into the browser's suggestions.
delegate(
  "submit",
  "form",
  (form) => form.querySelectorAll(".bk-buttoned [aria-pressed=true]").forEach((button) => setShown(button, false)),
  true,
);

/** More digits than a number holds would be changed by the sum. */
const PLAIN = /^-?\d{0,9}(\.\d{0,6})?$|^-?\d{1,15}$/;

const decimalsOf = (text: string) => text.split(".")[1]?.length ?? 0;

/** With a point for the decimal mark, and no separators of thousands. What could mean two things is no number. */
function plainNumber(typed: string, mark: string): string {
  const [whole = "", ...fraction] = typed.split(mark || ".");
  if (mark !== "" && /^-?[1-9]\d{0,2}([.,'’\s]\d{3})+$/.test(whole))
    return [whole.replace(/[^-\d]/g, ""), ...fraction].join(".");
  const hasOtherMark = /[.,]\d{3}/.test(whole);
  return hasOtherMark ? "unclear" : typed.replace(",", ".");
}

/** Text that is not plainly a number is left as it was typed. */
function step(input: HTMLInputElement, by: number): void {
  const setting = (name: string) => input.getAttribute(name) ?? input.getAttribute(`data-bk-${name}`) ?? "";
  // A form that knows no locale says so with an empty mark.
  const { bkMark = "." } = input.dataset;
  const mark = bkMark || ".";
  const text = plainNumber(input.value.trim(), bkMark);
  if (input.readOnly || input.validity.badInput || !PLAIN.test(text)) return;

  const size = Number(setting("step")) || 1;
  const [min, max] = [Number(setting("min") || -Infinity), Number(setting("max") || Infinity)];
  const now = Number(text) || 0;
  const next = Math.min(Math.max(now + by * size, min), max);
  if (text !== "" && Math.sign(next - now) !== by) return;
  const decimals = Math.max(...[text, `${size}`, `${next === min || next === max ? next : 0}`].map(decimalsOf));
  // With no locale, three decimals could be taken for thousands.
  input.value = next.toFixed(decimals === 3 && bkMark === "" ? 4 : decimals).replace(".", mark);
  announceChange(input);
}

delegate("click", ".bk-buttoned [data-bk-by]", (button) => step(inputOf(button), Number(button.dataset.bkBy)));
// The focus and the caret stay in the input.
delegate("mousedown", ".bk-buttoned button", (_, event) => event.preventDefault());

delegate("keydown", ".bk-buttoned > [role=spinbutton]", (input: HTMLInputElement, event) => {
  if (event.isComposing || (event.key !== "ArrowUp" && event.key !== "ArrowDown")) return;
  event.preventDefault();
  step(input, event.key === "ArrowUp" ? 1 : -1);
});
