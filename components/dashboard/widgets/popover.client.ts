// The browser opens and closes it. This places it, and closes it when it would be in the way.
import { keepBeside } from "../../assets/beside.client.js";
import { delegate, isFirstLoad } from "../../assets/delegate.client.js";

const PANEL = ".bk-popover > [popover]";
const OPEN = `${PANEL}:popover-open`;

function place(panel: HTMLElement): void {
  const root = panel.parentElement;
  if (!root || !panel.matches(OPEN)) return;
  keepBeside(panel, panel.previousElementSibling ?? root, {
    isAbove: root.matches(".is-up"),
    align: root.matches(".is-right") ? "end" : "start",
    // A phone's keyboard can push the button out of sight while one types in the panel.
    onLost: () => panel.querySelector(":is(input, textarea):focus") ?? panel.togglePopover(false),
  });
}

// `toggle` would come after the first paint.
delegate("beforetoggle", PANEL, (panel) => requestAnimationFrame(() => place(panel)), true);

delegate("focusin", ":focus-visible", (focused) => {
  for (const panel of document.querySelectorAll<HTMLElement>(OPEN))
    if (!panel.parentElement?.contains(focused)) panel.togglePopover(false);
});

/** Left to itself, WebKit closes a modal around the popover too. */
function closeOnEscape(event: KeyboardEvent): void {
  if (event.key !== "Escape" || event.defaultPrevented || event.isComposing) return;
  const panel = [...document.querySelectorAll<HTMLElement>(OPEN)].at(-1);
  if (!panel || panel.querySelector(":modal, :popover-open:not([popover=manual])")) return;
  event.preventDefault();
  panel.hidePopover();
}

// On the window, so that what is open inside the popover gets the key first.
if (isFirstLoad) addEventListener("keydown", closeOnEscape);

// The browser cannot point at a control that is hidden, and would refuse the form in silence.
delegate(
  "invalid",
  `${PANEL} *`,
  (control: HTMLInputElement) => {
    const first = [...(control.form?.elements ?? [])].find((one) => one.matches(":invalid:not(fieldset)"));
    const panel = control.closest<HTMLElement>(PANEL);
    if (control !== first || !panel) return;
    panel.togglePopover(true);
    place(panel);
  },
  true,
);
