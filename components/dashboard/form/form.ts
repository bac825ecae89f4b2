import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  type Arrange,
  type Child,
  component,
  type ComponentElement,
  type ComponentItem,
  type Content,
  defaults,
  type Scope,
  split,
} from "../../../core/index.js";
import { input } from "../../../core/tags/html.js";
import { Button, Buttons, type ModifiersOf } from "../../index.js";
import { andThen } from "../and-then.js";
import { CHECKS_FILES, SCRIPTED, styledWith } from "../assets.js";
import { say } from "../say.js";
import { firstSettings, Locale, type LocaleSettings } from "../values/locale.js";
import { plainText } from "../values/text.js";
import { draftAttributes } from "./draft.js";
import { type AnyView, formBody, type Layout, wholeLayout } from "./form-body.js";
import { fieldsOf, type FieldSpec, singlesOf } from "./form-spec.js";
import type { FormView } from "./form-view.js";
import { hiddenInputs } from "./post-form.js";
import { showForm } from "./shown-form.js";
import { defaultButton, withSubmitButton } from "./submit-button.js";

/** Whether it is one of the browser's own controls for dates or numbers. */
function dropsText({ type = "text", attributes }: FieldSpec): boolean {
  return /^(date|time)/.test(type) || /^(date.*|time|month|week|number)$/.test(plainText(attributes?.type));
}

/** `readForm` has no context, so the form tells it how its numbers and times were written. */
function settingInputs(types: ReadonlySet<FieldSpec["type"]>, { locale, timeZone }: LocaleSettings): Content {
  const hasNumbers = types.has("number") || types.has("decimal") || types.has("money") || types.has("slider");
  return [
    hasNumbers && locale && input({ type: "hidden", name: "bk-locale", value: locale }),
    types.has("datetime") && input({ type: "hidden", name: "bk-zone", value: timeZone ?? "UTC" }),
  ];
}

/** How a form differs that shows one of its steps. */
export interface Step {
  layout: Layout;
  /** Puts the step's own buttons among the app's. */
  withButtons: (children: Child[]) => Child[];
}

export function formElement(view: AnyView, step?: Step): ComponentElement<ModifiersOf, "form"> {
  const fields = new Map(fieldsOf(view));
  const all = [...fields.values()].flatMap((field) => [field, ...singlesOf(field)]);
  const types = new Set(all.map(({ type }) => type));
  // What such a control cannot read, it posts as empty. Only the browser can tell that from one that was cleared.
  const isCheckedByBrowser = all.some(dropsText);

  const body = (scope: Scope) => {
    const settings = firstSettings(view, scope.get(Locale));
    const shown = showForm([...fields], view, settings);
    const known = {
      fields,
      isCheckedByBrowser,
      isStep: step !== undefined,
      errors: new Map(Object.entries(view.errors ?? {})),
    };
    return andThen(shown, (shown): Content => [
      formBody(step?.layout ?? wholeLayout(view), { ...shown, ...known }),
      settingInputs(types, settings),
    ]) as Content;
  };
  const arrange: Arrange = (children, { root }) => {
    const own = withSubmitButton(children, () => view.layout?.(() => undefined));
    const [buttons, rest] = split(step?.withButtons(own) ?? own, Button);
    const method = root.getAttribute("method");
    // Any other method would put a token into the address.
    const posts = (scope: Scope) => /^post$/i.test((typeof method === "function" ? method(scope) : method) as string);
    const warns = view.warnUnsaved ?? (step !== undefined || !types.has("password"));
    return [
      defaults({ "data-bk-unsaved": (scope) => (warns && posts(scope) ? (view.entered ? "edited" : "") : undefined) }),
      (scope) => posts(scope) && hiddenInputs(scope),
      (step || types.has("rows") || types.has("picker")) && defaultButton(step ? buttons.slice(-1) : own),
      body,
      rest,
      buttons.length > 0 && Buttons(buttons),
    ];
  };
  const requires = [...SCRIPTED, ...styledWith(CHECKS_FILES)];
  const Root = component<ModifiersOf, "form">("form.bk-form[method=post]", { requires, arrange });
  // The server's messages are the ones to show: they are translated, stay on screen, and are announced.
  const checks = isCheckedByBrowser ? { "data-bk-unfinished": say("unfinished") } : { novalidate: true };
  const enctype = types.has("file") ? "multipart/form-data" : undefined;
  const hasErrors = Object.keys(view.errors ?? {}).length > 0;
  return Root(checks, { enctype, "data-bk-errors": hasErrors ? "" : undefined }, draftAttributes(view.draftOwner));
}

/**
 * A form that posts to its own address unless given an `action`. Spread the result of `readForm` into it to show it
 * again with what was entered, each error beside its field, and a summary. Buttons among the items go at the foot.
 */
export function Form<Schema extends StandardSchemaV1>(
  given: FormView<Schema>,
  ...items: ComponentItem<ModifiersOf, "form">[]
): ComponentElement<ModifiersOf, "form"> {
  return formElement({ ...given } as AnyView).with(...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(Form, {
  _props: ["...draftOwner entered errors fields layout locale schema sections timeZone values warnUnsaved"],
});
