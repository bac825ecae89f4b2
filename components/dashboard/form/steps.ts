// The steps of a wizard, which are its sections. Each post carries all that was entered, and the step that it came from.
import { type FieldSpec, isSecret, type Section, singlesOf } from "./form-spec.js";
import { looseFields } from "./sections.js";

/** The input that has the step, from 0. */
export const STEP = "bk-step";

/** The intent of the button that goes back. */
export const BACK = "back";

/** The sections, of which the first also has the fields that are in none. */
export function stepsOf(sections: readonly Section[] | undefined, fields: ReadonlyMap<string, FieldSpec>): Section[] {
  const [first, ...rest] = sections ?? [];
  if (!first) throw new TypeError("Wizard() needs `sections`, which are its steps.");
  const steps = [{ ...first, fields: [...looseFields([first, ...rest], fields), ...first.fields] }, ...rest];
  const isNeverShownAgain = (field: FieldSpec) => isSecret(field) || field.type === "file";
  const early = steps
    .slice(0, -1)
    .flatMap((step) => step.fields)
    .find((name) => singlesOf(fields.get(name) as FieldSpec).some(isNeverShownAgain));
  if (early !== undefined)
    throw new TypeError(
      `Move the field "${early}" to the wizard's last step. A page cannot carry a password, a code or a file on to the next.`,
    );
  return steps;
}

/** The step that a post names, or the nearest one that there is. */
export function postedStep(text: string | undefined, steps: readonly Section[]): number {
  return Math.min(Math.max(Math.trunc(Number(text)) || 0, 0), steps.length - 1);
}

/** The step that has the control or the error of this name, such as `lines.0.price`, or -1. */
export function stepWith(name: string, steps: readonly Section[]): number {
  const exact = steps.findIndex(({ fields }) => fields.includes(name));
  const isRelated = (field: string) => name.startsWith(`${field}.`) || field.startsWith(`${name}.`);
  return exact >= 0 ? exact : steps.findIndex(({ fields }) => fields.some(isRelated));
}

/** The next step in a direction. One whose fields all do not apply is passed over, unless it is the first or the last. */
export function stepAfter(
  from: number,
  by: 1 | -1,
  steps: readonly Section[],
  applies: (name: string) => boolean,
): number {
  const next = Math.min(Math.max(from + by, 0), steps.length - 1);
  const { fields } = steps[next] as Section;
  const isPassed = next > 0 && next < steps.length - 1 && fields.length > 0 && !fields.some(applies);
  return isPassed ? stepAfter(next, by, steps, applies) : next;
}
