import { say } from "../../say.js";
import type { FormError } from "../../values/parsed.js";

/** What is wrong with a number that is outside the limits. One that is not given is no limit. */
export function limitError(number: number, { min, max }: { min?: unknown; max?: unknown }): FormError | undefined {
  if (number < Number(min ?? NaN)) return say("numberAtLeast", { min: Number(min) });
  return number > Number(max ?? NaN) ? say("numberAtMost", { max: Number(max) }) : undefined;
}
