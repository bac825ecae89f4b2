// Fetches the files of a `lazy` palette when it is first wanted. What is typed meanwhile goes into its plain box.
import { delegate } from "../../assets/delegate.client.js";
import { isShortcut, LAZY_BOX } from "../palette/shortcut.client.js";

/** Nothing once the palette's script has run, also if a page that was swapped in has brought its files again. */
const waitingFiles = () =>
  !(Symbol.for("bulmakit palette") in document) &&
  document.querySelector<HTMLTemplateElement>("template[data-bk-palette]");

delegate("focusin", LAZY_BOX, () => {
  const files = waitingFiles();
  if (!files) return;
  const [styles, script] = document.importNode(files.content, true).children as unknown as [HTMLElement, Element];
  // The script may open the palette at once, so the styles come first.
  styles.onload = () => styles.after(script);
  files.replaceWith(styles);
});

delegate("keydown", "html", (_, event) => {
  const box = isShortcut(event) && waitingFiles() && document.querySelector<HTMLElement>(LAZY_BOX);
  if (!box) return;
  event.preventDefault();
  box.dataset.bkWanted = "";
  box.focus();
});
