import {
  type Attributes,
  type AttributeValue,
  type Child,
  copyOf,
  defaults,
  el,
  type Element,
  type Id,
  type Item,
  matches,
  part,
  type Scope,
} from "../../core/index.js";
import { joinIds, MAX_DEPTH, resolve, tooDeep } from "../../core/internal.js";
import { isAriaControl, isChoice, isMarkedControl, isNativeControl, isRadio, roleOf } from "./control-kinds.js";
import { isText } from "./label.js";

/** A control, and whether it has a label already, from a `label` around it or from an inner field. */
interface Found {
  control: Element;
  isLabelled: boolean;
}

function hasOwnLabel(element: Element): boolean {
  const { children } = element;
  if (matches(element, ".field"))
    return children.some((child) => isText(child) || matches(child, ".label", ".field-label"));
  return matches(element, "label") && children.some((child) => child !== "" && !matches(child, "input"));
}

/** Finds the controls at any depth. Each, and each element around one, is swapped for a copy that may be changed. */
function openControls(children: Child[], isInLabel = false, depth = 0): Found[] {
  if (depth > MAX_DEPTH) throw tooDeep("A field");
  return children.flatMap((child, index) => {
    const control = copyOf(child);
    if (!control || matches(control, "template", "button")) return [];
    const isLabelled = isInLabel || hasOwnLabel(control);
    const isControl = isNativeControl(control) || isMarkedControl(control) || isAriaControl(control);
    const found = isControl ? [] : openControls(control.children, isLabelled, depth + 1);
    const isKitControl = found.length === 0 && matches(control, ".select", ".checkbox", ".radio", ".file");
    if (isControl || isKitControl) found.push({ control, isLabelled });
    if (found.length > 0) children[index] = control;
    return found;
  });
}

/** The part that stands for the real control, if it was sent items: those have the last word on its attributes. */
function innerPart(control: Element): string | undefined {
  return ["input", "select"].find((name) => control._parts?.[name]);
}

function read(control: Element, name: string): AttributeValue {
  const sent = control._parts?.[innerPart(control) ?? ""];
  return (sent && el("input", sent as Item).getAttribute(name)) ?? control.getAttribute(name);
}

function write(control: Element, attributes: Attributes): void {
  const name = innerPart(control);
  control.with(name ? part(name, attributes) : attributes);
}

/** Gives an element the generated id, unless it turns out to have one, and returns whichever it has. */
function identify(element: Element, generated: Id): AttributeValue {
  const own = read(element, "id");
  const id =
    typeof own === "function" ? (scope: Scope) => (resolve(own, scope) as string) || generated : own || generated;
  write(element, { id });
  return id;
}

/** Adds the elements to those that an attribute of the control lists. */
function refer(control: Element, attribute: string, elements: Element[], id: Id): void {
  if (elements.length === 0) return;
  const ids = elements.map((element, index) =>
    identify(
      element,
      id.map((id) => `${id}-${index + 1}`),
    ),
  );
  write(control, { [attribute]: joinIds([read(control, attribute), ...ids]) });
}

function isError(help: Element): boolean {
  const shows = help.getAttribute("hidden") === undefined && help.children.some((child) => child !== "");
  return shows && help.hasClass("is-danger");
}

/** The one control that a field is about, or `undefined` if it is about a set. */
function mainControl(found: Found[], labels: Element[]): Element | undefined {
  const target = labels[0]?.getAttribute("for");
  const chosen = target && found.find(({ control }) => read(control, "id") === target);
  if (chosen) return chosen.control;
  const [only] = found;
  if (only && found.length === 1) return only.isLabelled && labels.length > 0 ? undefined : only.control;

  // Radios with an input for "other" are still a set, and so are inputs that each have a name.
  if (found.some(({ control }) => isRadio(control))) return undefined;
  const isNamed = (control: Element) => read(control, "aria-label") ?? read(control, "aria-labelledby");
  return found.find(({ control, isLabelled }) => !isLabelled && !isChoice(control) && !isNamed(control))?.control;
}

/** The elements that carry `aria-invalid`. A plain group cannot, so its members do. */
function invalidIn(target: Element, found: Found[], root: Element): Element[] {
  if (roleOf(target) !== "group") return [target];
  if (target === root) return found.flatMap(({ control }) => invalidIn(control, [], root));
  const members = matches(target, ".checkboxes") && target._composite ? [] : openControls(target.children);
  return members.length > 0 ? members.map(({ control }) => control) : [target];
}

/**
 * Ties labels and helps, which must be copies, to the main control in `body`, whose entries it swaps for copies.
 * With no one control to tie them to, `root` becomes a group that they name and describe. Returns the controls.
 */
export function linkControls(root: Element, labels: Element[], helps: Element[], body: Child[], id: Id): Element[] {
  if (body.length === 0 || labels.length + helps.length === 0) return [];
  const found = openControls(body);
  const control = mainControl(found, labels);
  const free = labels.filter((label) => label.getAttribute("for") === undefined);
  if (!control && free.length + helps.length === 0) return [];

  const target = control ?? root;
  if (!control) {
    const onlyRadios = found.length > 0 && found.every(({ control }) => isRadio(control));
    root.with(defaults({ role: onlyRadios ? "radiogroup" : "group" }));
  }
  const byFor = control && !isAriaControl(control) ? free.filter((label) => matches(label, "label")) : [];
  for (const label of byFor) label.with(defaults({ for: identify(target, id) }));
  const byId = free.filter((label) => !byFor.includes(label));
  refer(
    target,
    "aria-labelledby",
    byId,
    id.map((id) => `${id}-label`),
  );
  refer(
    target,
    "aria-describedby",
    helps,
    id.map((id) => `${id}-help`),
  );
  for (const element of helps.some(isError) ? invalidIn(target, found, root) : []) {
    element.with(defaults({ "aria-invalid": true }));
  }
  return control ? [control] : found.map(({ control }) => control);
}
