import { type Child, type Element, elementOf, matches } from "../../core/index.js";

const NOT_LABELLED = /^(hidden|submit|reset|button|image)$/i;

function typeOf(element: Element | undefined): string {
  const type = element?.getAttribute("type");
  return typeof type === "string" ? type : "";
}

/** The element's `role`, if it is written out. */
export function roleOf(element: Element): string {
  const role = element.getAttribute("role");
  return typeof role === "string" ? role : "";
}

/** Whether a child says that it is a control, or passes its attributes on to one. */
export function isMarkedControl(child: Child): boolean {
  return elementOf(child)?.getAttribute("data-bk-control") !== undefined;
}

/** Whether this is one of HTML's controls that need a label. Buttons have their text. */
export function isNativeControl(element: Element): boolean {
  if (matches(element, "input")) return !NOT_LABELLED.test(typeOf(element));
  return matches(element, "select", "textarea", "meter", "progress", "output");
}

/** Whether this is a control, or a set of them, by its role. A label's `for` does not reach it. */
export function isAriaControl(element: Element): boolean {
  if (matches(element, "button") || isNativeControl(element)) return false;
  const role = roleOf(element);
  // A marked component hands any other role on to its input.
  return /group$/.test(role) || (!isMarkedControl(element) && /^(\w+box|slider|spinbutton|switch)$/.test(role));
}

/** Whether a child is a radio button, with or without its label. */
export function isRadio(child: Child): boolean {
  return matches(child, ".radio") || typeOf(elementOf(child)) === "radio";
}

/** Whether a child is a checkbox or a radio button, with or without its label. */
export function isChoice(child: Child): boolean {
  return isRadio(child) || matches(child, ".checkbox") || typeOf(elementOf(child)) === "checkbox";
}

/** Whether a child can have icons inside its box. */
export function takesIcons(child: Child | undefined): boolean {
  return child !== undefined && (matches(child, ".input", ".select") || (isMarkedControl(child) && !isChoice(child)));
}

/** Whether a child takes no room. */
export function isUnseen(child: Child): boolean {
  return matches(child, "datalist", "script", "template") || typeOf(elementOf(child)) === "hidden";
}
