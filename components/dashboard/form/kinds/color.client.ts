import { delegate } from "../../../assets/delegate.client.js";
import { announceChange, keepInStep } from "../../../assets/in-step.client.js";
import { hexOf } from "../../values/hex-color.js";

const SWATCH = ".bk-color > [type=color]";

const textOf = (swatch: Element) => swatch.previousElementSibling as HTMLInputElement;

keepInStep<HTMLInputElement>(SWATCH, (swatch) => {
  const { value, disabled, readOnly } = textOf(swatch);
  const color = hexOf(value);
  if (color && color !== swatch.value) swatch.value = color;
  swatch.disabled = disabled || readOnly;
  swatch.toggleAttribute("data-bk-empty", !color);
  swatch.toggleAttribute("hidden", false);
});

delegate(
  "input",
  SWATCH,
  (swatch: HTMLInputElement) => {
    textOf(swatch).value = swatch.value;
    announceChange(textOf(swatch));
  },
  true,
);
