import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type Child, type ComponentElement, type ComponentItem, type Content, elementOf } from "../../../core/index.js";
import { input, span } from "../../../core/tags/html.js";
import { Button, is, type ModifiersOf } from "../../index.js";
import { say } from "../say.js";
import { Steps } from "../widgets/steps.js";
import { disabledInputs, slotsAt } from "./conditions.js";
import { namesToShowAgain } from "./entered.js";
import { formElement } from "./form.js";
import type { AnyView, Layout } from "./form-body.js";
import { fieldsOf, type Section } from "./form-spec.js";
import type { FormView } from "./form-view.js";
import { showSection } from "./sections.js";
import { carried, type FormContext, intentButton } from "./show-fields.js";
import { INTENT } from "./slots.js";
import { BACK, postedStep, STEP, stepsOf, stepWith } from "./steps.js";
import { submits } from "./submit-button.js";

/** The fields of the other steps, as hidden inputs. Hidden fields are in every step already. */
function otherSteps({ fields: own }: Section, { fields, textsOf }: FormContext): Content {
  const others = [...fields].filter(([name, { type }]) => !own.includes(name) && type !== "hidden");
  const places = others.flatMap(([name, field]) => [
    { name, key: name, field },
    ...slotsAt({ name, key: name, field }, textsOf),
  ]);
  return [
    carried(namesToShowAgain(others, textsOf), textsOf),
    places.map((place) => disabledInputs(place, fields, textsOf)),
  ];
}

function stepLayout(steps: Section[], current: number, hasMoved: boolean): Layout {
  const step = steps[current] as Section;
  return ({ show, messages, context }) => {
    // A field that has just searched or been added takes the focus itself.
    const takesFocus = hasMoved && context.errors.size === 0 && !context.textsOf(INTENT)[0]?.includes(":");
    const title = [span(say("stepOf", { number: current + 1, total: steps.length })), " ", step.label];
    return [
      Steps(
        current + 1,
        steps.map(({ label }) => label),
      ),
      messages,
      showSection(title, step.help, step.fields.map(show), { class: "bk-step", tabindex: -1, autofocus: takesFocus }),
      input({ type: "hidden", name: STEP, value: current }),
      otherSteps(step, context),
    ];
  };
}

/** Back, the app's other buttons, and last the one that goes on. The app's own that submit wait for the last step. */
function stepButtons(children: Child[], isFirst: boolean, isLast: boolean): Child[] {
  const isSubmit = (child: Child) => [elementOf(child)].some((element) => element && submits(element));
  const own = isLast ? children.filter(isSubmit).reverse() : [];
  return [
    ...(isFirst ? [] : [intentButton(BACK, say("stepBack"))]),
    ...children.filter((child) => !isSubmit(child)),
    ...(own.length > 0 ? own : [Button(is("link"), { type: "submit" }, say(isLast ? "stepFinish" : "stepNext"))]),
  ];
}

/**
 * A form that shows one of its `sections` at a time. `readForm` checks each step, and is `ok` only after the last;
 * until then, spread its result into this again. The page carries what was entered, so the server keeps nothing.
 * @example Wizard({ ...signUp, ...result }, Button(is("link"), "Create the account"))
 */
export function Wizard<Schema extends StandardSchemaV1>(
  given: Omit<FormView<Schema>, "layout">,
  ...items: ComponentItem<ModifiersOf, "form">[]
): ComponentElement<ModifiersOf, "form"> {
  const view = { ...given } as AnyView;
  const steps = stepsOf(view.sections, new Map(fieldsOf(view)));
  const errors = Object.entries(view.errors ?? {});
  const withErrors = errors.map(([name]) => stepWith(name, steps)).filter((step) => step >= 0);
  const current = withErrors.length > 0 ? Math.min(...withErrors) : postedStep(view.entered?.[STEP]?.[0], steps);
  // Those of later steps come again when these are checked.
  const shown = errors.filter(([name]) => stepWith(name, steps) <= current);
  return formElement(
    { ...view, errors: Object.fromEntries(shown) },
    {
      layout: stepLayout(steps, current, view.entered !== undefined),
      withButtons: (children) => stepButtons(children, current === 0, current === steps.length - 1),
    },
  ).with(...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Wizard, {
  _props: ["...draftOwner entered errors fields locale schema sections timeZone values warnUnsaved"],
});
