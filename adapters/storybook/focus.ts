const nameOf = (control: Element) =>
  `${control.localName} ${control.getAttribute("name")} ${control.matches("textarea") ? "" : control.textContent}`;

/** The focus would fall to the page. It goes to the same control of the new markup, where there is one, with its caret. */
export function keepingFocus(canvas: HTMLElement, replace: () => void): void {
  const controls = () => [...canvas.querySelectorAll<HTMLInputElement>("a[href], button, input, select, textarea")];
  const focused = controls().find((one) => one === document.activeElement);
  if (!focused) return replace();
  const [name, { selectionStart, selectionEnd }] = [nameOf(focused), focused];
  const namesakes = () => controls().filter((one) => nameOf(one) === name);
  const position = namesakes().indexOf(focused);
  replace();
  const successor = namesakes()[position] ?? namesakes()[0];
  successor?.focus({ preventScroll: true });
  if (typeof selectionStart === "number" && typeof successor?.selectionStart === "number")
    successor.setSelectionRange(selectionStart, selectionEnd);
}
