import { Dropdown, is, type ModifiersOf } from "../../components/index.js";
import { component, type ComponentElement, type ComponentItem, type Content, part } from "../../core/index.js";
import { div } from "../../core/tags/html.js";
import { on } from "./on.js";

/** What had the focus when each menu opened. */
const openers = /* @__PURE__ */ new WeakMap<Element, Element | null>();

function open(event: MouseEvent & { currentTarget: HTMLElement }): void {
  // An inner menu has taken it, or the visitor wants the browser's own.
  if (event.defaultPrevented || (event.shiftKey && event.button === 2)) return;
  event.preventDefault();
  const dropdown = event.currentTarget.nextElementSibling as HTMLElement;
  const toggle = dropdown.querySelector("button") as HTMLElement;
  if (!dropdown.contains(document.activeElement)) openers.set(toggle, document.activeElement);

  // The dropdown goes to the pointer, and keeps its menu on screen as any other does.
  // Measured from a corner, since `fixed` is not always relative to the screen.
  Object.assign(dropdown.style, { position: "fixed", left: "0", top: "0" });
  const corner = dropdown.getBoundingClientRect();
  Object.assign(dropdown.style, { left: `${event.clientX - corner.left}px`, top: `${event.clientY - corner.top}px` });
  if (toggle.ariaExpanded !== "true") toggle.click();
  dropdown.querySelector<HTMLElement>(".dropdown-menu :is(a[href], button:enabled)")?.focus({ preventScroll: true });
}

/** A dropdown that closes gives the focus to its button, which here does not show. */
function giveBack({ currentTarget: toggle }: { currentTarget: HTMLElement }): void {
  (openers.get(toggle) as HTMLElement | null | undefined)?.focus({ preventScroll: true });
  openers.delete(toggle);
}

const Root = /* @__PURE__ */ component<ModifiersOf>("div", ([area, ...items]) => [
  area,
  Dropdown(is("position-absolute"), part("button", is("sr-only"), { tabindex: -1 }, on("focus", giveBack)), items),
]);

/**
 * Gives an area of a mounted view a menu, which a right click or the menu key opens. The items are those of a `Dropdown`.
 * @example ContextMenu(Box("Report.pdf"), button(on("click", rename), "Rename"), hr(), button(on("click", remove), "Delete"))
 * @key The menu key: Opens it.
 * @key Down, Up, Home, End: Moves among the items.
 * @key Escape: Closes it.
 */
export function ContextMenu(area: Content, ...items: ComponentItem<ModifiersOf>[]): ComponentElement<ModifiersOf> {
  return Root(div(on("contextmenu", open), area), ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(ContextMenu, { _props: ["area"] });
