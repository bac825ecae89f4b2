import { type Modifier, modifier, type Scope } from "../../core/index.js";
import { listen } from "./on.js";
import { BOUND, currentPass } from "./pass.js";

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;
type Single = string | number | null | undefined;
type KeysOf<State, Value> = { [Key in keyof State]-?: State[Key] extends Value ? Key : never }[keyof State];
type Option<Value> = Value extends readonly (infer Entry)[] ? Entry : Value;

/** Controls in which an input method is composing text. Setting the value would break that off. */
const composing = /* @__PURE__ */ new WeakSet<EventTarget>();

/** Selects that have held a number, and so still give one after they were emptied. */
const numeric = /* @__PURE__ */ new WeakSet<Control>();

/** What a control says, as a value of the same kind as `current`. */
function read(control: Control, current: unknown, option: unknown): unknown {
  const { checked, type } = control as HTMLInputElement;
  if (option !== undefined) {
    if (!Array.isArray(current)) return checked ? option : current;
    const others = (current as unknown[]).filter((entry) => entry !== option);
    return checked ? [...others, option] : others;
  }
  if (type === "checkbox") return checked;
  if (type === "select-multiple") return [...(control as HTMLSelectElement).selectedOptions].map(({ value }) => value);
  const isNumber = type === "number" || type === "range" || numeric.has(control);
  return isNumber ? (control.value === "" ? null : Number(control.value)) : control.value;
}

function isChecked(value: unknown, option: unknown): boolean {
  return option === undefined ? value === true : Array.isArray(value) ? value.includes(option) : value === option;
}

function write(control: Control, value: unknown, option: unknown): void {
  if (control.type === "checkbox" || control.type === "radio")
    (control as HTMLInputElement).checked = isChecked(value, option);
  else if (control instanceof HTMLSelectElement) {
    for (const entry of control.options) entry.selected = [value ?? ""].flat().map(String).includes(entry.value);
  } else if (!composing.has(control) && (read(control, value, option) ?? "") !== (value ?? "")) {
    // Text that already means the value, such as "1." for 1, is left alone. Other text keeps its caret.
    const { selectionStart, selectionEnd } = control;
    control.value = String((value as Single) ?? "");
    if (selectionStart !== null && control.matches(":focus")) control.setSelectionRange(selectionStart, selectionEnd);
  }
}

function stateOf(control: Control): string {
  if (control instanceof HTMLSelectElement) return [...control.options].map(({ selected }) => selected).join();
  return /checkbox|radio/.test(control.type) ? String((control as HTMLInputElement).checked) : control.value;
}

/**
 * Whether a visitor changed the control since the server sent it. It is compared with a copy that is reset, and not
 * with its attributes: a browser clamps a range, drops a date that it cannot read, and picks an option by itself.
 */
function isEdited(control: Control): boolean {
  const form = document.createElement("form");
  const untouched = form.appendChild(control.cloneNode(true) as Control);
  untouched.removeAttribute("form");
  // A control named "reset" would hide the form's method.
  HTMLFormElement.prototype.reset.call(form);
  return stateOf(control) !== stateOf(untouched);
}

/**
 * Binds a control to a property, both ways: text, a number (`null` when empty), a checkbox or a select.
 * @example Input(bindTo(form, "name"))
 */
export function bindTo<State extends object>(
  state: State,
  key: KeysOf<State, Single | boolean | readonly string[]>,
): Modifier;
/**
 * Binds a radio to one value of a property, or a checkbox to one entry of a list.
 * @example Radio(bindTo(form, "size", "large"), "Large")
 */
export function bindTo<State extends object, Key extends keyof State>(
  state: State,
  key: Key,
  option: Option<State[Key]>,
): Modifier;
export function bindTo(state: Record<PropertyKey, unknown>, key: PropertyKey, option?: unknown): Modifier {
  const take = (control: Control) => (state[key] = read(control, state[key], option));
  const listeners = [
    listen({ type: "input", handle: (event) => take(event.currentTarget as Control) }),
    listen({ type: "compositionstart", handle: ({ target }) => composing.add(target as Control) }),
    listen({ type: "compositionend", handle: ({ target }) => composing.delete(target as Control) }),
    listen({
      rendered(element, first, run) {
        const control = element as Control;
        if (control instanceof HTMLSelectElement && typeof state[key] === "number") numeric.add(control);
        if (first && isEdited(control)) run(() => take(control));
        else write(control, state[key], option);
      },
    }),
  ];
  const ticks = () => option !== undefined || typeof state[key] === "boolean";
  return modifier((element) =>
    element.with(listeners, {
      [BOUND]: (scope: Scope) => scope.get(currentPass) && String(key),
      checked: () => ticks() && isChecked(state[key], option),
      value: option === undefined ? () => (ticks() ? undefined : (state[key] as Single)) : `${option as Single}`,
    }),
  );
}
